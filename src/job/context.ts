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

const lanesOf = ({ second }: Operation): InputLane[] => (second ? ['given', 'second'] : ['given']);

/** The zone and the range that a job is in, whether they were chosen or follow from a calendar. */
export function timeInForce(
  doc: IntervalsDocument,
  operation: Operation,
): Pick<ReadOptions, 'zone' | 'between'> {
  const { given, second } = doc;
  const [own, other] = lanesOf(operation).map((lane) => calendarReadingOf(doc[lane]));
  const followed = second.options.between ? null : other?.between;
  return {
    zone: given.options.zone ?? (own ?? other)?.zone,
    between: given.options.between ?? own?.between ?? followed ?? undefined,
  };
}

function contextOf(doc: IntervalsDocument, lane: InputLane, other: Source): CalendarContext {
  const [own, theirs] = [doc[lane], other].map(calendarReadingOf);
  const context: CalendarContext = {};
  if (lane === 'second') {
    context.zone = other.options.zone ?? theirs?.zone;
    context.between = other.options.between ?? theirs?.between ?? undefined;
    if (!theirs)
      Object.assign(context, { events: other.options.events, zones: other.options.zones });
  }
  const list = other.parsed?.value;
  const needsDates = own?.isEndless && !(doc[lane].options.between ?? context.between);
  // A first list that never ends takes its dates from the second only if that has dates of its own.
  if (needsDates && list && hasDates(list.kind) && (!theirs?.isEndless || other.options.between)) {
    const span = daysSpanned(list, daysOf(kindOf(list.kind, own.zone)));
    context.dates = other.options.between ?? (span ? writeRange(...span) : undefined);
  }
  if (own && theirs && new Set([...own.ownZones, ...theirs.ownZones]).size > 1)
    context.hasSeveralZones = true;
  return context;
}

/** The options to read a list again with, if it is a calendar that the job now needs read otherwise. */
export function optionsToReread(
  doc: IntervalsDocument,
  operation: Operation,
  lane: InputLane,
): ReadOptions | undefined {
  const { options } = doc[lane];
  const other = !operation.second
    ? EMPTY_DOCUMENT.second
    : lane === 'given'
      ? doc.second
      : doc.given;
  if (!calendarReadingOf(doc[lane]) || !other.parsed || !lanesOf(operation).includes(lane))
    return undefined;
  const context = contextOf(doc, lane, other);
  return JSON.stringify(context) === JSON.stringify(options.context ?? {})
    ? undefined
    : { ...options, context };
}

/** The first list that must be read again before the job can run, and the options to read it with. */
export function nextReread(
  doc: IntervalsDocument,
  operation: Operation,
): [InputLane, ReadOptions] | undefined {
  for (const lane of INPUT_LANES) {
    const options = optionsToReread(doc, operation, lane);
    if (options) return [lane, options];
  }
  return undefined;
}
