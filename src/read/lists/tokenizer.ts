import { quoted } from '../../engine/sentence';
import { plainPunctuation } from '../../values/punctuation';
import { InputException, located, placeIn } from '../errors';
import { itemAt, matchAt, openEndAt, type Item } from './items';

/** The items inside one pair of brackets, or on one line outside any. */
export interface TokenGroup {
  items: Item[];
  /** Such as "()" or "[)"; empty outside brackets. */
  brackets: string;
  group?: string;
}

const GROUP_NAME = /("(?:[^"\\\n]|\\["\\nrt]|\\u[\da-f]{4})*"|\p{L}[\p{L}\w.]*|\d+): (?=\()/iuy;
// A dash before a lone number might be a minus sign.
const BULLET = /[-*•] +(?=[([]|\d.*\d ?[-,t]|\d ?[-,t])/y;
const NUMBERING = /(?:\d+[.):]|\(\d+\)) +(?=\S)/y;
const ASSIGNMENT = /\s*(?:(?:const|let|var|my) +)?[$@]?[a-z_]\w* *(?:=|<-) *(?=[([{])/iy;
// A union sign can only follow a whole interval.
const UNION = /(?:[∪⋃|]|\\cup\b|u\b|or\b|and\b)(?=\s*[-+\d([{])/iy;
const FILLER = ' \t,"\'';

export function errorAt(text: string, offset: number, cause: string): InputException {
  return new InputException(located(placeIn(text, offset), cause), { offset });
}

function notAnInterval(text: string, offset: number): InputException {
  const word = matchAt(/.[^\s,;()[\]{}]*/suy, text, offset) ?? '';
  return errorAt(text, offset, `${quoted(word)} is not an interval. Write one like (1,4) or 1-4.`);
}

function readGroupName(name: string): string {
  // eslint-disable-next-line no-control-regex -- JSON.parse refuses raw control characters.
  return name.startsWith('"') ? JSON.parse(name.replace(/[\0-\x1f]/g, ' ')) : name;
}

/** The variable, bullet or number that a line of a list begins with, if it has one. */
function markerAt(text: string, offset: number): string | null {
  const variable = offset === 0 ? matchAt(ASSIGNMENT, text, offset) : null;
  if (variable) return variable;
  const number = matchAt(NUMBERING, text, offset);
  if (number === null) return matchAt(BULLET, text, offset);
  // A date such as 1. 3. 2026 also begins with a number and a dot.
  const isDate = (itemAt(text, offset)?.end ?? 0) > offset + number.length;
  return isDate ? null : number;
}

/** Fills in the end that is left out of "[1,)" or "(,4]". Only those brackets say that it is open. */
function withOmittedEnd([item]: Item[], inside: string, brackets: string, offset: number): Item[] {
  const omitted = (text: string): Item => ({ first: { text, offset }, isExpanded: true });
  if (/,\s*$/.test(inside)) return [item, omitted(brackets === '[)' ? 'inf' : '')];
  return /^\s*,/.test(inside) ? [omitted(brackets === '(]' ? '-inf' : ''), item] : [item];
}

/** Splits free text into groups of values. Anything that is not part of a list is an error. */
export function tokenize(typed: string, visit: (tokens: TokenGroup) => unknown): void {
  const text = plainPunctuation(typed);
  const opened: number[] = [];
  let items: Item[] = [];
  let group: string | undefined;
  let hasChildren = false;
  let isStopped = false;
  const flush = (brackets = ''): void => {
    if (items.length > 0) isStopped = visit({ items, brackets, group }) === false;
    items = [];
  };

  for (let offset = 0; offset < text.length && !isStopped; offset++) {
    const character = text[offset];
    const startsLine = opened.length === 0 && (offset === 0 || text[offset - 1] === '\n');
    const name = startsLine ? matchAt(GROUP_NAME, typed, offset) : null;
    const bullet = startsLine && !name ? markerAt(text, offset) : null;
    if (bullet) offset += bullet.length - 1;
    else if (name) {
      group = readGroupName(name.slice(0, -2));
      offset += name.length - 1;
    } else if ('([{'.includes(character)) {
      flush();
      opened.push(offset);
      hasChildren = false;
    } else if (')]}'.includes(character)) {
      const opening = opened.pop();
      if (opening === undefined) throw errorAt(typed, offset, `this ${character} closes nothing.`);
      if (!hasChildren && items.length === 0 && opened.length > 0) {
        throw errorAt(typed, opening, 'these brackets are empty.');
      }
      const brackets = hasChildren ? '' : text[opening] + character;
      if (brackets && items.length === 1 && !items[0].second)
        items = withOmittedEnd(items, text.slice(opening + 1, offset), brackets, opening);
      flush(brackets);
      hasChildren = true;
    } else if ('\n\r;'.includes(character)) {
      if (opened.length === 0) flush();
    } else if (!FILLER.includes(character)) {
      const found = itemAt(text, offset);
      if (!found) {
        const follows = items.length > 0 ? items[items.length - 1].second : hasChildren;
        const union = follows && matchAt(UNION, text, offset);
        const word = union || (opened.length > 0 && openEndAt(text, offset));
        if (!word) throw notAnInterval(typed, offset);
        if (!union) items.push({ first: { text: word, offset } });
        offset += word.length - 1;
        continue;
      }
      // Values need a separator between them, so 1-4-7, 1.2.3 and 4x are errors.
      if (/[-+.:/\w]/.test(text[found.end] ?? '')) throw notAnInterval(typed, offset);
      items.push(found.item);
      offset = found.end - 1;
    }
  }
  if (isStopped) return;
  const unclosed = opened.at(-1);
  if (unclosed !== undefined)
    throw errorAt(typed, unclosed, `this ${text[unclosed]} is never closed.`);
  flush();
}
