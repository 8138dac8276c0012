import type { Interval } from '../../engine/intervals/list';
import { counted, quoted } from '../../engine/sentence';
import { DAY } from '../../values/value';
import { attempt, InputException, located, type InputError, type QuickFix } from '../errors';
import { note, type Note } from '../note';
import type { ReadOptions } from '../options';
import { ALL_TIME } from '../range';
import { propertyOf, type Component } from './components';
import { durationOf } from './events';
import { rulesOf, timesOf, UTC } from './moments';

const MAX_NAMED = 5;

/** The dates in some of an event's lines, however faulty the rest of those lines is. */
const datesIn = ({ lines }: Component, ...names: string[]): number[] =>
  names
    .flatMap((name) => [...String(lines.get(name)).matchAll(/[:,/=](\d{4})-?(\d\d)-?(\d\d)/g)])
    .map(([, year, month, day]) => Date.UTC(+year, +month - 1, +day));

/** Whether a faulty event could have an occurrence in the range. Whatever is in doubt counts as if it did. */
function mayMeet(source: Component, range: Interval): boolean {
  const { lines } = source;
  const [[start], [end]] = [datesIn(source, 'DTSTART'), datesIn(source, 'DTEND')];
  const duration = attempt(() => durationOf(propertyOf(source, 'DURATION') || 'P0D')).value;
  const isOnward = /RANGE=/i.test(String(lines.get('RECURRENCE-ID')));
  if (start === undefined || !duration || isOnward) return true;
  if (end === undefined && lines.has('DTEND')) return start < range.stop + DAY;
  // A date stands for any time on that day, in any zone.
  const reach =
    Math.abs((end ?? start) - start) + Math.abs(duration.wall + duration.exact) + 2 * DAY;
  const near = { start: range.start - reach, stop: range.stop + DAY };
  const repeats = attempt(() =>
    rulesOf(source, 'RRULE').flatMap((rule) =>
      timesOf(rule, { wall: start, clock: UTC, isDate: true }, near),
    ),
  );
  // A rule that cannot be read could give any date from its start up to its UNTIL.
  const nearest = Math.max(start, Math.min(near.start, ...datesIn(source, 'RRULE')));
  const listed = datesIn(source, 'DTSTART', 'DTEND', 'RDATE', 'RECURRENCE-ID', 'FREEBUSY');
  return [...listed, ...(repeats.value ?? [nearest])].some(
    (date) => date >= near.start && date <= near.stop,
  );
}

/** Keeps the reason that each event of one file could not be read. */
export class Failures {
  readonly #errors = new Map<Component, InputError>();
  /** What messages call the file, if they need to tell it from others. */
  readonly #file: string | null;

  constructor(file: string | null) {
    this.#file = file;
  }

  /** Runs the reading of an event. If that fails, it records why and gives nothing. */
  guard<Item>(source: Component, read: () => Item[]): Item[] {
    if (this.#errors.has(source)) return [];
    const { value, error } = attempt(read);
    if (value) return value;
    const summary = attempt(() => propertyOf(source, 'SUMMARY')).value;
    const name = `the event ${summary ? `${quoted(summary)} ` : ''}on line ${source.at}`;
    const message = located(this.#file ? `${name} of ${this.#file}` : name, error.message);
    this.#errors.set(source, { ...error, message });
    return [];
  }

  /** The errors of the events that may have a part in the range. */
  errorsIn(range: Interval): InputError[] {
    return [...this.#errors].flatMap(([source, error]) =>
      range === ALL_TIME || mayMeet(source, range) ? error : [],
    );
  }
}

/** Gives a note on the events that were skipped, or throws if the user has not agreed to that. */
export function skipFaulty(errors: InputError[], { bad }: ReadOptions): Note[] {
  if (errors.length === 0) return [];
  const named = errors.slice(0, MAX_NAMED).map(({ message }) => message);
  if (errors.length > MAX_NAMED) named.push(`And ${errors.length - MAX_NAMED} more.`);
  if (bad) return [note('skippedEvents', errors.length, named.join(' '))];
  const skip: QuickFix = {
    label: `Skip ${counted(errors.length, 'event')}`,
    options: { bad: 'skip' },
  };
  throw new InputException(named.join(' '), { fixes: [...errors[0].fixes, skip] });
}
