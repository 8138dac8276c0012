import type { Step } from '../method';
import type { Interval } from './list';

/** How values are written. The engine itself sees only numbers. */
export interface Formatter {
  value(value: number): string;
  interval(interval: Interval): string;
  length(length: number): string;
}

export interface IntervalStep extends Step {
  /** The place under the cursor, in the method's own list. */
  index: number | null;
  /** How many items from the front of that list are dealt with. */
  passed: number;
  /** The interval being carried. */
  current: Interval | null;
  /** How many result intervals have been emitted. */
  emitted: number;
  /** The rule's test that this step poses or has just settled. */
  test: { stop: number; start: number; settled: boolean } | null;
  /** Named stretches [from, to) of the list: phases, or the search window. */
  zones: { label: string; from: number; to: number; isWindow?: true }[];
}

export function intervalStep(kind: string, facts: Partial<IntervalStep>): IntervalStep {
  const blank = { index: null, passed: 0, current: null, emitted: 0, test: null, zones: [] };
  return { kind, comparisons: 0, marks: 0, ...blank, ...facts };
}
