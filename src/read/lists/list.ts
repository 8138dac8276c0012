import { memoizeOne } from '../../engine/memo';
import { collect, type OnProgress } from '../dataset/collect';
import type { Dataset } from '../dataset/dataset';
import type { EntrySource } from '../dataset/entries';
import { InputException, placeIn, type QuickFix } from '../errors';
import { MAX_EDITABLE_LENGTH } from '../limits';
import { note } from '../note';
import type { ReadOptions } from '../options';
import type { Item, Token } from './items';
import { hasRange, resolveItems, shapeOf, type Shape } from './shape';
import { errorAt, tokenize, type TokenGroup } from './tokenizer';

// This reads free text: tuples, arrays, ranges, or one pair a line.

/** Stops the reading if it returns false. `item` is the range that the ends came from, if any. */
type VisitPair = (first: Token, second: Token, tokens: TokenGroup, item?: Item) => unknown;

const NO_END: Token = { text: '', offset: 0 };

export const COMMAS_EITHER_WAY = /^\s*-?\d+,\d+;-?\d+,\d+\s*$/;

function askAboutCommas(): InputException {
  const cause = 'do the commas separate the ends of two intervals, or are they decimal commas?';
  return new InputException(`Line 1: ${cause}`, {
    asks: 'lone',
    fixes: [
      { label: 'Two intervals', options: { lone: 'pairs' } },
      { label: 'Decimal commas', options: { decimal: 'comma' } },
    ],
  });
}

function pairsOrPoints(text: string, { first }: Item): InputException {
  const cause = 'are these values pairs or points? Brackets would settle it: (1,4), (8,10).';
  const error = errorAt(text, first.offset, cause);
  error.details.asks = 'lone';
  let count = 0;
  tokenize(text, (tokens) => (count += hasRange(tokens) ? 0 : tokens.items.length));
  if (count % 2 === 0)
    error.details.fixes.push({ label: 'Read as pairs', options: { lone: 'pairs' } });
  error.details.fixes.push({ label: 'Read as points', options: { lone: 'points' } });
  return error;
}

function forEachPair(
  text: string,
  options: ReadOptions,
  shape: () => Shape,
  visit: VisitPair,
): void {
  const { lone } = options;
  let waiting = undefined as [Token, TokenGroup] | undefined;

  const visitBare = (tokens: TokenGroup): unknown => {
    const { items } = tokens;
    const { marked, barePairs, bareValues } = shape();
    if (items.length === 2 && !marked) return visit(items[0].first, items[1].first, tokens);
    const isPoint = !tokens.brackets && (marked || bareValues === 1);
    if (items.length > 1 || !(isPoint || tokens.brackets || barePairs))
      throw pairsOrPoints(text, items[0]);
    return visit(items[0].first, isPoint ? items[0].first : NO_END, tokens);
  };

  tokenize(text, (tokens) => {
    const items = (tokens.items = resolveItems(text, tokens, options));
    const ranged = hasRange(tokens);
    if (tokens.brackets && !ranged && items.length === 2)
      return visit(items[0].first, items[1].first, tokens);
    if (ranged || lone === 'points')
      return items.every(
        (item) => visit(item.first, item.second ?? item.first, tokens, item) !== false,
      );
    if (lone !== 'pairs') return visitBare(tokens);
    for (const { first } of items) {
      if (waiting) visit(waiting[0], first, tokens);
      waiting = waiting ? undefined : [first, tokens];
    }
    return true;
  });
  if (waiting) visit(waiting[0], NO_END, waiting[1]);
}

/** `unit` is what the user calls a line of this text. */
export function readList(
  text: string,
  options: ReadOptions,
  onProgress?: OnProgress,
  shape = memoizeOne(() => shapeOf(text, options)),
  unit = 'line',
): Dataset {
  if (!options.lone && !options.decimal && COMMAS_EITHER_WAY.test(text)) throw askAboutCommas();
  const swapFix = (at: number): QuickFix | undefined => {
    let fix: QuickFix | undefined;
    forEachPair(text, options, shape, (first, second, _, item) => {
      if (first.offset !== at || item?.isExpanded) return;
      const between = text.slice(at + first.text.length, second.offset);
      const after = text.slice(second.offset + second.text.length);
      const swapped = text.slice(0, at) + second.text + between + first.text + after;
      fix = { label: 'Swap the ends', text: swapped };
    });
    return fix;
  };
  let square = true;
  const source: EntrySource = {
    place: (offset) => placeIn(text, offset, unit),
    likelyDecimal: () => 'point',
    inText: (offset) => ({
      offset,
      swap: text.length > MAX_EDITABLE_LENGTH ? undefined : swapFix(offset),
    }),
    forEach(visit, fast) {
      forEachPair(text, options, shape, (first, second, tokens, item) => {
        const [start, stop, { brackets }] = [first.text, second.text, tokens];
        const group = item?.group ?? tokens.group;
        square &&= brackets === '[]';
        if (fast?.kind && brackets !== '[)' && brackets !== '(]') {
          const { scanner, kind, add } = fast;
          if (add(scanner.scan(kind, start), scanner.scan(kind, stop), group ?? '')) return true;
        }
        return visit({ start, stop, at: first.offset, group, brackets });
      });
    },
  };
  // In a list a comma always separates, so a point is always the decimal mark.
  const dataset = collect(source, { ...options, decimal: 'point' }, onProgress);
  const notation = square && /^\s*[[［]/.test(text) ? 'json' : 'tuples';
  if (/^\s*(1[.)]|\(1\)) +(?!\d\d?\. ?\d\d)\S/.test(text)) dataset.notes.push(note('numbering'));
  return { ...dataset, notation, locale: { ...dataset.locale, decimal: undefined } };
}
