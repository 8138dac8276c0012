import { finiteExtent } from '../../engine/intervals/inView';
import { isOnlyElapsed } from '../../values/dateTime';
import { areHhmm, convertNumber, mayBeHhmm } from '../../values/numberMeanings';
import { isMissing, plainValue } from '../../values/read';
import type { NumberMeaning } from '../../values/value';
import type { QuickFix } from '../errors';
import { note, type Note } from '../note';
import type { ReadOptions } from '../options';
import type { Dataset } from './dataset';
import type { EntrySource } from './entries';

// Some values could be read in two ways. These choose the likelier, and offer the other.

export const AS_ELAPSED: QuickFix = {
  label: 'Read as minutes and seconds',
  options: { clock: 'mmss' },
};

const ENDS_LOOKED_AT = 2000;

/** The first ends, up to and including those of the first entry that does not fit. */
function endsWhile(
  source: EntrySource,
  fits: (text: string) => boolean,
  most = Infinity,
): string[] {
  const texts: string[] = [];
  source.forEach(({ start, stop }) => {
    const ends = (source.lengths ? [start] : [start, stop]).filter((end) => !isMissing(end));
    return texts.push(...ends.map(plainValue)) < most && ends.every(fits);
  });
  return texts;
}

const hasColon = (text: string): boolean => /^\s*\d+:[\d:.]+\s*$/.test(text);

/** Times of day are seldom all in the small hours with no leading zero, and seldom at odd minutes. */
function lookElapsed(times: string[]): boolean {
  const areSmall =
    times.every((time) => /^\d:/.test(time)) && times.some((time) => /^0:(?!00)/.test(time));
  const odd = times.filter((time) => !/[05]$/.test(time));
  const startEarly = times.some((time) => /^0?[0-2]:/.test(time)) && 2 * odd.length > times.length;
  return times.every((time) => /^\d\d?:\d\d$/.test(time)) && (areSmall || startEarly);
}

export function detectLookalikes(
  source: EntrySource,
  options: ReadOptions,
): { options: ReadOptions; offer?: Note } {
  if (options.numbers && options.numbers !== 'plain') return { options };
  if (!options.numbers && !options.table && areHhmm(endsWhile(source, mayBeHhmm))) {
    const fixes: QuickFix[] = [{ label: 'Read as numbers', options: { numbers: 'plain' } }];
    return { options: { ...options, numbers: 'hhmm' }, offer: { ...note('clockNumbers'), fixes } };
  }
  const times = options.clock ? [] : endsWhile(source, hasColon, ENDS_LOOKED_AT);
  if (times.length === 0 || !times.every(hasColon)) return { options };
  if (times.some(isOnlyElapsed)) return { options: { ...options, clock: 'mmss' } };
  const offer = { ...note('mayBeElapsed', times[times.length - 1]), fixes: [AS_ELAPSED] };
  return { options, offer: lookElapsed(times) ? offer : undefined };
}

/** Each range is roughly the years 1980 to 2100. */
const LOOKALIKES: [NumberMeaning, least: number, most: number, name: string][] = [
  ['days', 29_000, 73_000, 'spreadsheet dates'],
  ['yyyymmdd', 1900_01_01, 2100_12_31, 'dates with no separators'],
  ['seconds', 3e8, 4.1e9, 'Unix times'],
  ['milliseconds', 3e11, 4.1e12, 'Unix times in milliseconds'],
];

/** Offers to read a list's numbers as dates, if they look like dates. */
export function offerDates({ list, kind, precision, locale }: Dataset): Note | undefined {
  const extent = kind === 'number' && !locale.numbers && finiteExtent(list);
  const found =
    extent && LOOKALIKES.find(([, from, to]) => from <= extent.start && extent.stop <= to);
  if (!extent || !found) return undefined;
  const [meaning, , , name] = found;
  if ([extent.start, extent.stop].some((end) => convertNumber(end, meaning).error))
    return undefined;
  const numbers = meaning === 'days' && precision >= 1 ? 'dates' : meaning;
  return { ...note('mayBeDates', name), fixes: [{ label: 'Read as dates', options: { numbers } }] };
}
