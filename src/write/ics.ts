import type { Answer } from '../answer/table';
import { lastUnitOf } from '../engine/intervals/ends';
import { intervalAt, type IntervalList } from '../engine/intervals/list';
import { counted } from '../engine/sentence';
import { forEachInBatches } from '../engine/task';
import { textOf } from '../read/dataset/row';
import { InputException } from '../read/errors';
import { writeTuple } from '../values/kinds';
import { DAY, SECOND, type KindName } from '../values/value';
import type { Writer } from './writer';

const MAX_LINE_BYTES = 75;

/** Escapes what RFC 5545 gives a meaning to, and replaces the control characters that it forbids. */
function escaped(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|[\n\u2028\u2029]/g, '\\n')
    .replace(/(?!\t)\p{Cc}/gu, ' ');
}

/** Folds a line between characters, never inside one. */
function folded(line: string): string {
  let [text, bytes] = ['', 0];
  for (const character of line) {
    const code = character.codePointAt(0) ?? 0;
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if ((bytes += size) > MAX_LINE_BYTES) [text, bytes] = [`${text}\r\n `, 1 + size];
    text += character;
  }
  return `${text}\r\n`;
}

const digitsOf = (time: number): string => new Date(time).toISOString().replace(/[-:]|\..*/g, '');

function moment(value: number, kind: KindName): string {
  if (kind === 'date') return `;VALUE=DATE:${digitsOf(value * DAY).slice(0, 8)}`;
  return `:${digitsOf(value)}${kind === 'instant' ? 'Z' : ''}`;
}

const titleOf = ({ labelAt, groups, groupAt, noun }: Answer, row: number): string =>
  labelAt?.(row) || groups?.[groupAt(row)] || noun[0].toUpperCase() + noun.slice(1);

/** The lines that a row's other cells give to its event. */
function describe({ columns, rowAt }: Answer, row: number): string[] {
  return rowAt(row).flatMap((cell, place) => {
    const { name, type } = columns[place] ?? {};
    if (type === 'count') return Number(cell) ? counted(Number(cell), 'interval') : [];
    if (Array.isArray(cell)) return cell;
    return type === 'cell' && textOf(cell) ? `${name}: ${textOf(cell)}` : [];
  });
}

/** Each row is an event. */
export const ics: Writer = {
  extensionOf: () => 'ics',
  type: 'text/calendar',
  check({ kind, intervals, length }) {
    const unit = kind.name === 'date' ? 1 : SECOND;
    return forEachInBatches(length, (row) => {
      const interval = intervalAt(intervals as IntervalList, row);
      if (interval.start % unit === 0 && interval.stop % unit === 0) return;
      const flaw = Number.isFinite(interval.stop - interval.start)
        ? 'a fraction of a second'
        : 'an open end';
      throw new InputException(
        `${writeTuple(kind, interval)} has ${flaw}, which a calendar cannot hold. Choose another format.`,
      );
    });
  },
  layoutOf(answer) {
    const stamp = moment(Date.now(), 'instant');
    // An import replaces any event with the same UID, so no two downloads may share one.
    const batch = crypto.getRandomValues(new Uint32Array(3)).join('-');
    function rowAt(row: number): string {
      const { start, stop: last } = intervalAt(answer.intervals as IntervalList, row);
      const [stop, description] = [
        last + lastUnitOf(answer.ends),
        describe(answer, row).join('\n'),
      ];
      const lines = [
        'BEGIN:VEVENT',
        `UID:isomerge-${batch}-${row + 1}`,
        `DTSTAMP${stamp}`,
        `DTSTART${moment(start, answer.kind.name)}`,
        // An end must be later than its start.
        stop > start ? `DTEND${moment(stop, answer.kind.name)}` : 'DURATION:P0D',
        `SUMMARY:${escaped(titleOf(answer, row))}`,
        ...(description ? [`DESCRIPTION:${escaped(description)}`] : []),
        'END:VEVENT',
      ];
      return lines.map(folded).join('');
    }
    const open = 'BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Isomerge//Isomerge//EN\r\n';
    return { open, rowAt, between: '', close: 'END:VCALENDAR\r\n' };
  },
};
