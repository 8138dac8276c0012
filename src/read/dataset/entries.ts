import type { QuickFix } from '../errors';
import type { DurationUnit } from '../../values/duration';
import type { Scanner } from '../../values/scanner';
import type { KindName, Value, ValueError } from '../../values/value';
import type { BracketCount } from './bracketCount';
import type { Row } from './row';
import type { RowLayout } from './sourceRows';

/** One interval as a reader found it, with its ends still as text. */
export interface Entry {
  start: string;
  stop: string;
  /** What the two ends are, where their cells are typed. */
  values?: (Value | ValueError | undefined)[];
  /** A line, an item number or an offset: whatever its source's `place` understands. */
  at: number;
  group?: string;
  subgroup?: string;
  row?: Row;
  /** The brackets that it was written in, such as "[)". */
  brackets?: string;
  /** Whether it is a row with a date but no times, which may stand for the whole day. */
  hasOnlyDate?: boolean;
  /** What the reader could already see is wrong. */
  error?: string;
}

/** The way in for an interval whose ends are plainly of the list's kind. It needs no `Entry`. */
export interface FastPath {
  scanner: Scanner;
  brackets: BracketCount;
  /** Null until the first interval has been read. */
  kind: KindName | null;
  /** Gives false, and adds nothing, unless the ends are numbers in order. */
  add(start: number, stop: number, group: string, row?: Row, subgroup?: string): boolean;
}

/** Every notation and table is read through this. `forEach` may be called more than once. */
export interface EntrySource {
  /** Visits each entry that `fast` does not take, and stops early if `visit` returns false. */
  forEach(visit: (entry: Entry) => unknown, fast?: FastPath): void;
  place(at: number): string;
  /** How the entries' rows are kept, if they have rows. */
  layout?: RowLayout;
  /** Set if each entry's `stop` is really a duration or size, with any unit and column of starts that the source gives. */
  lengths?: { unit?: DurationUnit; start?: number };
  /** The decimal mark to assume when the values do not show it, or null to ask the user. */
  likelyDecimal(sample: string): 'point' | 'comma' | null;
  /** Where the entry at `at` is in the text, and how to fix it there. */
  inText?(at: number): { offset: number; swap?: QuickFix };
}
