import type { ReadOptionName } from '../read/options';

// The help is kept apart from the options, so that the page does not load it.

export const OPTION_HELP: Record<string, string> = {
  rule: 'When intervals join (default touch)',
  gap: 'The widest space to join across; it implies --rule gap',
  min: 'Leave out shorter results',
  depth: 'How many intervals must overlap (default 2)',
  ends: 'What an end means',
  format: 'How to write the result (default: like the input)',
  details: 'Add the count and labels to a merged or overlapping row, and the peak to a total',
  keep: "Answer in the table's own rows and columns",
  per: "Cut where each period begins, or give each of the table's rows its own total",
  totals: 'Give a total for each group and period',
  lengths: 'End each row with its length',
};

export const READ_HELP: Record<ReadOptionName, string> = {
  start: 'The column of starts',
  end: 'The column of ends',
  length: 'The column of lengths, in place of ends',
  day: 'The column of dates that clock times belong to',
  group: 'Work on each value of this column separately',
  subgroup: 'A second column to group by',
  sheet: 'The sheet of a workbook',
  from: 'The first line of data',
  table: 'Read it as a genome file',
  dates: 'Whether the day or the month comes first',
  year: 'The year of dates that have none',
  clock: 'Whether 1:30 is hours or minutes, then the rest',
  decimal: 'The decimal mark',
  numbers: 'What numbers stand for',
  unit: 'The unit of lengths',
  dash: 'What the last part of T09:00-10:00 is',
  lone: 'What the like of 1,4,8,10 is',
  until: 'Each row of a log lasts until the next of its group',
  blank: 'A missing end is open, or a date alone is a day',
  total: 'What a last row called Total is',
  zone: 'The time zone, such as Europe/Berlin or +10:00',
  zones: "What a calendar's own zone names mean, such as BST=Europe/London",
  between: 'The dates to work on, such as 2026-03-01/2026-04-01',
  events: "Keep a calendar's cancelled, free and declined events too",
  bad: 'Skip the rows that cannot be read',
  reversed: 'Swap the ends that are the wrong way round',
};
