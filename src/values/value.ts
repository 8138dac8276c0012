import type { PlainCode } from '../notes/wording';

export type KindName = 'number' | 'date' | 'datetime' | 'instant' | 'clock' | 'elapsed';

/** Dates count days from 1970-01-01. The other kinds of time count milliseconds. */
export interface Value {
  /** An open end is infinite, and goes with any kind. */
  kind: KindName | 'open';
  value: number;
  /** For a whole month, its last day. `value` is its first. */
  last?: number;
  note?: PlainCode;
  /** For an instant, the offset from UTC that it was written with. */
  utcOffset?: number;
  error?: never;
}

/** This is returned rather than thrown, because a file may hold a million bad values. */
export interface ValueError {
  error: string;
  /** Whether it could be read as minutes and seconds. */
  mayBeElapsed?: boolean;
}

export type DateOrder = 'dmy' | 'mdy';

/** The date order and decimal mark. Each is looked up only when needed, as it costs a second pass. */
export interface Locale {
  /** `proven` is the only order that the date being read could have, if there is just one. */
  dates(proven?: DateOrder): DateOrder;
  decimal(): 'point' | 'comma';
  /** The year for a date, given as `text`, that has none. */
  year(text: string): number;
  clock?: 'hhmm' | 'mmss';
}

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** What a number may stand for. */
export const NUMBER_MEANINGS = [
  'seconds',
  'milliseconds',
  'days',
  'dates',
  'yyyymmdd',
  'hhmm',
  'plain',
] as const;
export type NumberMeaning = (typeof NUMBER_MEANINGS)[number];
