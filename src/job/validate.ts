import type { InputLane } from '../engine/intervals/picture';
import { makeRule, type Rule } from '../engine/intervals/rules';
import { memoizeOne, memoizeWeak } from '../engine/memo';
import { quoted } from '../engine/sentence';
import type { Dataset } from '../read/dataset/dataset';
import type { Evaluation, InputError, QuickFix } from '../read/errors';
import type { Kind } from '../values/kind';
import type { Settings } from './settings';

export type FieldErrors = Partial<Record<InputLane | 'rule' | 'gap' | 'min' | 'depth', InputError>>;

const errorSaying = (message: string, ...fixes: QuickFix[]): InputError => ({ message, fixes });

const firstFraction = memoizeWeak(({ list, precision }: Dataset): number | undefined => {
  if (precision >= 1) return undefined;
  for (const piece of [...list.starts.pieces, ...list.stops.pieces]) {
    for (let at = 0; at < piece.length; at++) if (piece[at] % 1) return piece[at];
  }
  return undefined;
});

function fractionError(dataset: Dataset): InputError | undefined {
  const value = firstFraction(dataset);
  if (value === undefined) return undefined;
  return errorSaying(
    `${value} is not a whole number, and the rule “adjacent integers” needs whole numbers.`,
    { label: 'Join when touching', settings: { rule: 'touch' } },
  );
}

/** Says why the `integer` rule cannot be used on these values, if it cannot. */
function integerErrors(list: Dataset, second: Dataset, kind: Kind): FieldErrors | undefined {
  if (!kind.hasWholeUnits) {
    return {
      rule: errorSaying(
        `Joining what is adjacent needs whole numbers or whole days, and these are ${kind.plural}.`,
        { label: 'Join within a gap', settings: { rule: 'gap' } },
      ),
    };
  }
  const errors = { given: fractionError(list), second: fractionError(second) };
  return errors.given || errors.second ? errors : undefined;
}

function lengthError(name: string, text: string, kind: Kind): InputError {
  const cause = text.trim() ? `${quoted(text)} is not a ${name}` : `The ${name} is empty`;
  return errorSaying(`${cause}. Give a length of 0 or more, such as ${kind.lengthExample}.`);
}

export interface RuleParameters {
  rule: Rule;
  min: number;
  depth: number;
}

const ruleOf = memoizeOne(makeRule);

/** Reads and checks the settings that this operation uses. */
export function readParameters(
  { operation: { options }, rule, gapText, minText, depthText }: Settings,
  [list, second]: Dataset[],
  kind: Kind,
): Evaluation<RuleParameters, FieldErrors> {
  const usesRule = options.includes('rule');
  const gap = usesRule && rule === 'gap' ? kind.readLength(gapText) : 0;
  if (gap === null) return { errors: { gap: lengthError('gap', gapText, kind) } };
  const min = options.includes('min') && minText.trim() ? kind.readLength(minText) : 0;
  if (min === null) return { errors: { min: lengthError('length', minText, kind) } };
  const depth = options.includes('depth') ? Number(depthText) : 1;
  if (!Number.isInteger(depth) || depth < 1) {
    const message = `${quoted(depthText)} is not a depth. Give a whole number of 1 or more.`;
    return { errors: { depth: errorSaying(message) } };
  }
  const errors = usesRule && rule === 'integer' && integerErrors(list, second, kind);
  return errors ? { errors } : { value: { rule: ruleOf(rule ?? 'touch', gap), min, depth } };
}
