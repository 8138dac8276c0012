import type { ProblemName } from '../checker/names';
import { listingOf, listingSource } from '../engine/listing';
import type { Run } from '../engine/method';
import { runToEnd } from '../engine/task';
import { EMPTY_DOCUMENT } from '../job/document';
import { runJob, type Job } from '../job/job';
import { DEFAULT_SETTINGS } from '../job/settings';
import { lessonOf } from '../lesson/intervals';
import { replaceCode, setProblem } from './checker';
import { useLanguage } from './language';
import { showTab } from './navigation';
import { notify } from './notices';

/** Opens a method's listing in the code check. */
export function editListing(problem: ProblemName, run: Run): void {
  setProblem(problem);
  replaceCode(listingSource(listingOf(run.listing(), useLanguage.getState().language)));
  showTab('check');
}

/** The check knows only the default rule, so the listing comes from a run with default settings. */
export function editIntervalListing(
  problem: ProblemName,
  { operation, rule, settings: { methodId } }: Job,
): void {
  const settings = { ...DEFAULT_SETTINGS, operation, methodId };
  const classic = runToEnd(runJob(EMPTY_DOCUMENT, settings))?.value;
  if (!classic) throw new Error('An empty document must be valid.');
  editListing(problem, lessonOf(classic).run);
  if (rule.name !== classic.rule.name)
    notify('The check uses the classic rule, so this is the listing for “touching”.');
}
