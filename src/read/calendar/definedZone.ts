import { quoted } from '../../engine/sentence';
import { DAY } from '../../values/value';
import { offsetIn, zoneWith, type Zone } from '../../values/zone';
import { attempt, InputException } from '../errors';
import { propertiesOf, propertyOf, type Component } from './components';
import { instantOf, momentOf, rulesOf, timesOf, untilOf, type Clock } from './moments';

// A VTIMEZONE, as RFC 5545 §3.6.5 has it. The offset at any time is that of the last onset before it.

interface Onset {
  at: number;
  before: number;
  after: number;
}

const YEAR = 366 * DAY;

function offsetOf(observance: Component, name: string): number {
  const match = /^([-+])(\d\d):?(\d\d)(\d\d)?$/.exec(propertyOf(observance, name));
  if (!match) throw new InputException(`it has no valid ${name}.`);
  return offsetIn(match);
}

/** The onsets of an observance that matter up to `limit`: all that it lists, and the latest of its rules. */
function onsetsOf(observance: Component, limit: number): Onset[] {
  const [before, after] = ['TZOFFSETFROM', 'TZOFFSETTO'].map((name) => offsetOf(observance, name));
  // An onset is written as the clocks showed it just before the change.
  const clock: Clock = { toInstant: (wall) => wall - before };
  const listed = ['DTSTART', 'RDATE']
    .flatMap((name) => propertiesOf(observance, name))
    .map(({ value }) => momentOf({ value: value.split('/')[0], parameters: {} }, () => clock));
  if (!observance.lines.has('DTSTART')) throw new InputException('it has no DTSTART.');
  const repeated = rulesOf(observance, 'RRULE').flatMap((rule) => {
    // Outlook's rules begin in 1601, so a plain yearly one is followed only over its last years.
    const last = Math.min(limit, untilOf(rule, clock).last);
    const start = /COUNT=|INTERVAL=(?!1\b)/.test(rule) ? -Infinity : last - 3 * YEAR;
    return timesOf(rule, listed[0], { start, stop: limit }).map((wall) => ({ wall, clock }));
  });
  return [...listed, ...repeated].map((moment) => ({ at: instantOf(moment), before, after }));
}

/** Gives null if the definition is only a name, as some programs write it. */
export function definedZone(id: string, { parts }: Component): Zone | null {
  const observances = parts.filter(({ name }) => name === 'STANDARD' || name === 'DAYLIGHT');
  if (observances.length === 0) return null;
  const onsetsByYear = new Map<number, Onset[]>();
  function onsetsIn(year: number): Onset[] {
    const { value, error } = attempt(() =>
      observances.flatMap((part) => onsetsOf(part, (year + 1) * YEAR + DAY)),
    );
    if (error)
      throw new InputException(`its time zone, ${quoted(id)}, is badly defined: ${error.message}`);
    return value.sort((one, other) => one.at - other.at);
  }
  return zoneWith(id, (instant) => {
    const year = Math.floor(instant / YEAR);
    const onsets = onsetsByYear.get(year) ?? onsetsIn(year);
    onsetsByYear.set(year, onsets);
    return onsets.findLast(({ at }) => at <= instant)?.after ?? onsets[0].before;
  });
}
