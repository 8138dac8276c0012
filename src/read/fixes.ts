import type { Dataset } from './dataset/dataset';
import type { Outcome, QuickFix } from './errors';
import type { ReadOptions } from './options';

type Read = (text: string, options: ReadOptions) => Outcome<Dataset>;

/** Keeps only the fixes that work, or that lead through at most `depth` more questions to one that does. */
export function withWorkingFixes(
  outcome: Outcome<Dataset>,
  [text, options]: Parameters<Read>,
  read: Read,
  depth = 2,
): Outcome<Dataset> {
  const after = (fix: QuickFix): Parameters<Read> =>
    'text' in fix
      ? [fix.text, options]
      : [text, { ...options, ...('options' in fix && fix.options) }];
  if (outcome.value) {
    const notes = outcome.value.notes.flatMap((note) => {
      const fixes = note.fixes?.filter((fix) => !read(...after(fix)).error);
      return fixes?.length === 0 ? [] : { ...note, fixes };
    });
    return { value: { ...outcome.value, notes } };
  }

  const { error } = outcome;
  const tried = error.fixes.map((fix) => ({ fix, next: read(...after(fix)) }));
  const working = tried.filter(({ next }) => !next.error);
  const leadsOn = ({ fix, next }: (typeof tried)[number]): unknown =>
    depth > 0 && withWorkingFixes(next, after(fix), read, depth - 1).error?.fixes.length;
  const fixes = (working.length > 0 ? working : tried.filter(leadsOn)).map(({ fix }) => fix);
  // If every answer to a question fails, the user needs to know why.
  const cause = fixes.length === 0 && error.asks && tried[0]?.next.error?.message;
  const message = cause ? `${error.message} No answer reads all of it. ${cause}` : error.message;
  return { error: { ...error, message, fixes } };
}
