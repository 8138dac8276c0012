import { runToEnd } from '../engine/task';
import { EMPTY_DOCUMENT, sourceOfText, type IntervalsDocument } from '../job/document';
import { runJob, type Job } from '../job/job';
import { DEFAULT_SETTINGS, type Settings } from '../job/settings';
import type { ReadOptions } from '../read/options';
import { readText } from '../read/tables/formats';
import { downloadOf } from '../write/file';

export function documentOf(
  text: string,
  secondText = '',
  options: ReadOptions = {},
): IntervalsDocument {
  return {
    ...EMPTY_DOCUMENT,
    given: { ...sourceOfText(text, options), parsed: readText(text, options) },
    second: { ...sourceOfText(secondText), parsed: readText(secondText) },
  };
}

export function jobOf(doc: IntervalsDocument, settings: Partial<Settings> = {}): Job {
  const evaluation = runToEnd(runJob(doc, { ...DEFAULT_SETTINGS, ...settings }));
  if (!evaluation?.value) throw new Error(JSON.stringify(evaluation?.errors));
  return evaluation.value;
}

export const copiedFrom = (job: Job, isGaps = false): string =>
  [...runToEnd(downloadOf(job, isGaps)).text()].join('');
