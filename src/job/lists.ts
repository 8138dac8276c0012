import type { Ends } from '../engine/intervals/ends';
import { finiteExtent } from '../engine/intervals/inView';
import { spanning } from '../engine/intervals/list';
import type { Operation, SecondList } from '../engine/intervals/operation';
import type { InputLane } from '../engine/intervals/picture';
import { memoizeOne } from '../engine/memo';
import { asDates, asInstants, askForZone, asTimes, isWholeDays } from '../read/dataset/convert';
import { daysOfList, EMPTY_DATASET, type Dataset } from '../read/dataset/dataset';
import { attempt, type Evaluation } from '../read/errors';
import { WHOLE_DAY, type Week } from '../read/lists/week';
import { ALL_TIME, rangeOn } from '../read/range';
import { hasTimes } from '../values/days';
import { KINDS } from '../values/kinds';
import type { KindName } from '../values/value';
import { zoneNamed } from '../values/zone';
import { nextReread } from './context';
import type { IntervalsDocument } from './document';
import { askForRange, hasOpenEnd, inRange, limitsOf, rowsMeeting } from './range';
import { inEachWeek, onEachDay, refusal, wholeRange } from './repeat';
import { readSecondList } from './secondList';
import type { FieldErrors } from './validate';

// These bring a job's two lists to one kind of value, one zone and one range.

/** Says what the ends of a list would mean, were its values of this kind. */
export type EndsOf = (list: Dataset, kind: KindName | null) => Ends;

/** Dates stay dates against whole days, and otherwise become times. Among instants, times are instants. */
function sharedKind(
  list: Dataset,
  second: Dataset | Week,
  role: SecondList | null,
  hasRange: boolean,
): KindName | null {
  const isWeek = 'hours' in second;
  const hasHours = isWeek
    ? second.hours.flat().some((range) => range !== WHOLE_DAY)
    : second.kind === 'clock' && !role?.isAdded;
  const other = isWeek ? null : second.kind;
  // With no rows, all of the range is free.
  const kind = list.kind ?? (hasRange && role?.isWindow && (!other || hasHours) ? 'date' : other);
  if (kind === 'date' && hasHours) return 'datetime';
  if (kind === 'date' && !isWeek && hasTimes(other) && !isWholeDays(second)) return other;
  const isHolidays =
    other === 'date' && list.calendar && list.list.starts.length > 0 && isWholeDays(list);
  return isHolidays ? 'date' : kind === 'datetime' && other === 'instant' ? other : kind;
}

/** `dateEnds` says what the ends mean on whichever side of the change has dates. */
function inKind(
  dataset: Dataset,
  kind: KindName | null,
  zone: string | null,
  dateEnds: Ends,
): Dataset {
  if (kind === 'date' && hasTimes(dataset.kind)) return asDates(dataset, dateEnds);
  const times = dataset.kind === 'date' && hasTimes(kind) ? asTimes(dataset, dateEnds) : dataset;
  if (kind !== 'instant' || times.kind !== 'datetime')
    return zone && !times.zone ? { ...times, zone } : times;
  const clocks = zoneNamed(zone);
  if (!clocks) throw askForZone('Only one of the two lists has offsets from UTC.');
  return asInstants(times, clocks);
}

// Each list keeps its identity while only the other changes, so that it is not sorted or merged again.
const firstList = memoizeOne(
  (
    list: Dataset,
    kind: KindName | null,
    zone: string | null,
    between: string | null,
    dateEnds: Ends,
  ): Dataset =>
    inRange(
      inKind(list.kind || !kind ? list : { ...list, kind }, kind, zone, dateEnds),
      between,
      dateEnds,
      'given',
    ),
);

const secondList = memoizeOne(
  (
    list: Dataset,
    given: Dataset | Week,
    role: SecondList,
    ownRange: string | undefined,
    dateEnds: Ends,
  ): Dataset => {
    const { kind, zone, between } = list;
    const [days, isWindow] = [
      ownRange ? { ...list, between: ownRange } : list,
      role.isWindow === true,
    ];
    if ('hours' in given) return inEachWeek(given, days, isWindow, dateEnds);
    if (!given.kind) return isWindow && between ? wholeRange(list, dateEnds) : given;
    if (given.kind === 'clock' && hasTimes(kind) && !role.isAdded)
      return onEachDay(given, days, isWindow);
    const second = inKind(given, kind, zone, dateEnds);
    if (kind && second.kind !== kind)
      throw refusal(
        `This holds ${KINDS[given.kind].plural}, but the list holds ${KINDS[kind].plural}. Both must be one kind.`,
      );
    if (
      second.calendar?.isEndless &&
      second.between &&
      !ownRange &&
      !between &&
      hasOpenEnd(list.list)
    )
      throw askForRange(ENDLESS, list);
    const kept = inRange(second, ownRange ?? between, dateEnds, 'second');
    if (!kept.between || second.between || ownRange) return kept;
    // The first list's rows may run on past the range. A table still tells of that time, unless it lost rows there.
    const reach = spanning(
      rangeOn(daysOfList(list), between),
      hasOpenEnd(list.list) ? ALL_TIME : (finiteExtent(list.list) ?? limitsOf(list, dateEnds)),
    );
    const isKnown = rowsMeeting(second, reach, 'counted').starts.length <= kept.list.starts.length;
    return isKnown ? { ...kept, between: null } : kept;
  },
);

const ENDLESS = 'A row has an open end, and the calendar repeats for ever.';

/** Gives null while a list is still being read, or has to be read again. */
export function resolveLists(
  doc: IntervalsDocument,
  operation: Operation,
  endsOf: EndsOf,
): Evaluation<Record<InputLane, Dataset>, FieldErrors> | null {
  const { parsed, options } = doc.given;
  if (!parsed || nextReread(doc, operation)) return null;
  if (parsed.error) return { errors: { given: parsed.error } };
  const [list, role] = [parsed.value, operation.second];
  const read = readSecondList(list, options, doc.second, role);
  if (!read?.value) return read && { errors: { second: read.error } };
  const other = 'hours' in read.value ? EMPTY_DATASET : read.value;
  const { value, error } = attempt(() => {
    if (options.context?.dates && !doc.second.options.between && hasOpenEnd(other.list))
      throw askForRange(ENDLESS, other);
    const between = options.between ?? list.between;
    const kind = sharedKind(list, read.value, role, between !== null);
    const dates = list.kind === 'date' ? list : other;
    const given = firstList(list, kind, list.zone ?? other.zone, between, endsOf(dates, 'date'));
    const dateEnds = endsOf(kind === 'date' ? given : other, 'date');
    return {
      given,
      second: role
        ? secondList(given, read.value, role, doc.second.options.between, dateEnds)
        : other,
    };
  });
  // The range is the first list's option, wherever the need for it comes up.
  return value ? { value } : { errors: { [error.asks === 'between' ? 'given' : 'second']: error } };
}
