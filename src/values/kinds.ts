import { roundedTo } from '../engine/intervals/decimal';
import type { Interval } from '../engine/intervals/list';
import type { Formatter } from '../engine/intervals/step';
import { memoizeWeak } from '../engine/memo';
import { hasTimes } from './days';
import type { Kind } from './kind';
import { numberKind } from './numberKind';
import {
  clockKind,
  dateKind,
  dateTimeKind,
  elapsedKind,
  instantKind,
  instantKindIn,
  timeOfDayKind,
} from './timeKinds';
import { HOUR, type KindName } from './value';
import { zoneNamed, type Zone } from './zone';

/** Extends a kind to infinite ends, which every kind writes in the same way. */
export function withOpenEnds(kind: Kind): Kind {
  const open = (value: number): string | undefined =>
    Number.isFinite(value) ? undefined : value < 0 ? '-inf' : 'inf';
  const both =
    (write: Kind['writeEnds']): Kind['writeEnds'] =>
    (interval) => {
      const { start, stop } = interval;
      if (Number.isFinite(stop - start)) return write(interval);
      const [first, last] = [start, stop].map(
        (end) => open(end) ?? write({ start: end, stop: end })[0],
      );
      return [first, last];
    };
  return {
    ...kind,
    write: (value) => open(value) ?? kind.write(value),
    writeEnds: both(kind.writeEnds),
    briefEnds: both(kind.briefEnds),
    writeLength: (length) => (length === Infinity ? 'unbounded' : kind.writeLength(length)),
    precisionOf: (value) => (Number.isFinite(value) ? kind.precisionOf(value) : Infinity),
  };
}

export const KINDS: Record<KindName, Kind> = {
  number: withOpenEnds(numberKind),
  date: withOpenEnds(dateKind),
  datetime: withOpenEnds(dateTimeKind),
  instant: withOpenEnds(instantKind),
  clock: withOpenEnds(clockKind),
  elapsed: withOpenEnds(elapsedKind),
};

export const TIME_OF_DAY = withOpenEnds(timeOfDayKind);

const kindIn = memoizeWeak((zone: Zone) => withOpenEnds(instantKindIn(zone)));

/** Instants are shown by the clocks of a zone, if one is named. */
export function kindOf(name: KindName | null, zoneName: string | null): Kind {
  const zone = name === 'instant' && zoneNamed(zoneName);
  return zone ? kindIn(zone) : KINDS[name ?? 'number'];
}

export function writeTuple(kind: Kind, interval: Interval): string {
  return `(${kind.writeEnds(interval).join(',')})`;
}

export function formatterFor(kind: Kind): Formatter {
  return {
    value: kind.write,
    length: kind.writeLength,
    interval: (interval) => writeTuple(kind, interval),
  };
}

/** The nearest multiple of `step`, as the decimal a person would write, or as a zone's clocks show it. */
export function snap(value: number, step: number, zone?: Zone): number {
  if (zone) {
    const wallTime = snap(zone.toWall(value), step);
    return step > HOUR ? zone.toInstant(wallTime) : wallTime - zone.offsetAt(value);
  }
  const steps = Math.round(value / step);
  if (!Number.isFinite(steps)) return value;
  return roundedTo(steps * step, step) + 0;
}

/** Writes times without their date, if every value in `extent` is on the same date. */
export function briefFormatterFor(kind: Kind, { start, stop }: Interval): Formatter | null {
  if (!hasTimes(kind.name) || kind.write(start).slice(0, 10) !== kind.write(stop).slice(0, 10))
    return null;
  const value = (time: number): string => kind.write(time).replace(/^.* /, '');
  return {
    ...formatterFor(kind),
    value,
    interval: ({ start, stop }) => `(${value(start)},${value(stop)})`,
  };
}
