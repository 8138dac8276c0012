import type { ReactNode } from 'react';
import { freeOperation } from '../../../engine/intervals/twoPointers/operations';
import { calendarReadingOf, timeInForce } from '../../../job/context';
import type { ReadOptions } from '../../../read/options';
import { writeRange } from '../../../read/range';
import { rereadWith, typeSecond } from '../../../store/intervals/input';
import { setSettings, useIntervals, useJob, withRefusals } from '../../../store/intervals/state';
import { daysOf, weekdayOf } from '../../../values/days';
import { kindOf } from '../../../values/kinds';
import { Button } from '../../controls/Button';
import { RangePicker } from './RangePicker';
import { ZonePicker } from './ZonePicker';

const WORKING_HOURS = 'Mon-Fri 09:00-17:00';

/** The zone and the range belong to the job, so they are the first list's, unless it is the second that will not open. */
export function chooseTime(change: Pick<ReadOptions, 'zone' | 'between'>): void {
  const { doc, refused } = useIntervals.getState();
  const [name] = Object.keys(change) as (keyof typeof change)[];
  if (refused.second?.error.calendar) return rereadWith('second', change);
  if (doc.second.options[name]) rereadWith('second', { [name]: undefined });
  rereadWith('given', change);
}

/** A week from Monday, counted from this one. */
function weekAhead(weeks: number, zone?: string): string {
  const today = daysOf(kindOf('instant', zone ?? null)).dayOf(Date.now());
  const monday = today - weekdayOf(today) + 7 * weeks;
  return writeRange(monday, monday + 7);
}

function findFreeTime(between?: string): void {
  const { doc, settings } = useIntervals.getState();
  setSettings({ operation: freeOperation, minText: settings.minText || '30' });
  if (doc.second.text === '') typeSecond(WORKING_HOURS);
  if (between) chooseTime({ between });
}

/** The dates and the zone of a job. They are there while it has an error too, since they may be its cause. */
export function TimeChoices({ hasRange }: { hasRange: boolean }): ReactNode {
  const state = useIntervals();
  const { kind, doc: lastRead } = useJob(({ lastGood }) => lastGood);
  const doc = withRefusals(state);
  const { operation } = state.settings;
  const inForce = timeInForce(doc.given.parsed && doc.second.parsed ? doc : lastRead, operation);
  const chosen = doc.given.options.between ?? doc.second.options.between;
  const [between, zone] = [chosen ?? inForce.between, inForce.zone ?? kind.zone?.name];
  const calendar = calendarReadingOf(doc.given);
  const { table } = doc.given.parsed?.value ?? {};
  const isSeveral = calendar && table && (calendar.names.length > 1 || table.parts);
  return (
    <div className={`options row ${hasRange ? 'time' : ''}`}>
      {hasRange && (
        <RangePicker
          between={between}
          isChosen={!!chosen}
          presets={
            calendar && [
              ['This week', weekAhead(0, zone)],
              ['Next week', weekAhead(1, zone)],
            ]
          }
          onChange={(between) => chooseTime({ between })}
        />
      )}
      {(zone || kind.name === 'instant') && (
        <ZonePicker zone={zone} onChange={(zone) => chooseTime({ zone })} />
      )}
      {isSeveral && (operation !== freeOperation || doc.second.text === '') && (
        <Button onClick={() => findFreeTime(chosen ? undefined : weekAhead(1, zone))}>
          When is everyone free{chosen ? '' : ' next week'}?
        </Button>
      )}
    </div>
  );
}
