import type { Interval } from '../engine/intervals/list';
import type { KindName } from './value';
import type { Zone } from './zone';

export interface Tick {
  value: number;
  label: string;
}

/** How one kind of value is written, measured and put on an axis. */
export interface Kind {
  name: KindName;
  /** As in "this is a date". */
  noun: string;
  plural: string;
  /** Whether the `integer` rule has a meaning. */
  hasWholeUnits: boolean;
  /** For instants, the zone whose clocks they are shown by, unless that is UTC. */
  zone?: Zone;
  /** The values that can be written. */
  bounds: Interval;
  write(value: number): string;
  writeEnds(interval: Interval): [string, string];
  /** Shorter ends for a bar's face, where the axis supplies the rest. */
  briefEnds(interval: Interval): [string, string];
  writeLength(length: number): string;
  /** Null when the text is not a length. */
  readLength(text: string): number | null;
  lengthExample: string;
  /** The finest unit that it takes to write this value. */
  precisionOf(value: number): number;
  /** The step that a drag moves in, given the zoom and the precision of the data. */
  snapStep(unitsPerPixel: number, precision: number): number;
  /** At most about `count` round values in the view. */
  ticks(view: Interval, count: number, precision: number): Tick[];
}

/** A step narrower than this many pixels is too hard to hit with a pointer. */
export const SNAP_PIXELS = 5;
