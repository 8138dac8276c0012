import { bisect } from '../engine/search';
import { DAY, MINUTE } from './value';

/** A time zone. A wall time is what its clocks show, held as if it were UTC. All are in milliseconds. */
export interface Zone {
  name: string;
  offsetAt(instant: number): number;
  toWall(instant: number): number;
  /** A time that the clocks show twice is the first, and one that they skip has the offset from before. */
  toInstant(wallTime: number): number;
}

/** Asking the platform is slow, and no zone changes its clocks twice in this long. */
const SPAN = 4 * DAY;

function zoneOf(name: string): Zone {
  const format = new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' });
  const ask = (instant: number): number => {
    const [, sign, hours = 0, minutes = 0] =
      /GMT(\W)(\d+):(\d+)/.exec(format.format(instant)) ?? [];
    return (sign === '+' ? 1 : -1) * (60 * Number(hours) + Number(minutes)) * MINUTE + 0;
  };
  const spans = new Map<number, [before: number, change: number, after: number]>();
  function offsetAt(instant: number): number {
    if (!Number.isFinite(instant)) return 0;
    const from = Math.floor(instant / SPAN) * SPAN;
    let span = spans.get(from);
    if (!span) {
      const [before, after] = [ask(from), ask(from + SPAN)];
      const minutes =
        before === after ? 0 : bisect(0, SPAN / MINUTE, (at) => ask(from + at * MINUTE) !== before);
      spans.set(from, (span = [before, from + minutes * MINUTE, after]));
    }
    return span[instant < span[1] ? 0 : 2];
  }
  return {
    name,
    offsetAt,
    toWall: (instant) => instant + offsetAt(instant),
    toInstant(wallTime) {
      const offsets = [offsetAt(wallTime - DAY), offsetAt(wallTime + DAY)];
      return (
        wallTime - (offsets.find((offset) => offsetAt(wallTime - offset) === offset) ?? offsets[0])
      );
    },
  };
}

const zones = new Map<string, Zone>();

/** Gives null if the platform knows no such zone. */
export function zoneNamed(name: string | null | undefined): Zone | null {
  try {
    if (name && !zones.has(name)) zones.set(name, zoneOf(name));
  } catch {
    // The platform throws on a name that it does not know.
  }
  return zones.get(name ?? '') ?? null;
}
