import { bisect } from '../engine/search';
import { DAY, HOUR, MINUTE, SECOND } from './value';

/** A time zone. A wall time is what its clocks show, held as if it were UTC. All are in milliseconds. */
export interface Zone {
  name: string;
  offsetAt(instant: number): number;
  toWall(instant: number): number;
  /** A time that the clocks show twice is the first, and one that they skip has the offset from before. */
  toInstant(wallTime: number): number;
}

export function zoneWith(name: string, offsetAt: Zone['offsetAt']): Zone {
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

/** The offset in a match whose groups are a sign, hours, minutes and seconds. No match is UTC. */
export function offsetIn(match: RegExpExecArray | null): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = match ?? [];
  return (sign === '+' ? 1 : -1) * (+hours * HOUR + +minutes * MINUTE + +seconds * SECOND) + 0;
}

/** Asking the platform is slow, and no zone changes its clocks twice in this long. */
const SPAN = 4 * DAY;

function platformZone(name: string): Zone {
  const format = new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' });
  const ask = (instant: number): number =>
    offsetIn(/GMT(\W)(\d+):(\d+)/.exec(format.format(instant)));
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
  return zoneWith(name, offsetAt);
}

/** An offset is written as +10:00, and none in use is more than 14 hours. */
const OFFSET = /^([-+])(0\d|1[0-4]):([0-5]\d)$/;

function zoneOf(name: string): Zone {
  const offset = OFFSET.exec(name);
  // The platform takes a while to load its zones, and most jobs need none but UTC.
  return offset || name === 'UTC' ? zoneWith(name, () => offsetIn(offset)) : platformZone(name);
}

const zones = new Map<string, Zone>();

/** Takes an offset, or a name that the platform knows. Gives null for anything else. */
export function zoneNamed(name: string | null | undefined): Zone | null {
  try {
    if (name && !zones.has(name)) zones.set(name, zoneOf(name));
  } catch {
    // The platform throws on a name that it does not know.
  }
  return zones.get(name ?? '') ?? null;
}

/** Whether a name can mean only one zone. Any other must be looked up in `zoneNames.ts`. */
export const isPlainZone = (name: string): boolean =>
  (/\/|^UTC$/i.test(name) || OFFSET.test(name)) && zoneNamed(name) !== null;
