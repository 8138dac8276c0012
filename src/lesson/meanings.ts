import type { Ends } from '../engine/intervals/ends';
import type { RuleName } from '../engine/intervals/rules';
import type { Kind } from '../values/kind';

// These word the rules and the ends for the kind of value at hand.

export const ruleNames = ({ name }: Kind): Record<RuleName, string> => ({
  touch: name === 'date' ? 'sharing a day' : 'touching',
  integer: name === 'number' ? 'adjacent integers' : 'consecutive days',
  overlap: 'overlapping',
  gap: 'within a gap',
});

const GAP_MEANING = 'Two intervals join when the space between them is no more than the gap.';

export function ruleMeaning(rule: RuleName, { name }: Kind): string {
  if (rule === 'gap') return GAP_MEANING;
  if (name === 'number')
    return {
      touch:
        'Two intervals join when they share a point, so (1,2) and (2,7) do, but (1,2) and (3,7) do not.',
      integer: 'Two intervals join when no whole number lies between them, so (1,2) and (3,7) do.',
      overlap:
        'Two intervals join only when they overlap, so back-to-back (1,2) and (2,7) stay apart.',
    }[rule];
  const moment = name === 'date' ? 'on the day that' : 'just as';
  return {
    touch: `Two intervals join if they overlap, or if one starts ${moment} the other ends.`,
    integer: 'Two intervals also join if one starts on the day after the other ends.',
    overlap: `Two intervals join only if they overlap. One that starts ${moment} another ends stays apart.`,
  }[rule];
}

export function endMeanings({ name }: Kind): Record<Ends, string> {
  if (name === 'number')
    return {
      closed: 'closed: (1,4) holds 4, and is 3 long',
      counted: 'counted: (1,4) holds 4, and is 4 long',
      'half-open': 'half-open: (1,4) lacks 4, and is 3 long',
    };
  const isDate = name === 'date';
  return {
    closed: isDate
      ? 'closed: the last day is held, but not counted'
      : 'closed: back to back is a clash',
    counted: 'counted: the last day is included',
    'half-open': isDate
      ? 'half-open: the last day is left out'
      : 'half-open: back to back is no clash',
  };
}
