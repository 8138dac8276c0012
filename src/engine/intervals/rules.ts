import { exactSum, toDecimal } from './decimal';
import type { Ends } from './ends';

export const RULE_NAMES = ['touch', 'integer', 'overlap', 'gap'] as const;
export type RuleName = (typeof RULE_NAMES)[number];

export interface Rule {
  name: RuleName;
  gap: number;
  /** Whether an interval that begins at `start` joins an earlier one that ends at `stop`. */
  joins(stop: number, start: number): boolean;
}

/** Doubles decide most cases. Cases within rounding error use exact decimal arithmetic. */
function withinGap(stop: number, start: number, gap: number): boolean {
  const excess = start - stop - gap;
  if (!Number.isFinite(excess)) return excess < 0;
  const scale = Math.abs(start) + Math.abs(stop) + gap;
  if (Math.abs(excess) > 4 * Number.EPSILON * scale) return excess < 0;
  const whole = Number.isInteger(start) && Number.isInteger(stop) && Number.isInteger(gap);
  if (whole && scale <= Number.MAX_SAFE_INTEGER) return excess <= 0;
  return exactSum([start, -stop, -gap].map(toDecimal)).digits <= 0n;
}

export function makeRule(name: RuleName, gap = 0): Rule {
  const tests: Record<RuleName, Rule['joins']> = {
    touch: (stop, start) => start <= stop,
    // Subtracting stays exact where adding 1 to a huge stop would round.
    integer: (stop, start) => start - stop <= 1,
    overlap: (stop, start) => start < stop,
    gap: (stop, start) => withinGap(stop, start, gap),
  };
  return { name, gap, joins: tests[name] };
}

export const TOUCH = makeRule('touch');

/** The ends that a rule implies, where the source does not say. */
export const ENDS_BY_RULE: Partial<Record<RuleName, Ends>> = {
  integer: 'counted',
  overlap: 'half-open',
};
