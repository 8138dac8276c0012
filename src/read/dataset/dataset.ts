import type { Ends } from '../../engine/intervals/ends';
import { sortIntervals, type GroupedList } from '../../engine/intervals/grouped';
import type { Suggestion } from '../errors';
import type { ReadOptions, TableReading } from '../options';
import type { KindName } from '../../values/value';
import type { SourceRows } from './sourceRows';

export const FORMATS = ['tuples', 'json', 'csv', 'tsv'] as const;
export type Format = (typeof FORMATS)[number];

/** This comes between the two parts of a subgroup's name. */
export const SUBGROUP_SIGN = ' · ';

export type Genome = NonNullable<ReadOptions['table']>;

export interface Dataset {
  list: GroupedList;
  /** Null when the list is empty, unless it is a range of a calendar. */
  kind: KindName | null;
  /** The finest unit that the values use. */
  precision: number;
  /** Null when the list is not grouped. */
  groups: string[] | null;
  /** Null unless it is a table. */
  rows: SourceRows | null;
  /** The output format nearest to what was typed. */
  notation: Format;
  notes: string[];
  suggestions: Suggestion[];
  /** What an end means, where the source has a convention of its own. */
  ends: Ends | null;
  /** The options about values that were given or detected, where they mattered. */
  locale: Pick<ReadOptions, 'dates' | 'decimal' | 'numbers' | 'year' | 'clock'>;
  table: TableReading | null;
  /** The genome format that the list was read from, if any. */
  genome: Genome | null;
  /** The distinct offsets from UTC that instants were written with, in milliseconds. */
  utcOffsets: number[];
  /** The name of the time zone in force, and for a calendar the range of dates that was read. */
  zone: string | null;
  between: string | null;
  /** Set if it was repeated over another list's days: the clock ranges of each day, or `weekly`. */
  repeats?: GroupedList | 'weekly';
}

export const EMPTY_DATASET: Dataset = {
  list: sortIntervals([]),
  kind: null,
  precision: Infinity,
  groups: null,
  rows: null,
  notation: 'tuples',
  notes: [],
  locale: {},
  table: null,
  genome: null,
  suggestions: [],
  ends: null,
  utcOffsets: [],
  zone: null,
  between: null,
};
