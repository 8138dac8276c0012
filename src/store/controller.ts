import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import { runToEnd, type Task } from '../engine/task';
import type { Evaluation } from '../read/errors';
import { runFor, runInSlices, TaskSlot } from './scheduler';

/** Pending means that the evaluation in the store is still that of an earlier input. */
export type Status = 'pending' | 'ready' | 'invalid';

export interface Evaluated<Value, Errors> {
  status: Status;
  evaluation: Evaluation<Value, Errors>;
  /** The value of the latest input that had no error. */
  lastGood: Value;
}

/** An evaluation that takes no longer than this is shown in the same frame as its cause. */
const IMMEDIATE_MS = 30;

/**
 * Evaluates a store's state whenever it changes, cancels an evaluation that has been overtaken,
 * and keeps the outcome in a store of its own. The store's initial state must be short and valid.
 */
export function createController<State, Inputs extends unknown[], Value, Errors>(
  source: StoreApi<State>,
  inputsOf: (state: State) => Inputs,
  evaluate: (...inputs: Inputs) => Task<Evaluation<Value, Errors> | null>,
): UseBoundStore<StoreApi<Evaluated<Value, Errors>>> {
  const first = runToEnd(evaluate(...inputsOf(source.getInitialState())));
  if (!first?.value) throw new Error('The first state of a store must be valid.');
  const lastGood = first.value;
  const store = create<Evaluated<Value, Errors>>(() => ({
    status: 'ready',
    evaluation: first,
    lastGood,
  }));
  const slot = new TaskSlot();

  const publish = (evaluation: Evaluation<Value, Errors> | null): void => {
    if (!evaluation) store.setState({ status: 'pending' });
    else if (!evaluation.value) store.setState({ status: 'invalid', evaluation });
    else store.setState({ status: 'ready', evaluation, lastGood: evaluation.value });
  };

  const run = (state: State, before: State): void => {
    if (shallow(inputsOf(state), inputsOf(before))) return;
    slot.run(async (signal) => {
      const task = evaluate(...inputsOf(state));
      const { done, value } = runFor(task, IMMEDIATE_MS);
      publish(done ? value : null);
      if (!done) publish(await runInSlices(task, signal));
    });
  };
  source.subscribe(run);
  run(source.getState(), source.getInitialState());
  return store;
}

/** Resolves once a controller's store is no longer pending. */
export function whenSettled<Value, Errors>(
  store: StoreApi<Evaluated<Value, Errors>>,
): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (store.getState().status === 'pending') return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = store.subscribe(check);
    check();
  });
}
