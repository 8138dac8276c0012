import { valueAt } from '../engine/intervals/column';
import { runMeeting } from '../engine/intervals/inView';
import { intervalAt, listOfColumns } from '../engine/intervals/list';
import { countBelow } from '../engine/search';
import { forEachInBatches, type Task } from '../engine/task';
import { groupCount } from '../job/inputs';
import type { Job } from '../job/job';
import { daySpanOf, type DaySpan } from '../job/repeat';
import type { Dataset } from '../read/dataset/dataset';
import { readWeek } from '../read/lists/week';
import { note, type Note } from '../read/note';
import { weekdayOf } from '../values/days';
import { clockKind, dateKind } from '../values/timeKinds';

const SATURDAY = 5;

/** The Saturdays and Sundays of the weekends on which no group has a row. */
function* emptyWeekendDays({ list }: Dataset, { first, count, at }: DaySpan): Task<number[]> {
  const saturdays: number[] = [];
  for (let day = first - 1; day < first + count; day++)
    if (weekdayOf(day) === SATURDAY) saturdays.push(day);
  const stops = Float64Array.from(saturdays, (day) => at(day + 2, 0));
  // Each row is filed under the first weekend that ends after it starts.
  const reaches = new Float64Array(stops.length + 1).fill(-Infinity);
  yield* forEachInBatches(list.starts.length, (index) => {
    const place = countBelow(stops, valueAt(list.starts, index) + 1);
    reaches[place] = Math.max(reaches[place], valueAt(list.stops, index));
  });
  let reach = -Infinity;
  return saturdays.flatMap((day, place) => {
    reach = Math.max(reach, reaches[place]);
    return reach > at(day, 0) ? [] : [day, day + 1];
  });
}

/** Offers weekdays only, if a daily window leaves time free on a weekend that has no rows. */
export function* offerWeekdays(job: Job): Task<Note | undefined> {
  const { repeats, groups, between } = job.sides.second.dataset;
  if (!job.operation.second?.isWindow || typeof repeats !== 'object' || groups) return undefined;
  const clocks = listOfColumns(repeats);
  const hours = Array.from({ length: clocks.length }, (_, index) => intervalAt(clocks, index));
  const text = `Mon-Fri ${hours.map((range) => clockKind.writeEnds(range).join('-')).join(', ')}`;
  if (readWeek(text).error) return undefined;
  const { dataset } = job.sides.given;
  const days = daySpanOf({ ...dataset, between });
  const empty = yield* emptyWeekendDays(dataset, days);
  for (let group = 0; empty.length > 0 && group < groupCount(job); group++) {
    yield;
    const result = (yield* job.results()).of(group);
    const free = empty.find((day) =>
      hours.some(({ start, stop }) => {
        // A slot that only touches these hours belongs to another day.
        const inside = { start: days.at(day, start) + 1, stop: days.at(day, stop) - 1 };
        const [from, to] = runMeeting(result, inside);
        return from < to;
      }),
    );
    if (free !== undefined)
      return {
        ...note('freeWeekend', dateKind.write(free), text),
        field: 'second',
        fixes: [{ label: 'Weekdays only', text }],
      };
  }
  return undefined;
}
