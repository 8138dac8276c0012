import { INPUT_LANES, type InputLane } from '../../engine/intervals/picture';
import type { IntervalsDocument, Source } from '../../job/document';
import { datasetIn } from '../../read/text';
import { resetPlayer } from '../player';
import { TaskSlot } from '../scheduler';
import { redone, undone, withChange, type History } from './history';
import { readSource } from './reader';
import { setOpening, useIntervals } from './state';
import { releaseView, resetViewport, select } from './viewport';

// Every change to the document goes through this file.

const { getState, setState } = useIntervals;

const parsing = { given: new TaskSlot(), second: new TaskSlot() };
export const fileOpening = { given: new TaskSlot(), second: new TaskSlot() };

export function cancelOpening(field: InputLane): void {
  fileOpening[field].cancel();
  setOpening(field);
}

async function parseField(field: InputLane, source: Source, signal: AbortSignal): Promise<void> {
  if (source.parsed) return;
  const parsed = datasetIn(await readSource(source.text ?? '', source.options, signal));
  setState(({ doc }) => ({ doc: { ...doc, [field]: { ...source, parsed } } }));
}

function show(history: History): void {
  const before = getState().doc;
  setState({ ...history, drag: null });
  resetPlayer();
  for (const field of INPUT_LANES) {
    const source = history.doc[field];
    if (source === before[field]) continue;
    cancelOpening(field);
    parsing[field].run((signal) => parseField(field, source, signal));
  }
}

/** Makes a change that Undo can take back. */
export function commit(change: Partial<IntervalsDocument>, gesture?: string): void {
  show(withChange(getState(), change, gesture));
}

export function endGesture(): void {
  setState({ gesture: null });
}

function travel(history: History | undefined): void {
  if (!history) return;
  const [before, after] = [getState().doc, history.doc];
  show(history);
  select(null);
  const isSameAxis =
    (after.group ?? before.group) === before.group &&
    after.given.file === before.given.file &&
    after.given.parsed?.value?.kind === before.given.parsed?.value?.kind;
  if (isSameAxis) releaseView();
  else resetViewport();
}

export const undo = (): void => travel(undone(getState()));
export const redo = (): void => travel(redone(getState()));
