import { runToEnd } from '../engine/task';
import type { ReadOptions } from '../read/options';
import { readText } from '../read/readText';
import { EMPTY_DOCUMENT, sourceOfText, type IntervalsDocument } from '../job/document';
import { runJob, type Job } from '../job/job';
import { writeGroups } from '../write/file';
import { DEFAULT_SETTINGS, type Settings } from '../job/settings';

export function documentOf(
  text: string,
  secondText = '',
  options: ReadOptions = {},
): IntervalsDocument {
  const list = { ...sourceOfText(text, options), parsed: readText(text, options) };
  return {
    ...EMPTY_DOCUMENT,
    given: list,
    second: { ...sourceOfText(secondText), parsed: readText(secondText) },
  };
}

export function jobOf(doc: IntervalsDocument, settings: Partial<Settings> = {}): Job {
  const evaluation = runToEnd(runJob(doc, { ...DEFAULT_SETTINGS, ...settings }));
  if (!evaluation?.value) throw new Error(JSON.stringify(evaluation?.errors));
  return evaluation.value;
}

export function downloadOf(job: Job): string {
  return [...writeGroups(job)].join('');
}
