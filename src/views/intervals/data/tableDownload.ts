import type { Task } from '../../../engine/task';
import type { Outcome } from '../../../read/errors';
import type { Job } from '../../../job/job';
import { eventsFile } from '../../../write/eventsFile';
import { outputFile, type Output } from '../../../write/file';
import { tableFile, tableOf, writeTable } from '../../../answer/tables';
import { notify } from '../../../store/notices';
import { runTask } from '../../../store/scheduler';
import { toBlob } from '../../export/blobs';
import { saveOutput } from '../../export/save';

/** Gives undefined, and says why, if the result cannot be written. */
async function built<Value>(task: Task<Outcome<Value>>): Promise<Value | undefined> {
  const { value, error } = await runTask(task);
  if (error) notify(error.message);
  return value;
}

export async function saveIntervals(job: Job, content: Output): Promise<void> {
  const file = job.writesEvents ? await built(eventsFile(job, content)) : outputFile(job, content);
  if (file) await saveOutput(file);
}

export async function saveResult(job: Job): Promise<void> {
  if (job.holds === 'intervals') return saveIntervals(job, 'result');
  const table = await built(tableOf(job));
  if (table) await saveOutput(tableFile(job, table));
}

export async function resultBlob(job: Job): Promise<Blob> {
  if (job.writesEvents) return toBlob((await built(eventsFile(job)))?.pieces ?? []);
  const table = await built(tableOf(job));
  return toBlob(table ? writeTable(job, table) : []);
}
