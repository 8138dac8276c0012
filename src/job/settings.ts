import type { Ends } from '../engine/intervals/ends';
import type { IntervalMethod, Operation } from '../engine/intervals/operation';
import { OPERATIONS } from '../engine/intervals/operations';
import type { RuleName } from '../engine/intervals/rules';
import type { PeriodName } from '../values/days';
import type { AnswerKind, Format } from './formats';

/** What the user chose, apart from the input itself. */
export interface Settings {
  operation: Operation;
  /** Null until the user chooses one. Intervals then join when they touch. */
  rule: RuleName | null;
  gapText: string;
  minText: string;
  depthText: string;
  /** An id that the operation does not have means its first method. */
  methodId: string;
  /** Null follows the notation that was typed. */
  format: Format | null;
  /** Null leaves it to the source, the rule and the kind of value. */
  ends: Ends | null;
  /** An older way to choose the ends of dates, which links may still use. */
  lastDayCounts: boolean | null;
  details: boolean;
  showGaps: boolean;
  /** Whether the result is made of the table's own rows. */
  keep: 'rows' | null;
  per: PeriodName | null;
  totals: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  operation: OPERATIONS[0],
  rule: null,
  gapText: '0',
  minText: '',
  depthText: '2',
  methodId: OPERATIONS[0].methods[0].id,
  format: null,
  ends: null,
  lastDayCounts: null,
  details: false,
  showGaps: false,
  keep: null,
  per: null,
  totals: false,
};

export function answerKindOf({ operation, keep, totals }: Settings): AnswerKind {
  return totals ? 'totals' : keep && operation.rows ? 'rows' : 'intervals';
}

export function methodOf({ operation: { methods }, methodId }: Settings): IntervalMethod {
  return methods.find(({ id }) => id === methodId) ?? methods[0];
}
