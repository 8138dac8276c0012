import { DAY, HOUR, MINUTE, SECOND } from './value';

export const DURATION_UNITS = {
  milliseconds: 1,
  seconds: SECOND,
  minutes: MINUTE,
  hours: HOUR,
  days: DAY,
  weeks: 7 * DAY,
};

export type DurationUnit = keyof typeof DURATION_UNITS;

const UNIT_NAMES: [DurationUnit, RegExp][] = [
  ['milliseconds', /^(ms|msecs?|millis(econds?)?)$/],
  ['seconds', /^s(ec(ond)?s?)?$/],
  ['minutes', /^m(in(ute)?s?)?$/],
  ['hours', /^h(ours?|rs?)?$/],
  ['days', /^(d(ays?)?|nights?)$/],
  ['weeks', /^w(eeks?|ks?)?$/],
];

export function unitNamed(word: string): DurationUnit | undefined {
  return UNIT_NAMES.find(([, pattern]) => pattern.test(word))?.[0];
}

/**
 * Reads "90s", "1h 30m", "01:30", "PT1H30M" or "1 day, 2:00:00" as milliseconds. A number with no
 * unit counts in `bareUnit`. Gives null if the text is not a duration, or needs a unit and has none.
 */
export function readDuration(typed: string, bareUnit?: number): number | null {
  // In ISO 8601 an M before the T is a month, which has no fixed length.
  if (/^\s*p[^t]*[ym]/i.test(typed)) return null;
  const text = typed
    .trim()
    .toLowerCase()
    .replace(/^p(.*?)(?:t(.*))?$/, '$1$2')
    .replace(/(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/, (_, h, m, s = 0) => `${h}h${m}m${s}s`);
  let [total, consumed] = [0, 0];
  for (const [whole, amount, word] of text.matchAll(/(\d+(?:\.\d+)?|\.\d+) *([a-z]+|$),? */gy)) {
    const unit = unitNamed(word);
    // In "1h30", the bare number is minutes.
    const bare = word ? undefined : consumed > 0 ? MINUTE : bareUnit;
    total += Number(amount) * ((unit ? DURATION_UNITS[unit] : bare) ?? NaN);
    consumed += whole.length;
  }
  return consumed > 0 && consumed === text.length && total >= 0 ? Math.round(total) : null;
}
