import { create } from 'zustand';
import { valueAt } from '../../../engine/intervals/column';
import type { ReadOptions } from '../../../read/options';
import type { Job } from '../../../job/job';
import { groupCount } from '../../../job/results';
import { periodsOf } from '../../../job/periods';
import { useIntervals } from '../../../store/intervals/state';
import { showAllGroups, useViewport } from '../../../store/intervals/viewport';

const MAX_ROWS = 2000;
const MAX_DAYS = 62;
const DAWN = 5 * 3_600_000;

/** A list keeps its options while it is edited, so they tell which list the choice was made for. */
const useDayChoice = create<{ askedFor: ReadOptions | null }>(() => ({ askedFor: null }));

export function showDays(isAsked: boolean): void {
  useDayChoice.setState({ askedFor: isAsked ? useIntervals.getState().doc.given.options : null });
}

export function showTimeline(): void {
  showDays(false);
  showAllGroups(false);
}

export const hasDays = ({ kind }: Job): boolean => /^(datetime|instant)$/.test(kind.name);

/** Whether it is a table or file of a few days or weeks, with nearly every row in the daytime. */
function isSchedule(job: Job): boolean {
  const { dataset, list } = job.sides.given;
  const { length } = list.starts;
  if (!(dataset.table || job.fileName) || length === 0 || length > MAX_ROWS) return false;
  const { numberOf, startOf } = periodsOf('day', job.kind);
  const dayOf = (index: number): number => numberOf(valueAt(list.starts, index));
  let daytime = 0;
  for (let index = 0; index < length; index++)
    if (
      valueAt(list.starts, index) >= startOf(dayOf(index)) + DAWN &&
      valueAt(list.stops, index) <= startOf(dayOf(index) + 1)
    )
      daytime++;
  const days = dayOf(length - 1) - dayOf(0);
  return days > 0 && days < MAX_DAYS && daytime >= 0.8 * length;
}

/** Whether the picture has a row for each day, by the user's choice or because the list suits it. */
export function useShowsDays(job: Job): boolean {
  const { askedFor } = useDayChoice();
  const isAsked = useIntervals(({ doc }) => doc.given.options === askedFor);
  // Moving a bar must not take the timeline away from under the pointer.
  const isEdited = useIntervals(({ doc, drag }) => Boolean(drag || doc.given.isRewritten));
  const isFresh = useViewport((state) => state.showsAllGroups) && !isEdited;
  return hasDays(job) && (isAsked || (isFresh && groupCount(job) === 1 && isSchedule(job)));
}
