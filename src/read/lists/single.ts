import { intervalAt, listOfColumns, type Interval } from '../../engine/intervals/list';
import type { Dataset } from '../dataset/dataset';
import { attempt, InputException, type Outcome } from '../errors';
import type { ReadOptions } from '../options';
import { KINDS } from '../../values/kinds';
import { readList } from './list';

/** The options that a second list takes from the first, so that the two are read alike. */
export function inheritedOptions(
  { locale, kind }: Dataset,
  { dates, numbers }: ReadOptions = {},
): ReadOptions {
  return {
    dates: locale.dates ?? dates,
    year: locale.year,
    clock: kind === 'clock' ? 'hhmm' : locale.clock,
    numbers: locale.numbers ?? (kind === 'number' ? 'plain' : numbers),
  };
}

/** Blanks the keys of a lone interval such as {start: 1, end: 4}, so that it reads as a list. */
export function withoutKeys(text: string): string {
  const keys = /["']?\b(start|end|stop|from|to)["']?\s*:/gi;
  return text.match(keys)?.length === 2 && !/[a-z]{2}/i.test(text.replace(keys, ''))
    ? text.replace(keys, (key) => ' '.repeat(key.length))
    : text;
}

/** Reads one interval, which must be of the same kind as a list. */
export function readSingle(text: string, beside: Dataset): Outcome<Interval> {
  return attempt(() => {
    const { kind, list } = readList(text, inheritedOptions(beside));
    if (list.starts.length !== 1) throw new InputException('Give one interval, with its two ends.');
    if (kind && beside.kind && kind !== beside.kind)
      throw new InputException(
        `This is ${KINDS[kind].noun}, but the list holds ${KINDS[beside.kind].plural}.`,
      );
    return intervalAt(listOfColumns(list), 0);
  });
}
