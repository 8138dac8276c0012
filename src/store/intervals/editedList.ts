import type { Dataset } from '../../formats/dataset';
import { rewrite, rewrittenTable } from '../../formats/rewrite';
import { writeInterval } from '../../formats/write';
import { notify } from '../notices';
import { commit } from './history';
import { currentScene, type Scene } from './scene';
import { NO_FILE, useIntervals, type Work } from './state';

/** A list that was too large for the field goes back into it once it is this short. */
const FIELD_SIZED = 500;

/** N may lean on S for its date order or its unit, which an edited S no longer supplies. */
function selfContainedN({ newText, options }: Work, scene: Scene): string {
  const { problem, dataset, kind, notation } = scene;
  const leans = dataset.style.dates || options.numbers;
  return leans && problem.added ? writeInterval(problem.added.interval, kind, notation) : newText;
}

/** Whether the text holds rows or columns that were read past, and so are not written again. */
function holdsMore({ options }: Work, { table }: Dataset, columns: number): boolean {
  return Boolean(
    options.bad || (table && (table.leftOut.length || table.columns.length > columns)),
  );
}

/** Makes a list that was edited on the timeline the new S, and writes it into the field. */
export function commitList(edited: Dataset, change: Partial<Work> = {}): void {
  const { work } = useIntervals.getState();
  const scene = currentScene();
  const { length } = edited.list.starts;
  const dataset = { ...edited, notes: [], style: {}, kind: length > 0 ? edited.kind : null };
  const isSummary = work.text === null && length > FIELD_SIZED;
  const table = isSummary ? null : rewrittenTable(dataset);
  commit({
    ...(isSummary ? {} : { ...NO_FILE, text: rewrite(dataset, scene.kind) }),
    outcome: { value: { ...dataset, table } },
    newText: selfContainedN(work, scene),
    ...change,
  });
  if (!isSummary && holdsMore(work, edited, table?.columns.length ?? 2)) {
    notify(
      'The text was rewritten with just its groups, ends and labels. Undo brings the rest back.',
    );
  }
}
