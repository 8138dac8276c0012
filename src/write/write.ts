import { intervalAt, type Interval, type IntervalList } from '../engine/intervals/list';
import { escapeFormula, GROUPED_HEADER, quoteCell } from '../read/cells';
import type { Format } from '../read/dataset/dataset';
import type { Kind } from '../values/kind';
import { writeTuple } from '../values/kinds';

export interface NamedList {
  /** Null when there are no groups. */
  name: string | null;
  list: IntervalList;
  /** How many intervals made the one at `index`, and their labels. */
  details?(index: number): RowDetails;
}

export interface RowDetails {
  count: number;
  labels: string[];
}

export interface WriteOptions {
  kind: Kind;
  format: Format;
  isGrouped: boolean;
  isGenome?: boolean;
  hasDetails?: boolean;
}

interface Template {
  open: string;
  /** The text for one interval, with whatever goes between it and the one before. */
  item(
    interval: Interval,
    name: string | null,
    first: boolean,
    firstOfGroup: boolean,
    details?: RowDetails,
  ): string;
  close: string;
}

export const ROWS_AT_A_TIME = 64;

export const DELIMITERS = { csv: ',', tsv: '\t' };

function jsonEnds(kind: Kind, interval: Interval): string[] {
  const ends = kind.writeEnds(interval);
  return ends.map((end) => (kind.name === 'number' && !end.endsWith('inf') ? end : `"${end}"`));
}

export function textCell(text: string): string {
  return quoteCell(escapeFormula(text));
}

/** The labels are quoted only if one of them needs it, since "; " cannot start a formula. */
function labelsCell(labels: string[]): string {
  const text = escapeFormula(labels.join('; '));
  return labels.some((label) => textCell(label) !== label) ? quoteCell(text) : text;
}

function templateOf({ format, kind, isGrouped, isGenome, hasDetails }: WriteOptions): Template {
  if (format === 'tuples') {
    const heading = (name: string): string =>
      /^(\p{L}[\p{L}\w.]*|\d+)$/u.test(name) ? name : JSON.stringify(name);
    const item: Template['item'] = (interval, name, first, firstOfGroup) => {
      const lead = name === null ? '' : `${first ? '' : '\n'}${heading(name)}: `;
      return (firstOfGroup ? lead : ', ') + writeTuple(kind, interval);
    };
    return { open: '', item, close: '' };
  }
  if (format === 'json') {
    const item: Template['item'] = (interval, name, first, _, details) => {
      const [start, end] = jsonEnds(kind, interval);
      if (name === null && !details) return `${first ? '' : ','}[${start},${end}]`;
      const group = name === null ? '' : `"group":${JSON.stringify(name)},`;
      const more = details
        ? `,"count":${details.count},"labels":${JSON.stringify(details.labels.join('; '))}`
        : '';
      return `${first ? '' : ',\n'}{${group}"start":${start},"end":${end}${more}}`;
    };
    return { open: '[', item, close: ']' };
  }
  // BED has no quoting, so a quote mark would become part of the name.
  const isBare = isGenome && format === 'tsv';
  let nameCell = '';
  const header = [
    ...GROUPED_HEADER.slice(isGrouped ? 0 : 1),
    ...(hasDetails ? ['count', 'labels'] : []),
  ];
  const open = format === 'csv' ? header.join(',') : '';
  const tab = DELIMITERS[format];
  const item: Template['item'] = (interval, name, first, firstOfGroup, details) => {
    if (firstOfGroup && name !== null)
      nameCell = (isBare ? escapeFormula(name) : textCell(name)) + tab;
    const ends = kind.writeEnds(interval);
    const labels =
      details && (isBare ? escapeFormula(details.labels.join('; ')) : labelsCell(details.labels));
    const lead = (first && !open ? '' : '\n') + nameCell;
    return lead + ends[0] + tab + ends[1] + (details ? tab + details.count + tab + labels : '');
  };
  return { open, item, close: '' };
}

function writeItems(
  { item }: Template,
  { name, list, details }: NamedList,
  from: number,
  first: boolean,
): string {
  const to = Math.min(list.length, from + ROWS_AT_A_TIME);
  let text = '';
  for (let index = from; index < to; index++)
    text += item(
      intervalAt(list, index),
      name,
      first && index === from,
      index === 0,
      details?.(index),
    );
  return text;
}

/**
 * Yields a piece at a time, so that the caller can pause during a long list. An undefined item of
 * `lists` is just such a chance to pause, while the next list is being worked out.
 */
export function* writeLists(
  lists: Iterable<NamedList | undefined>,
  options: WriteOptions,
): Generator<string> {
  const template = templateOf(options);
  let first = true;
  yield template.open;
  for (const named of lists) {
    yield '';
    if (!named) continue;
    const { list } = named;
    for (let from = 0; from < list.length; from += ROWS_AT_A_TIME) {
      yield writeItems(template, named, from, first);
      first = false;
    }
  }
  yield template.close;
}

export function writeInterval(interval: Interval, kind: Kind, notation: Format): string {
  return notation === 'json'
    ? `[${jsonEnds(kind, interval).join(',')}]`
    : writeTuple(kind, interval);
}
