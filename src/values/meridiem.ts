import { readDateTime } from './dateTime';
import { fixedLocale, plainValue } from './read';

const MARKED = /\d\d?(?:[:.]\d\d){0,2} ?([ap])\.?m\.?$/i;
/** With a leading zero it is a 24-hour time. An hour with no minutes must stand alone. */
const UNMARKED = /(?:^|[ t](?=\d+:))((?:[1-9]|1[0-2])(?::\d\d){0,2})$/i;

export function hasMeridiem(text: string): boolean {
  // Most values end in a digit, and checking that first saves running the pattern on them.
  const last = text.charCodeAt(text.length - 1);
  return (last < 48 || last > 57) && MARKED.test(plainValue(text));
}

const timeOf = (text: string): number => {
  const read = readDateTime(text, fixedLocale());
  return read && read.error === undefined && read.kind === 'clock' ? read.value : NaN;
};

/**
 * In "1:00-2:30 pm", one end's am or pm serves both. Gives the two ends with it written out: in the
 * same half of the day where that keeps them in order, else in the other. Null if none is shared.
 */
export function shareMeridiem(typedStart: string, typedStop: string): [string, string] | null {
  const ends: [string, string] = [plainValue(typedStart), plainValue(typedStop)];
  const marked = ends.findIndex((end) => MARKED.test(end));
  const bare = marked < 0 ? undefined : UNMARKED.exec(ends[1 - marked])?.[1];
  const [time, half] = MARKED.exec(ends[marked]) ?? [];
  // An end with its own date stands alone.
  if (!bare || !time || !half || ends[1] !== (marked === 1 ? time : bare)) return null;
  const known = timeOf(time);
  const halves = half.toLowerCase() === 'p' ? ['pm', 'am'] : ['am', 'pm'];
  const alike = timeOf(bare + halves[0]);
  ends[1 - marked] += halves[Number(marked === 1 ? alike > known : alike < known)];
  return ends;
}
