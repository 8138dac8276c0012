import type { Task } from '../engine/task';
import type { CalendarReading, ReadOptionName, ReadOptions, TableReading } from './options';

/** A button that answers a question or corrects an error. */
export type QuickFix = { label: string } &
  /** `secondOptions` are for the second list, where a fix to the first needs a change to both. */
  (
    | { options: ReadOptions; secondOptions?: ReadOptions }
    /** `equivalent` has the same effect as the new text, for where the text cannot be changed. */
    | { text: string; equivalent?: ReadOptions }
    /** These settings have the names that they have in a link. */
    | { settings: Record<string, string> }
  );

/** Why some input cannot be read. It is plain data so that a worker can send it. */
export interface InputError {
  message: string;
  fixes: QuickFix[];
  /** The option that settles it, if it is a question. */
  asks?: ReadOptionName;
  /** Where in the text it is. */
  offset?: number;
  /** How the table was being read, so that the user can choose otherwise. */
  table?: TableReading;
  calendar?: CalendarReading;
  /** Which sheet it is in, and what others there are. */
  workbook?: { sheet: number; names: string[] };
}

export type Outcome<Value> = { value: Value; error?: never } | { value?: never; error: InputError };

/** What several fields come to: a value to show, or what is wrong with each. */
export type Evaluation<Value, Errors> =
  { value: Value; errors?: never } | { value?: never; errors: Errors };

/** Thrown inside the readers, and turned back into its `details` at their edge. */
export class InputException extends Error {
  readonly details: InputError;

  constructor(message: string, details: Partial<InputError> = {}) {
    super(message);
    this.details = { fixes: [], ...details, message };
  }
}

export function inputErrorOf(error: unknown): InputError {
  if (error instanceof InputException) return error.details;
  throw error;
}

export function valueOf<Value>({ value, error }: Outcome<Value>): Value {
  if (error) throw new InputException(error.message, error);
  return value;
}

export function attempt<Value>(read: () => Value): Outcome<Value> {
  try {
    return { value: read() };
  } catch (error) {
    return { error: inputErrorOf(error) };
  }
}

export function* attemptTask<Value>(task: Task<Value>): Task<Outcome<Value>> {
  try {
    return { value: yield* task };
  } catch (error) {
    return { error: inputErrorOf(error) };
  }
}

export function placeIn(text: string, offset: number, unit = 'line'): string {
  const before = text.slice(0, offset);
  let line = 1;
  for (let at = 0; (at = before.indexOf('\n', at) + 1) > 0;) line++;
  return `${unit} ${line}, character ${offset - before.lastIndexOf('\n')}`;
}

/** Where a line, counted from 1, begins. */
export function lineStart(text: string, line: number): number {
  let offset = 0;
  for (let passed = 1; passed < line; passed++) offset = text.indexOf('\n', offset) + 1;
  return offset;
}

/** The place of a name among the names of columns or sheets. Case matters only where it must. */
export function indexOfName(noun: string, name: string, names: string[]): number {
  const index = names.includes(name)
    ? names.indexOf(name)
    : names.findIndex((other) => other.trim().toLowerCase() === name.toLowerCase());
  if (index >= 0) return index;
  throw new InputException(`There is no ${noun} "${name}". There are: ${names.join(', ')}.`);
}

export function located(place: string, cause: string): string {
  return `${place[0].toUpperCase()}${place.slice(1)}: ${cause}`;
}
