import { unzipSync } from 'fflate';
import { InputException } from '../errors';
import { decodeText } from '../files/decode';
import { MAX_FILE_BYTES, tooManyBytes } from '../limits';

export interface CalendarFile {
  name: string;
  text: string;
}

const CALENDAR_NAME = /^(?!__MACOSX\/).*\.(ics|ical|ifb)$/i;
const [TAB, NEWLINE, RETURN, SPACE] = [9, 10, 13, 32];

/** RFC 5545 warns that a line may be folded inside a character, so such folds are undone first. */
export function decodeCalendar(bytes: Uint8Array): string {
  const mended = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const isFold = bytes[at] === NEWLINE && (bytes[at + 1] === SPACE || bytes[at + 1] === TAB);
    if (isFold && bytes[at + 2] >> 6 === 0b10) length -= Number(bytes[at++ - 1] === RETURN);
    else mended[length++] = bytes[at];
  }
  return decodeText(mended.subarray(0, length)).text;
}

/** The calendars in a zip file, such as Google's export. Any other zip file has none. */
export function calendarsInZip(bytes: Uint8Array): CalendarFile[] {
  let size = 0;
  try {
    const entries = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!CALENDAR_NAME.test(name)) return false;
        if ((size += originalSize) > MAX_FILE_BYTES) throw tooManyBytes(true);
        return true;
      },
    });
    return Object.entries(entries).map(([name, entry]) => ({ name, text: decodeCalendar(entry) }));
  } catch (error) {
    if (error instanceof InputException) throw error;
    if (size > 0) throw new InputException('This zip file of calendars is damaged.');
    return [];
  }
}
