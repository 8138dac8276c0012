import type { Task } from './task';

/** Computes a value once for each object. The value is freed when the object is. */
export function memoizeWeak<Key extends object, Value>(
  make: (key: Key) => Value,
): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Value;
  };
}

const areSame = (first: unknown[], second: unknown[]): boolean =>
  first.every((input, index) => Object.is(input, second[index]));

/** Returns its previous value for as long as the arguments stay the same. */
export function memoizeOne<Inputs extends unknown[], Value>(
  make: (...inputs: Inputs) => Value,
): (...inputs: Inputs) => Value {
  let last: { inputs: Inputs; value: Value } | undefined;
  return (...inputs) => {
    if (!last || !areSame(last.inputs, inputs)) {
      last = { inputs, value: make(...inputs) };
    }
    return last.value;
  };
}

/** Remembers the results of the latest `size` tasks that ran to their end. */
export function memoizeTask<Inputs extends unknown[], Value>(
  start: (...inputs: Inputs) => Task<Value>,
  size = 1,
): (...inputs: Inputs) => Task<Value> {
  let recent: { inputs: Inputs; value: Value }[] = [];
  return function* (...inputs) {
    const known = recent.find((entry) => areSame(entry.inputs, inputs));
    const entry = known ?? { inputs, value: yield* start(...inputs) };
    recent = [entry, ...recent.filter((other) => other !== entry)].slice(0, size);
    return entry.value;
  };
}

/** Runs a task once for all who ask. Whoever is waiting for it moves it on, so any of them can give up. */
export function shared<Value>(task: Task<Value> | null): () => Task<Value> {
  let value: Value;
  return function* () {
    while (task) {
      const progress = task.next();
      // A generator that has ended still holds its variables, so it is let go.
      if (progress.done) [value, task] = [progress.value, null];
      else yield;
    }
    return value;
  };
}

/** Runs a task once for each object. Its result is freed when the object is. */
export function memoizeWeakTask<Key extends object, Value>(
  start: (key: Key) => Task<Value>,
): (key: Key) => Task<Value> {
  const taskOf = memoizeWeak((key: Key) => shared(start(key)));
  return (key) => taskOf(key)();
}
