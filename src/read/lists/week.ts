import { intervalAt, listOfColumns, type Interval } from '../../engine/intervals/list';
import { quoted } from '../../engine/sentence';
import { plainPunctuation } from '../../values/punctuation';
import { DAY } from '../../values/value';
import { attempt, InputException, type Outcome } from '../errors';
import { note, type Note } from '../note';
import { readList } from './list';

// This reads opening hours, such as "Mon-Fri 09:00-17:00, Sat 10am-2pm".

export interface Week {
  /** The clock ranges of each day, from Monday. */
  hours: Interval[][];
  notes: Note[];
}

/** The hours of a day that is named alone. */
export const WHOLE_DAY: Interval = { start: 0, stop: DAY };

const NAMES = 'mondays tuesdays wednesdays thursdays fridays saturdays sundays'.split(' ');
const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];

const TO = String.raw`\s*(?:-+|\b(?:to|through|thru|until|till)\b)\s*`;
const TIME = String.raw`\d+(?:[:.]\d\d)*(?: ?[ap]\.?m\b\.?)?`;
const TOKEN = new RegExp(
  String.raw`(${TIME})${TO}(${TIME})|(closed|off)\b|(?:and|from|on|open|every)\b|([a-z]+)\.?(?:${TO}([a-z]+)\.?)?|([^\s,:&/.]+?\b|[^\s,:&/.])`,
  'gi',
);

const dayOf = (word: string): number =>
  NAMES.findIndex((name) => word[1] && name.startsWith(word.toLowerCase().replace('weds', 'wed')));

export const namesDay = (text: string): boolean =>
  text.match(/\p{L}+/gu)?.some((word) => dayOf(word) >= 0) ?? false;

function daysFrom(...words: string[]): number[] {
  const [first, last] = words.map((word) => {
    if (dayOf(word) >= 0) return dayOf(word);
    throw new InputException(`${quoted(word)} is not a day of the week, such as Mon or Monday.`);
  });
  return EVERY_DAY.slice(0, ((last - first + 7) % 7) + 1).map((day) => (first + day) % 7);
}

function notHours(text: string): InputException {
  return new InputException(
    `${quoted(text)} is not a clock range, such as 09:00-17:00 or 9am-5pm.`,
  );
}

function hoursFrom(...ends: string[]): Interval {
  const range = ends.join('-').replace(/\.(?=\d)/g, ':');
  const read = attempt(() => readList(range, { clock: 'hhmm' })).value;
  if (read?.kind !== 'clock') throw notHours(range);
  return intervalAt(listOfColumns(read.list), 0);
}

/** Some days with their hours, which may come in either order. */
interface Rule {
  days: number[];
  hours: Interval[];
  isClosed: boolean;
  /** Whether its days came first. */
  leadsWithDays: boolean;
  /** Whether it starts where nothing parts it from the rule before. */
  runsOn: boolean;
}

function rulesIn(text: string): Rule[] {
  const rules: Rule[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const [, start, stop, closed, first, last = first, stray] = match;
    if (stray) throw notHours(text.slice(match.index).trim());
    if (!start && !closed && !first) continue;
    const leadsWithDays = Boolean(first);
    let rule = rules.at(-1);
    const isFull = rule?.days[0] !== undefined && (rule.isClosed || rule.hours.length > 0);
    if (!rule || (isFull && (rule.leadsWithDays === leadsWithDays || closed))) {
      const runsOn = isFull && !/[,\n]\s*$/.test(text.slice(0, match.index));
      rules.push((rule = { days: [], hours: [], isClosed: false, leadsWithDays, runsOn }));
    }
    if (first) rule.days.push(...daysFrom(first, last));
    else if (closed) rule.isClosed = true;
    else rule.hours.push(hoursFrom(start, stop));
  }
  return rules;
}

const SPELT_OUT: [RegExp, string][] = [
  [/\bweekdays?\b/gi, 'Mon-Fri'],
  [/\bweekends?\b/gi, 'Sat-Sun'],
  [/\b(daily|every ?day|24\/7)\b/gi, 'Mon-Sun'],
  [/\b(12 ?)?noon\b/gi, '12pm'],
  [/\b(12 ?)?midnight\b/gi, '12am'],
  [/\b24 hours\b/gi, '00:00-24:00'],
];

export function readWeek(typed: string): Outcome<Week> {
  return attempt(() => {
    const plain = SPELT_OUT.reduce((text, pair) => text.replace(...pair), plainPunctuation(typed));
    const text = plain.replace(/\bPH (off|closed)\b/i, '');
    const notes = text === plain ? [] : [note('publicHolidays')];
    const week = EVERY_DAY.map((): Interval[] => []);
    for (const part of text.split(';')) {
      const earlier = week.map((hours) => hours.length);
      rulesIn(part).forEach(({ days, hours, isClosed, runsOn }, index) => {
        const isBare = !isClosed && hours.length === 0;
        if (days.length === 0 ? index > 0 || isClosed : isBare ? runsOn : isClosed && hours[0])
          throw new InputException(
            'It is not clear which days have which hours. Put a semicolon between them.',
          );
        for (const day of new Set(days.length > 0 ? days : EVERY_DAY)) {
          // In OpenStreetMap's notation, what follows a semicolon overrides what came before it.
          if (earlier[day] && !isClosed) notes.push(note('replacedHours'));
          if (earlier[day] || isClosed) week[day] = [];
          earlier[day] = 0;
          week[day].push(...(isBare ? [WHOLE_DAY] : hours));
        }
      });
    }
    return { hours: week, notes };
  });
}
