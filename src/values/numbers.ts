import { exactSum, parseDecimal, toDecimal } from '../engine/intervals/decimal';
import { quoted } from '../engine/sentence';
import type { Locale, Value, ValueError } from './value';

export const NUMBER_PATTERN = String.raw`[-+]?(?:(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?|\.?inf(?:inity)?\b|∞|oo\b)`;

const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const INFINITE = /^[-+]?(\.?inf(inity)?|∞|oo)$/i;
const EITHER_WAY = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const WITH_POINT = /^[-+]?(\d*|[1-9]\d{0,2}((,\d\d)*,\d{3}|([, ']\d{3})+))(\.\d+)?(e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?(\d+|[1-9]\d{0,2}([. ']\d{3})+)(,\d+)?(e[-+]?\d+)?$/i;

/** The decimal mark that a number proves, "either" for the like of 1,234, or null for neither. */
export function decimalEvidence(text: string): 'point' | 'comma' | 'either' | null {
  if (!/[.,]/.test(text)) return null;
  if (EITHER_WAY.test(text)) return 'either';
  if (WITH_POINT.test(text)) return 'point';
  return WITH_COMMA.test(text) ? 'comma' : null;
}

function withoutSeparators(text: string, locale: Locale): string {
  const evidence = decimalEvidence(text);
  const mark = evidence === 'either' ? locale.decimal() : evidence;
  if (mark === 'comma') return text.replace(/[. ']/g, '').replace(',', '.');
  return WITH_POINT.test(text) ? text.replace(/[, ']/g, '') : text;
}

function isHeldExactly(text: string, value: number): boolean {
  const typed = parseDecimal(text);
  return exactSum([typed, toDecimal(-value)]).digits === 0n;
}

export const tooLarge = (text: string): ValueError => ({
  error: `${quoted(text)} is too large to hold exactly. Whole numbers are safe up to 9007199254740992.`,
});

/** Null when the text is no kind of number. */
export function readNumber(text: string, locale: Locale): Value | ValueError | null {
  if (INFINITE.test(text))
    return { kind: 'open', value: text.startsWith('-') ? -Infinity : Infinity };
  const plain = withoutSeparators(text, locale);
  if (!PLAIN.test(plain)) return null;
  // Adding 0 turns -0 into 0.
  const value = Number(plain) + 0;
  if (!Number.isFinite(value)) {
    return { error: `${quoted(text)} is too large to hold exactly: it would become infinite.` };
  }
  if (value === 0) {
    const underflowed = /^[^e]*[1-9]/i.test(plain);
    return underflowed
      ? { error: `${quoted(text)} is too small to hold.` }
      : { kind: 'number', value };
  }
  const huge = Math.abs(value) > Number.MAX_SAFE_INTEGER;
  if ((!huge && plain.length <= 15) || isHeldExactly(plain, value))
    return { kind: 'number', value };
  if (huge) return tooLarge(text);
  return { kind: 'number', value, note: 'roundedDecimals' };
}
