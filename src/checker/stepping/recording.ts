// Each runtime records a call in this form.

/** A value as it was at one moment. An object keeps its id, and `length` counts what was left out too. */
export type RecordedValue =
  | number
  | string
  | boolean
  | { text: string }
  | { id: number; items: RecordedValue[]; length: number; isSet?: boolean }
  | { id: number; entries: [key: RecordedValue, value: RecordedValue][]; length: number };

/** A comparison, or any other part of a condition, as it came out. */
export interface RecordedTest {
  text: string;
  operands: number[];
  /** The operators between the operands. A part that compares nothing has none. */
  operators: string[];
  held: boolean;
}

/** The moment before a line runs, or the moment that a function returns. */
export interface RecordedEvent {
  /** Each call has a number of its own. */
  frame: number;
  /** The function's name, which is empty for a callback. */
  name: string;
  line?: number;
  /** Values are given by their place in the recording's list. */
  returned?: number;
  variables: [name: string, value: number][];
  logCount: number;
  /** The last few tests since the event before, and how the whole condition came out if there was one. */
  tests: RecordedTest[];
  decision?: boolean;
}

export interface RecordedSteps {
  events: RecordedEvent[];
  /** Each distinct value, as JSON. */
  values: string[];
  /** Whether the call was stopped because it had run too many lines. */
  isCut: boolean;
}

export const EMPTY_RECORDING: RecordedSteps = { events: [], values: [], isCut: false };
