import { overlapsOperation } from '../engine/intervals/overlaps/operation';
import { splitOperation } from '../engine/intervals/split/operation';
import { practiceIntervals } from '../engine/intervals/practice';
import {
  freeOperation,
  intersectOperation,
  subtractOperation,
} from '../engine/intervals/twoPointers/operations';
import { seededRng, type Rng } from '../engine/random';
import { practiceStrings } from '../engine/strings/practice';
import { KINDS, writeTuple } from '../values/kinds';
import { DEFAULT_SETTINGS, type Settings } from '../job/settings';
import type { StringsDocument } from '../lesson/strings';
import { navigate } from './address';
import { replaceInput } from './intervals/input';
import { setSettings, useIntervals } from './intervals/state';
import { setStrings } from './strings';

export interface Example {
  label: string;
  lesson: string;
  open(): void;
}

const freshRng = (): Rng => seededRng(Math.random() * 2 ** 31);

export function openStrings(pair: Partial<StringsDocument>): void {
  navigate(() => setStrings(pair));
}

function strings(a: string, b: string, lesson: string): Example {
  return { label: `${a}/${b}`, lesson, open: () => openStrings({ a, b }) };
}

function intervals(
  list: string,
  second: string,
  lesson: string,
  settings: Partial<Settings> = {},
): Example {
  const open = (): void =>
    navigate(() => {
      // The choices that do not change an example's result stay as the user left them.
      const { gapText, methodId, format, details, showGaps } = useIntervals.getState().settings;
      setSettings({
        ...DEFAULT_SETTINGS,
        gapText,
        methodId,
        format,
        details,
        showGaps,
        ...settings,
      });
      replaceInput(list, second);
    });
  return { label: second ? `${list} + ${second}` : list, lesson, open };
}

export function openRandomStrings(): void {
  openStrings(practiceStrings(freshRng()));
}

export function openRandomIntervals(): void {
  const { list, added } = practiceIntervals(freshRng());
  // Intervals that are all apart have no overlaps, so there the new one joins the list.
  const takesSecond = useIntervals.getState().settings.operation.second !== null;
  const tuples = (takesSecond ? list : [...list, added]).map((interval) =>
    writeTuple(KINDS.number, interval),
  );
  navigate(() =>
    replaceInput(tuples.join(', '), takesSecond ? writeTuple(KINDS.number, added) : ''),
  );
}

export const STRING_EXAMPLES: Example[] = [
  strings('abc', 'xyz', 'Every pair is new'),
  strings('abb', 'xyy', 'A repeat that agrees'),
  strings('sum', 'add', 'Two characters want the same partner'),
  strings('add', 'sum', 'One character wants two partners'),
  strings('ab', 'ba', 'A and B each have their own a and b'),
  strings('ab', 'xyz', 'Different lengths'),
  strings('a A a', 'x-y-x', 'Spaces and case count'),
  strings('🇳🇴👨‍👩‍👧🇳🇴', 'aba', 'An emoji is one character'),
  { label: 'Random', lesson: 'A fresh pair each time', open: openRandomStrings },
];

const ROTA = `room,who,start,end
Studio,Yoga,09:00,10:30
Studio,Choir,10:00,11:15
Hall,Market,08:00,12:00
Studio,Drawing,13:00,14:30
Hall,Lunch,11:30,13:30`;

export const INTERVAL_EXAMPLES: Example[] = [
  intervals('(1,4), (8,10)', '(2,6)', 'The new interval stretches another'),
  intervals('(1,2), (3,7), (8,10)', '(5,8)', 'It bridges two'),
  intervals('(1,5), (7,9)', '(10,11)', 'It meets nothing'),
  intervals('(2,3), (5,6)', '(0,9)', 'It swallows everything'),
  intervals('(1,20), (30,40)', '(5,6)', 'It is swallowed'),
  intervals('(10,12), (2,3), (11,30)', '', 'Unsorted, with no new interval'),
  intervals('(1,3), (5,5)', '(3,4)', 'Back to back and a point, kept apart', { rule: 'overlap' }),
  intervals('1 Mar 2026 – 5 Mar 2026, 9 Mar 2026 – 12 Mar 2026', '', 'Dates, and the days between'),
  { ...intervals(ROTA, '', 'A table with clock times and labels'), label: 'A rota' },
  {
    ...intervals(
      '2026-07-01 to 2026-07-31',
      '2026-07-06 to 2026-07-10, 2026-07-24 to 2026-08-02',
      'Subtract: July, less two holidays',
      { operation: subtractOperation },
    ),
    label: 'Days at work',
  },
  {
    ...intervals(
      '08:00-11:00, 13:00-16:00',
      '09:30-13:30, 15:00-18:00',
      'Intersect: two people’s hours',
      { operation: intersectOperation },
    ),
    label: 'Both in the office',
  },
  {
    ...intervals(
      '09:00-10:30, 10:00-11:15, 11:45-13:00, 14:30-16:30',
      '09:00-17:00',
      'Free slots: an hour when nobody is busy',
      { operation: freeOperation, minText: '60' },
    ),
    label: 'A common free hour',
  },
  {
    ...intervals(
      '09:00-10:30, 09:30-11:00, 10:00-12:00, 11:00-12:30, 13:00-14:00',
      '',
      'Overlaps: the most meetings at once',
      { operation: overlapsOperation },
    ),
    label: 'How many rooms?',
  },
  {
    ...intervals(
      'on duty,start,end\nAna,08:00,13:00\nBen,11:00,16:00\nCleo,12:00,18:00',
      '',
      'Split: a rota, cut at each change',
      { operation: splitOperation },
    ),
    label: 'Who is on duty?',
  },
  { label: 'Random', lesson: 'A fresh problem each time', open: openRandomIntervals },
];
