import { lastUnitOf } from '../engine/intervals/ends';
import { intervalAt } from '../engine/intervals/list';
import { counted } from '../engine/sentence';
import type { Task } from '../engine/task';
import { writeCalendar, type WrittenEvent } from './ics';
import type { Outcome } from '../read/errors';
import { ROWS_AT_A_TIME, type NamedList } from './write';
import { writeTuple } from '../values/kinds';
import { SECOND } from '../values/value';
import type { Job } from '../job/job';
import { namedLists, outputFile, type Output, type OutputFile } from './file';

function* eventsIn(lists: NamedList[], job: Job, content: Output): Generator<WrittenEvent> {
  const title = content === 'gaps' ? 'gap' : job.operation.fileSuffix;
  for (const { name, list, details } of lists) {
    for (let index = 0; index < list.length; index++) {
      const { count, labels = [] } = details?.(index) ?? {};
      yield {
        start: list.start(index),
        stop: list.stop(index) + lastUnitOf(job.ends),
        summary: name || title[0].toUpperCase() + title.slice(1),
        description: count ? [counted(count, 'interval'), ...labels].join('\n') : undefined,
      };
    }
  }
}

/** The result or its gaps as a calendar, unless it holds an interval that no event can stand for. */
export function* eventsFile(job: Job, content: Output = 'result'): Task<Outcome<OutputFile>> {
  const { kind } = job;
  const unit = kind.name === 'date' ? 1 : SECOND;
  const lists: NamedList[] = [];
  for (const named of namedLists(job, content)) {
    yield;
    if (!named) continue;
    lists.push(named);
    for (let index = 0; index < named.list.length; index++) {
      if (index % ROWS_AT_A_TIME === 0) yield;
      const interval = intervalAt(named.list, index);
      if (interval.start % unit === 0 && interval.stop % unit === 0) continue;
      const flaw = Number.isFinite(interval.stop - interval.start)
        ? 'a fraction of a second'
        : 'an open end';
      const message = `${writeTuple(kind, interval)} has ${flaw}, which a calendar cannot hold. Choose another format.`;
      return { error: { message, fixes: [] } };
    }
  }
  return {
    value: {
      name: outputFile(job, content).name.replace(/\w+$/, 'ics'),
      type: 'text/calendar',
      pieces: writeCalendar(eventsIn(lists, job, content), kind.name),
    },
  };
}
