import { KINDS } from '../../values/kinds';
import { hasMeridiem } from '../../values/meridiem';
import { Scanner } from '../../values/scanner';
import { DAY } from '../../values/value';
import { MAX_INTERVALS, tooManyIntervals } from '../limits';
import { note, NoteSet } from '../note';
import type { ReadOptions } from '../options';
import { BracketCount } from './bracketCount';
import { EMPTY_DATASET, type Dataset } from './dataset';
import type { EntrySource, FastPath } from './entries';
import { EntryErrors } from './entryErrors';
import { ListBuilder } from './listBuilder';
import { detectLocale } from './locale';
import { detectLookalikes, offerDates } from './lookalikes';
import { parseEntry, type ParsedEntry } from './parseEntry';
import type { Row } from './row';
import { SourceRowsBuilder } from './sourceRows';

/** Called now and then with the number of intervals read so far. */
export type OnProgress = (count: number) => void;

const PROGRESS_EVERY = 100_000;

/** Among times, a date stands for its whole day. A length already ends where the next day begins. */
function asWholeDays({ start, stop }: ParsedEntry, isEndExcluded: boolean): ParsedEntry {
  return { kind: 'datetime', start: start * DAY, stop: (isEndExcluded ? stop : stop + 1) * DAY };
}

/** Gives null if dates turn out to be mixed with times, so that it must be done again with `hasTimes`. */
function collectAs(
  hasTimes: boolean,
  source: EntrySource,
  options: ReadOptions,
  onProgress?: OnProgress,
): Dataset | null {
  const notes = new NoteSet();
  const { locale, settled } = detectLocale(source, options, notes);
  const context = { locale, options, notes, lengths: source.lengths };
  const errors = new EntryErrors(source);
  const list = new ListBuilder();
  const rows = source.layout && new SourceRowsBuilder(source.layout);
  const utcOffsets = new Set<number>();
  const brackets = new BracketCount();
  let precision = Infinity;
  let isMixed = false;

  const add = (start: number, stop: number, group: string, row?: Row, sub?: string): boolean => {
    if (!(start <= stop)) return false;
    if (list.length === MAX_INTERVALS) throw tooManyIntervals();
    const unit = Math.max(1, precision);
    const mayBeFiner =
      unit === Infinity || !Number.isInteger(start / unit) || !Number.isInteger(stop / unit);
    if (mayBeFiner && fast.kind) {
      const { precisionOf } = KINDS[fast.kind];
      const finest = Math.min(precisionOf(start), precisionOf(stop));
      if (finest < precision) precision = finest;
    }
    if (row) rows?.add(row);
    list.add(start, stop, group, sub);
    if (list.length % PROGRESS_EVERY === 0) onProgress?.(list.length);
    return true;
  };
  const scanner = new Scanner({ settled, notes, utcOffsets, meaning: options.numbers });
  const fast: FastPath = { scanner, brackets, kind: null, add };

  source.forEach((entry) => {
    let parsed = parseEntry(entry, context);
    if (parsed.error !== undefined) return errors.addBad(entry, parsed);
    const isReversed = parsed.stop < parsed.start;
    if (isReversed) parsed = { ...parsed, start: parsed.stop, stop: parsed.start };
    if (hasTimes && parsed.kind === 'date')
      parsed = asWholeDays(parsed, Boolean(source.lengths) || entry.brackets === '[)');
    const kind = (fast.kind ??= parsed.kind);
    if (kind && parsed.kind && parsed.kind !== kind) {
      isMixed = [kind, parsed.kind].sort().join() === 'date,datetime';
      if (isMixed) return false;
      const error = `this is ${KINDS[parsed.kind].noun}, but the list began with ${KINDS[kind].noun}. One list holds one kind.`;
      return errors.addBad(entry, { error });
    }
    if (isReversed) errors.addReversed(entry);
    parsed.utcOffsets?.forEach((offset) => utcOffsets.add(offset));
    if (entry.brackets) brackets.add(entry.brackets, parsed.start);
    scanner.hasMeridiem = hasMeridiem(entry.start);
    return add(parsed.start, parsed.stop, entry.group ?? '', entry.row, entry.subgroup);
  }, fast);
  if (isMixed) return null;

  if (hasTimes && !source.lengths) notes.add(note('wholeDays'));
  const isHalfOpen = brackets.areAllHalfOpen(list.length);
  const errorNotes = errors.resolve(options, list.length > 0);
  return {
    ...EMPTY_DATASET,
    ...list.build(),
    kind: fast.kind,
    precision,
    rows: rows?.build() ?? null,
    notes: [...notes.values(), ...errorNotes, ...(isHalfOpen ? [] : brackets.notes)],
    ends: options.ends ?? (isHalfOpen || source.lengths ? 'half-open' : null),
    locale: {
      ...settled,
      numbers: options.numbers,
      clock: fast.kind === 'elapsed' ? 'mmss' : undefined,
    },
    utcOffsets: [...utcOffsets],
  };
}

/** Turns entries into sorted columns. Every entry is read, or is named in an error or a note. */
export function collect(source: EntrySource, given: ReadOptions, onProgress?: OnProgress): Dataset {
  const { options, offer } = detectLookalikes(source, given);
  const dataset =
    collectAs(false, source, options, onProgress) ??
    (collectAs(true, source, options, onProgress) as Dataset);
  const other = offer ?? (options.table ? undefined : offerDates(dataset));
  if (other) dataset.notes.push(other);
  return { ...dataset, zone: options.zone ?? null };
}
