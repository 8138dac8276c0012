import type { Ends } from '../engine/intervals/ends';
import { NUMBER_MEANINGS } from '../values/value';

/**
 * What the user can say about how to read a list. Links and the command's flags both come
 * from here. An option takes a column, a number, some text or one of a few words. It is not used
 * on input that lacks what it `needs`.
 */
export const READ_OPTIONS = {
  start: { takes: 'column', needs: 'table' },
  end: { takes: 'column', needs: 'table' },
  length: { takes: 'column', needs: 'noEnd' },
  day: { takes: 'column', needs: 'table' },
  group: { takes: 'column', needs: 'table' },
  subgroup: { takes: 'column', needs: 'group' },
  sheet: { takes: 'sheet' },
  from: { takes: 'line', needs: 'table' },
  table: { takes: ['bed', 'gff'] },
  dates: { takes: ['dmy', 'mdy'] },
  year: { takes: 'year' },
  clock: { takes: ['hhmm', 'mmss'] },
  decimal: { takes: ['point', 'comma'] },
  numbers: { takes: NUMBER_MEANINGS },
  unit: {
    takes: ['milliseconds', 'seconds', 'minutes', 'hours', 'days', 'weeks'],
    needs: 'length',
  },
  dash: { takes: ['end', 'offset'] },
  lone: { takes: ['pairs', 'points'], needs: 'list' },
  until: { takes: ['next'], needs: 'points' },
  blank: { takes: ['open', 'day'] },
  total: { takes: ['skip', 'data'], needs: 'table' },
  zone: { takes: 'zone', needs: 'instants' },
  zones: { takes: 'names', needs: 'calendar' },
  between: { takes: 'range', needs: 'dates' },
  events: { takes: ['all'], needs: 'calendar' },
  bad: { takes: ['skip'] },
  reversed: { takes: ['swap'] },
} as const;

export type ReadOptionName = keyof typeof READ_OPTIONS;
type Takes<Name extends ReadOptionName> = (typeof READ_OPTIONS)[Name]['takes'];

export type ColumnOption = {
  [Name in ReadOptionName]: Takes<Name> extends 'column' ? Name : never;
}[ReadOptionName];

export const READ_OPTION_NAMES = Object.keys(READ_OPTIONS) as ReadOptionName[];
export const COLUMN_OPTIONS = READ_OPTION_NAMES.filter(
  (name): name is ColumnOption => READ_OPTIONS[name].takes === 'column',
);

/** The columns that say when a row is. */
export const TIME_COLUMNS = ['start', 'end', 'length', 'day'] as const;

export const NO_COLUMN = -1;

/** Anything that is not given here is detected. */
export type ReadOptions = {
  [Name in ReadOptionName]?: Takes<Name> extends 'zone' | 'names' | 'range'
    ? string
    : Takes<Name> extends string
      ? number
      : Takes<Name>[number];
} & {
  /** The columns and the sheet that were given by name instead of by number. */
  names?: Partial<Record<ColumnOption | 'sheet', string>>;
  /** What the ends meant in the text that this one was rewritten from. */
  ends?: Ends;
  /** The range that was read of that text. */
  rewrittenFor?: string;
  context?: CalendarContext;
};

/** What the rest of a job says about how to read a calendar. The calendar's own options come first. */
export interface CalendarContext {
  zone?: string;
  between?: string;
  events?: 'all';
  zones?: string;
  /** The dates of the other list, to read over if a repeat never ends. */
  dates?: string;
  /** Whether the calendars of the two lists differ in their own zones. */
  hasSeveralZones?: true;
}

/** How the calendars in a list were read, or were being read when an error came up. */
export interface CalendarReading {
  zone: string;
  /** Null if they were read whole. */
  between: string | null;
  /** Whether a repeat never ends. */
  isEndless: boolean;
  /** Each calendar's name, and the zone that it has as its own, which may be blank. */
  names: string[];
  ownZones: string[];
}

/** How a table was read: the column that has each role, and what was passed over. */
export interface TableReading extends Record<ColumnOption, number> {
  /** BED, CSV, JSON and so on. */
  type: string;
  columns: string[];
  /** The columns that have neither a heading nor a cell. */
  empty: number[];
  /** The columns that look as if they say whose each row is, the likeliest first. */
  keys: number[];
  /** Whether each row has one value and no end. `start` and `end` are then the same column. */
  isPoints?: boolean;
  /** In such a table, the column that looks as if it holds a state, such as on or off. */
  state?: number;
  /** Whether each row was made to last until the next. */
  isLog?: boolean;
  /** What the table counts in: line, row or item. */
  unit: string;
  /** The first line, row or item of data. */
  from: number;
  /** The first rows of data, with long cells cut short. A table that an edit wrote has none. */
  preview?: { at: number; cells: string[] }[];
  /** Such as "2 comment lines". */
  leftOut: string[];
  /** Whether its rows, or some of them, are the events of a calendar. */
  hasEvents?: boolean;
  /** How each file was read, if it joins several. A list has null. */
  parts?: (TableReading | null)[];
  /** Whether these are the columns that an edit wrote, and no longer those of the source's rows. */
  isRewritten?: true;
}

export const columnsInUse = (reading: TableReading): number[] =>
  COLUMN_OPTIONS.map((role) => reading[role]);
