import { MAX_RECORDED_LINES, MAX_RECORDED_TESTS } from '../../limits';
import type { Recording } from '../../runtime';
import type { RecordedEvent, RecordedTest, RecordedValue } from '../../stepping/recording';
import { logs } from './console';
import { stringify } from './host';
import { isList, show } from './show';

interface Frame {
  id: number;
  name: string;
  /** The readers of the line that is running. */
  readers: Readers;
}

/** For each variable in scope, a function that reads it. */
type Readers = Record<string, () => unknown>;

const events: RecordedEvent[] = [];
const valueIndices = new Map<string, number>();
const ids = new Map<object, number>();
/** The operands so far of each comparison that is being worked out. */
const comparisons: number[][] = [];
let tests: RecordedTest[] = [];
let decision: boolean | undefined;
let isRecording = false;
let frames = 0;
let lines = 0;

/** A getter is the user's code, and running it could change the result. */
const fieldsOf = (value: object): [string, unknown][] =>
  Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([, field]) => 'value' in field && (field.enumerable || !isList(value)))
    .map(([key, field]) => [key, field.value]);

/** An array that is indexed by letters is a map. Listing the keys of a long one would be slow. */
const hasNamedItems = (list: unknown[]): boolean =>
  list.length < 100 && Object.keys(list).some((key) => !/^\d+$/.test(key));

function describe(value: unknown, depth: number): RecordedValue {
  if (typeof value === 'string')
    return value.length > 300 ? { text: show(`${value.slice(0, 300)}…`) } : value;
  if (typeof value === 'boolean' || (typeof value === 'number' && Number.isFinite(value)))
    return value;
  if (typeof value !== 'object' || value === null) return { text: show(value).slice(0, 300) };
  if (depth > 2) return { text: '…' };
  const id = ids.get(value) ?? ids.size;
  ids.set(value, id);
  const inner = (item: unknown): RecordedValue => describe(item, depth + 1);
  if (value instanceof Set)
    return { id, items: [...value].slice(0, 40).map(inner), length: value.size, isSet: true };
  if (isList(value) && !hasNamedItems(value)) {
    const length = Math.min(value.length, depth > 0 || typeof value[0] === 'object' ? 40 : 256);
    const items = Array.from({ length }, (_, index) => inner(value[index]));
    return { id, items, length: value.length };
  }
  const entries = value instanceof Map ? [...value] : fieldsOf(value);
  return {
    id,
    entries: entries.slice(0, 128).map(([key, item]) => [inner(key), inner(item)]),
    length: entries.length,
  };
}

function indexOfValue(value: unknown): number {
  const text = stringify(describe(value, 0));
  const index = valueIndices.get(text) ?? valueIndices.size;
  valueIndices.set(text, index);
  return index;
}

function addEvent(frame: Frame, readers: Readers, details: Partial<RecordedEvent>): void {
  const variables = new Map<string, number>();
  for (const name in { ...frame.readers, ...readers }) {
    // A block's variables have ended by the event after its last line, whose readers still reach them.
    for (const read of [readers[name], frame.readers[name]]) {
      try {
        const value = read();
        if (typeof value !== 'function' && value !== globalThis)
          variables.set(name, indexOfValue(value));
        break;
      } catch {
        // The variable does not exist yet, or no longer does.
      }
    }
  }
  const state = { variables: [...variables], logCount: logs.length, tests, decision };
  events.push({ frame: frame.id, name: frame.name, ...state, ...details });
  [frame.readers, tests, decision] = [readers, [], undefined];
}

/** Instrumented code calls this. */
export const recorder = {
  enter: (name: string): Frame => ({ id: frames++, name, readers: {} }),
  line(line: number, frame: Frame, readers: Readers): void {
    if (!isRecording) return;
    // It throws at every later line too, so no catch block can keep the code going.
    if (++lines > MAX_RECORDED_LINES) throw new Error('Enough lines were recorded.');
    addEvent(frame, readers, { line });
  },
  leave<T>(value: T, frame: Frame, readers: Readers): T {
    if (isRecording) addEvent(frame, readers, { returned: indexOfValue(value) });
    return value;
  },
  operand<T>(isFirst: boolean, value: T): T {
    if (isRecording && isFirst) comparisons.push([]);
    if (isRecording) comparisons.at(-1)?.push(indexOfValue(value));
    return value;
  },
  test<T>(text: string, operators: string[], result: T): T {
    const test = { text, operators, operands: comparisons.pop() ?? [], held: Boolean(result) };
    if (isRecording) tests = [...tests, test].slice(-MAX_RECORDED_TESTS);
    return result;
  },
  decide<T>(result: T): T {
    decision = Boolean(result);
    return result;
  },
  *each<T>(onTurn: () => void, items: Iterable<T>): Generator<T> {
    for (const item of items) {
      yield item;
      onTurn();
    }
  },
};

export function setRecording(isOn: boolean): void {
  isRecording = isOn;
}

export const recording = (): Partial<Recording> =>
  lines > 0 ? { events, values: [...valueIndices.keys()], isCut: lines > MAX_RECORDED_LINES } : {};
