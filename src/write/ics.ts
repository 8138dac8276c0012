import type { Interval } from '../engine/intervals/list';
import { DAY, type KindName } from '../values/value';

export interface WrittenEvent extends Interval {
  summary: string;
  description?: string;
}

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

/** Writes half-open intervals as a calendar, an event at a time. */
export function* writeCalendar(events: Iterable<WrittenEvent>, kind: KindName): Generator<string> {
  const stamp = moment(Date.now(), 'instant');
  // An import replaces any event with the same UID, so no two downloads may share one.
  const batch = crypto.getRandomValues(new Uint32Array(3)).join('-');
  let count = 0;
  yield 'BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Isomerge//Isomerge//EN\r\n';
  for (const { start, stop, summary, description } of events) {
    const lines = [
      'BEGIN:VEVENT',
      `UID:isomerge-${batch}-${++count}`,
      `DTSTAMP${stamp}`,
      `DTSTART${moment(start, kind)}`,
      // An end must be later than its start.
      stop > start ? `DTEND${moment(stop, kind)}` : 'DURATION:P0D',
      `SUMMARY:${escaped(summary)}`,
      ...(description ? [`DESCRIPTION:${escaped(description)}`] : []),
      'END:VEVENT',
    ];
    yield lines.map(folded).join('');
  }
  yield 'END:VCALENDAR\r\n';
}
