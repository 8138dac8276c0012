import type { Input, Pair } from '../report';
import type { Recording } from '../runtime';
import { indicesByList, pointersOf, type Pointer } from './pointers';
import type { RecordedValue } from './recording';
import { stepsOf, withSortsHidden, type CodeStep } from './steps';
import { asPair, asPairs } from './values';

/** A recording, with what the code's text says about how its variables are used. */
export interface Trace {
  steps: CodeStep[];
  values: RecordedValue[];
  /** The pointers at each step. */
  pointers: Pointer[][];
  /** The variables that are used in twos as the ends of an interval. */
  endNames: [start: string, stop: string][];
}

/** A variable that holds intervals, or two variables that hold the ends of one. */
export interface Holder {
  name: string;
  pairs: Pair[];
  isList: boolean;
  isChanged: boolean;
}

const NAME = String.raw`([a-z_$][\w$]*)`;
/** These match `[lo, hi]`, `(lo, hi)` but not `max(lo, hi)`, and `lo, hi` being assigned. */
const TWO_NAMES = [
  String.raw`(?:\[|(?<![\w$])\(|Interval\()\s*${NAME},\s*${NAME}\s*[\])]`,
  String.raw`(?:^\s*|for )${NAME},\s*${NAME}(?:\s*=| in )`,
].map((pattern) => new RegExp(pattern, 'gim'));

function endNamesIn(
  code: string,
  steps: CodeStep[],
  values: RecordedValue[],
  input: Input,
): Trace['endNames'] {
  const ends = new Set<unknown>(input.flat(2));
  const others = new Set([...indicesByList(code).values()].flat());
  const starts = new Set<string>();
  // A counter is often assigned beside an end, and is told apart by taking values that no end has.
  for (const { variables } of steps)
    for (const [name, value] of variables) {
      if (ends.has(values[value])) starts.add(name);
      else if (typeof values[value] === 'number' && values[value] > 0) others.add(name);
    }
  const found = TWO_NAMES.flatMap((pattern) => [...code.matchAll(pattern)])
    .filter(([, start]) => starts.has(start) && !others.has(start))
    .map(([, start, stop]) => `${start},${stop}`);
  return [...new Set(found)].map((names) => names.split(',') as [string, string]);
}

export function traceOf(recording: Recording, code: string, input: Input): Trace {
  const values = recording.values.map((json): RecordedValue => JSON.parse(json));
  const steps = withSortsHidden(stepsOf(recording.events), values, code.split('\n'));
  return {
    steps,
    values,
    pointers: pointersOf(steps, values, code),
    endNames: endNamesIn(code, steps, values, input),
  };
}

export function holdersAt({ steps, values, endNames }: Trace, index: number): Holder[] {
  const { variables, changed } = steps[index];
  const scope = new Map(variables.map(([name, value]) => [name, values[value]]));
  const whole = [...scope].flatMap(([name, value]): Holder[] => {
    const pair = asPair(value);
    const pairs = pair ? [pair] : asPairs(value);
    return pairs ? [{ name, pairs, isList: !pair, isChanged: changed.includes(name) }] : [];
  });
  const split = endNames.flatMap((names): Holder[] => {
    const [start, stop] = names.map((name) => scope.get(name));
    if (typeof start !== 'number' || typeof stop !== 'number') return [];
    const isChanged = names.some((name) => changed.includes(name));
    return [{ name: names.join(', '), pairs: [[start, stop]], isList: false, isChanged }];
  });
  return [...whole, ...split];
}
