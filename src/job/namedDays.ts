import type { Ends } from '../engine/intervals/ends';
import type { Operation } from '../engine/intervals/operation';
import { EMPTY_DATASET, type Dataset } from '../read/dataset/dataset';
import { ListBuilder } from '../read/dataset/listBuilder';
import type { Outcome } from '../read/errors';
import { MAX_INTERVALS, tooManyIntervals } from '../read/limits';
import { namesDay, readWeek, WHOLE_DAY, type Week } from '../read/lists/week';
import { KINDS } from '../values/kinds';
import { DAY } from '../values/value';
import { daysOf, weekdayOf } from './days';
import { hasTimes, onDaysOf, refusal } from './secondList';

/** Repeats a week's hours over the days that a list spans. */
function onNamedDays(
  { hours, notes }: Week,
  list: Dataset,
  isWindow: boolean,
  ends: Ends,
): Outcome<Dataset> {
  const { kind } = list;
  const all = hours.flat();
  if (!kind) return { value: EMPTY_DATASET };
  if (!hasTimes(list) && kind !== 'date')
    return refusal(`Days of the week need dates, but the list holds ${KINDS[kind].plural}.`);
  if (kind === 'date' && all.some((range) => range !== WHOLE_DAY))
    return refusal('The list holds dates with no times, so name the days alone, as in Sat-Sun.');
  const { first, count, at } = daysOf(list, !isWindow && all.some(({ stop }) => stop > DAY));
  if ((count * all.length) / 7 > MAX_INTERVALS) return { error: tooManyIntervals().details };
  const isWhole = (day: number): boolean =>
    day < first + count && hours[weekdayOf(day)].includes(WHOLE_DAY);
  const lastDay = Number(kind === 'date' && ends !== 'half-open');
  const builder = new ListBuilder();
  for (let day = first; day < first + count; day++) {
    const from = day;
    if (isWhole(day)) {
      while (isWhole(day + 1)) day++;
      builder.add(at(from, 0), at(day + 1 - lastDay, 0), '');
    }
    for (let on = from; on <= day; on++)
      for (const range of hours[weekdayOf(on)])
        if (range !== WHOLE_DAY) builder.add(at(on, range.start), at(on, range.stop), '');
  }
  // An empty window would stand for the whole of the list.
  if (isWindow && builder.length === 0) return refusal('The list spans none of these days.');
  const precision = Math.min(
    ...all.flatMap(({ start, stop }) => [start, stop]).map(KINDS[kind].precisionOf),
  );
  const dataset: Dataset = {
    ...EMPTY_DATASET,
    list: builder.sorted(),
    precision,
    notes,
    repeats: 'weekly',
  };
  return { value: onDaysOf(list, dataset, 'The days apply in each week of the list') };
}

/** Reads the text as days of the week, unless its day names are labels, groups or parts of dates. */
function weekIn(
  text: string,
  list: Dataset,
  { value, error }: Outcome<Dataset>,
): Outcome<Week> | null {
  if (value?.kind && !(value.table ?? namesDay(text))) return null;
  if (value?.groups?.some((name) => list.groups?.includes(name))) return null;
  const week = readWeek(text);
  if (week.value) return week;
  const [line] = text.trim().split('\n');
  // The week's error is the clearer one only if the text was meant as a week.
  const isMeant = error
    ? !/\b\d{4}\b|[([{]/.test(line) &&
      !error.message.includes('year') &&
      (namesDay(line) || /^[a-z -]+ \d+(:|[ap]m)/i.test(line))
    : value.kind === 'clock' && namesDay(line) && !/,.*,/.test(line);
  return isMeant ? week : null;
}

/** Gives null if the text is not days of the week. `usual` is what it gave as an ordinary list. */
export function readNamedDays(
  text: string,
  usual: Outcome<Dataset>,
  list: Dataset,
  { second }: Operation,
  ends: Ends,
): Outcome<Dataset> | null {
  const week = weekIn(text, list, usual);
  if (!week?.value) return week;
  return second?.isAdded
    ? refusal('Days of the week repeat, so they cannot be a new interval.')
    : onNamedDays(week.value, list, second?.isWindow === true, ends);
}
