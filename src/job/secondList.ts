import { valueAt } from '../engine/intervals/column';
import type { Ends } from '../engine/intervals/ends';
import { finiteExtent } from '../engine/intervals/inView';
import { intervalAt, listOfColumns, type Interval } from '../engine/intervals/list';
import type { Operation } from '../engine/intervals/operation';
import { memoizeOne } from '../engine/memo';
import { countBelow } from '../engine/search';
import { EMPTY_DATASET, SUBGROUP_SIGN, type Dataset } from '../read/dataset/dataset';
import { ListBuilder } from '../read/dataset/listBuilder';
import { sourceRow, SourceRowsBuilder } from '../read/dataset/sourceRows';
import type { Outcome } from '../read/errors';
import { MAX_FIELD_LENGTH, MAX_INTERVALS, tooManyIntervals } from '../read/limits';
import { inheritedOptions, withoutKeys } from '../read/lists/single';
import { NO_COLUMN, type ReadOptions } from '../read/options';
import { KINDS } from '../values/kinds';
import { DAY } from '../values/value';
import { zoneNamed, type Zone } from '../values/zone';
import { daysOf } from './days';
import { isPlainList, sourceOfText, type Source } from './document';
import type { readNamedDays } from './namedDays';

// The second list is read in the light of the first: like it, of its kind, and by its groups.

/** A short, plain list is read again with the first list's date order and meaning of numbers. */
function readLike(
  list: Dataset,
  listOptions: ReadOptions,
  source: Source,
): Outcome<Dataset> | null {
  const { text, options, parsed, isRewritten } = source;
  if (text === null || text.length > MAX_FIELD_LENGTH || isRewritten) return parsed;
  const keyless = withoutKeys(text);
  if (keyless === text && !isPlainList(source)) return parsed;
  return sourceOfText(keyless, { ...inheritedOptions(list, listOptions), ...options }).parsed;
}

/** Copies a dataset once for each move, with its groups renamed. */
function rebuilt(
  dataset: Dataset,
  moves: ((interval: Interval) => Interval)[],
  rename = (name: string): string => name,
): Dataset {
  const { list, groups } = dataset;
  const intervals = listOfColumns(list);
  const places = new Int32Array(list.nextId).fill(-1);
  for (let index = 0; index < intervals.length; index++) places[valueAt(list.ids, index)] = index;
  const builder = new ListBuilder();
  // Rows go by id, so they need copying only if the ids change.
  const keepsIds = moves.length === 1 && intervals.length === list.nextId;
  const rows = dataset.rows && !keepsIds ? new SourceRowsBuilder(dataset.rows) : null;
  for (const move of moves) {
    places.forEach((index, id) => {
      if (index < 0) return;
      const { start, stop } = move(intervalAt(intervals, index));
      builder.add(start, stop, rename(groups?.[countBelow(list.offsets, index + 1) - 1] ?? ''));
      rows?.addCells(sourceRow(dataset.rows, id)?.cells() ?? []);
    });
  }
  return {
    ...dataset,
    list: builder.sorted(),
    groups: builder.groups,
    rows: rows?.build() ?? dataset.rows,
  };
}

const stay = (interval: Interval): Interval => interval;

/** The name of the group that a subgroup is part of. */
export const parentOf = (name: string): string => name.split(SUBGROUP_SIGN)[0];

/** BED counts from 0 and leaves its end out, and GFF counts from 1 and includes it. */
function inConventionOf({ genome, ends }: Dataset, second: Dataset): Dataset {
  if (!genome || !second.genome || genome === second.genome) return second;
  const shift = genome === 'bed' ? -1 : 1;
  const move = ({ start, stop }: Interval): Interval => ({
    start: Math.min(start + shift, stop),
    stop,
  });
  const [from, to] = [second.genome, genome].map((name) => name.toUpperCase());
  const note = `The second list is ${from}, so its starts are moved by one to count as ${to} does.`;
  return withNote({ ...rebuilt(second, [move]), genome, ends }, note);
}

function byGroupsOf(list: Dataset, second: Dataset): Dataset {
  if (second.groups && !groupsOf(list))
    return withNote(
      rebuilt(second, [stay], () => ''),
      'The first list has no groups, so those of the second are ignored.',
    );
  const hasSubgroups = ({ groups }: Dataset): boolean =>
    groups?.[0]?.includes(SUBGROUP_SIGN) ?? false;
  if ((second.table?.subgroup ?? NO_COLUMN) < 0 || hasSubgroups(list)) return second;
  return withNote(
    rebuilt(second, [stay], parentOf),
    'The first list has no subgroups, so those of the second are ignored.',
  );
}

const withNote = (dataset: Dataset, note: string): Dataset => ({
  ...dataset,
  notes: [...dataset.notes, note],
});

