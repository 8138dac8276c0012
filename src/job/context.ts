import type { Operation } from '../engine/intervals/operation';
import { INPUT_LANES, type InputLane } from '../engine/intervals/picture';
import type { CalendarContext, CalendarReading, ReadOptions } from '../read/options';
import { writeRange } from '../read/range';
import { daysOf, hasDates } from '../values/days';
import { kindOf } from '../values/kinds';
import { EMPTY_DOCUMENT, type IntervalsDocument, type Source } from './document';
import { daysSpanned } from './range';

// How a calendar is read depends on the rest of its job, so it is read again whenever that changes.

export const calendarReadingOf = ({ parsed }: Source): CalendarReading | undefined =>
  (parsed?.value ?? parsed?.error)?.calendar;

/** The zone and the range of one list, whether they were chosen or follow from its calendars. */
function timeOf(source: Source): Pick<ReadOptions, 'zone' | 'between'> {
  const { zone, between } = { ...calendarReadingOf(source) };
  return {
    zone: source.options.zone ?? zone,
    between: source.options.between ?? between ?? undefined,
  };
}

/** The same for a job. A range that was chosen for the second list alone is not the job's. */
export function timeInForce(
  { given, second }: IntervalsDocument,
  operation: Operation,
): Pick<ReadOptions, 'zone' | 'between'> {
  const [own, other] = [timeOf(given), operation.second && calendarReadingOf(second)];
  const followed = second.options.between ? undefined : other?.between;
  return { zone: own.zone ?? other?.zone, between: own.between ?? followed ?? undefined };
}

function contextOf(source: Source, other: Source, isSecond: boolean): CalendarContext {
  const [own, theirs] = [source, other].map(calendarReadingOf);
  const { between, events, zones } = other.options;
  const context: CalendarContext = isSecond
    ? { ...timeOf(other), ...(!theirs && { events, zones }) }
    : {};
  const list = other.parsed?.value;
  const needsDates = own?.isEndless && !(source.options.between ?? context.between);
  // A list that never ends either has no dates to give, unless they were chosen.
  if (needsDates && list && hasDates(list.kind) && (between || !theirs?.isEndless)) {
    const span = daysSpanned(list, daysOf(kindOf(list.kind, own.zone)));
    context.dates = between ?? (span ? writeRange(...span) : undefined);
  }
  if (own && theirs && new Set([...own.ownZones, ...theirs.ownZones]).size > 1)
    context.hasSeveralZones = true;
  return context;
}

/** The first of `lanes` that holds a calendar to read again, and the options to read it with. */
export function nextReread(
  doc: IntervalsDocument,
  operation: Operation,
  lanes: readonly InputLane[] = INPUT_LANES,
): [InputLane, ReadOptions] | undefined {
  const { given, second } = operation.second ? doc : { ...doc, second: EMPTY_DOCUMENT.second };
  for (const lane of lanes) {
    const [source, other] = lane === 'given' ? [given, second] : [second, given];
    if (!calendarReadingOf(source) || !other.parsed) continue;
    const context = contextOf(source, other, lane === 'second');
    if (JSON.stringify(context) !== JSON.stringify(source.options.context ?? {}))
      return [lane, { ...source.options, context }];
  }
  return undefined;
}