/** Gives a list that was repeated over the days of `list` its kind, and says which clocks it follows. */
export function onDaysOf(
  { kind, utcOffsets, zone }: Dataset,
  repeated: Dataset,
  note: string,
): Dataset {
  const hasOffset = utcOffsets.length === 1 && utcOffsets[0];
  const clocks =
    kind !== 'instant' ? '' : hasOffset && !zone ? ', at its offset' : `, in ${zone ?? 'UTC'}`;
  return withNote({ ...repeated, kind, utcOffsets }, `${note}${clocks}.`);
}

/** Repeats clock ranges on each day that a list of dates with times spans. */
function onEachDay(clocks: Dataset, list: Dataset, isWindow: boolean): Outcome<Dataset> {
  const isOvernight = (finiteExtent(clocks.list)?.stop ?? 0) > DAY;
  const { first, count, at } = daysOf(list, isOvernight && !isWindow);
  if (count * clocks.list.starts.length > MAX_INTERVALS)
    return { error: tooManyIntervals().details };
  const moves = Array.from({ length: count }, (_, index) => ({ start, stop }: Interval) => ({
    start: at(first + index, start),
    stop: at(first + index, stop),
  }));
  const dataset = { ...rebuilt(clocks, moves), repeats: clocks.list };
  return { value: onDaysOf(list, dataset, 'The clock times apply on each day of the list') };
}

export const refusal = (message: string): Outcome<Dataset> => ({
  error: { message, fixes: [{ label: 'Clear it', text: '' }] },
});

/** Times without an offset are taken to be in the zone, once the other list is of instants. */
function asInstants(dataset: Dataset, { name, toInstant }: Zone): Dataset {
  const move = ({ start, stop }: Interval): Interval => ({
    start: Math.min(toInstant(start), toInstant(stop)),
    stop: toInstant(stop),
  });
  const moved = { ...rebuilt(dataset, [move]), kind: 'instant' as const, zone: name };
  return withNote(moved, `The times that have no offset are taken to be in ${name}.`);
}

/** The first list, in the zone of either list. */
export const inZone = memoizeOne((list: Dataset, second: Dataset | undefined): Dataset => {
  const zone = zoneNamed(list.zone ?? second?.zone);
  if (zone && list.kind === 'datetime' && second?.kind === 'instant') return asInstants(list, zone);
  return zone && !list.zone ? { ...list, zone: zone.name } : list;
});

export const hasTimes = ({ kind }: Dataset): boolean => kind === 'datetime' || kind === 'instant';

let namedDays: typeof readNamedDays | undefined;

const mayNameDays = ({ text }: Source): boolean =>
  text !== null &&
  text.length <= MAX_FIELD_LENGTH &&
  /\b(mo|tu|we|th|fr|sa|su|daily)|day|24\/7/i.test(text);

/** Few lists name days, so their reader is fetched on demand. Tells whether this call brought it. */
export async function loadReaderFor(second: Source): Promise<boolean> {
  if (namedDays || !mayNameDays(second)) return false;
  namedDays = (await import('./namedDays')).readNamedDays;
  return true;
}

const readAgainst = memoizeOne(
  (
    list: Dataset,
    listOptions: ReadOptions,
    source: Source,
    operation: Operation,
    ends: Ends,
    readDays: typeof namedDays,
  ): Outcome<Dataset> | null => {
    if (!operation.second) return { value: EMPTY_DATASET };
    const outcome = readLike(list, listOptions, source);
    const { isAdded, isWindow = false } = operation.second;
    if (outcome && outcome.value?.kind !== list.kind && mayNameDays(source)) {
      if (!readDays) return null;
      const days = readDays(source.text ?? '', outcome, list, operation, ends);
      if (days) return days;
    }
    if (!outcome?.value) return outcome;
    let second = byGroupsOf(list, inConventionOf(list, outcome.value));
    if (second.ends === 'half-open' && !second.table && list.ends !== 'half-open')
      second = withNote(
        second,
        'Brackets carry no open or closed meaning here, as the first list does not use them.',
      );
    if (!list.kind || !second.kind || list.kind === second.kind) return { value: second };

    if (hasTimes(list) && second.kind === 'clock' && !isAdded)
      return onEachDay(second, list, isWindow);
    if (hasTimes(list) && hasTimes(second)) {
      const zone = zoneNamed(list.zone);
      if (zone) return { value: asInstants(second, zone) };
      const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
      const message =
        'Only one of the two lists has offsets from UTC. Both must be one kind, unless you give the zone of the other.';
      return { error: { message, fixes: [{ label: `Use ${own}`, options: { zone: own } }] } };
    }
    return refusal(
      `This holds ${KINDS[second.kind].plural}, but the list holds ${KINDS[list.kind].plural}. Both must be one kind.`,
    );
  },
);

/** Gives null while the second list is still being read, or awaits `loadReaderFor`. */
export const readSecondList = (
  ...given: [Dataset, ReadOptions, Source, Operation, Ends]
): Outcome<Dataset> | null => readAgainst(...given, namedDays);

/** A table that is grouped has groups even while it has no rows. */
export function groupsOf({ groups, table }: Dataset): string[] | null {
  return groups ?? ((table?.group ?? NO_COLUMN) >= 0 ? [] : null);
}
