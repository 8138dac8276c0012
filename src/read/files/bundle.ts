import { withPlainLineEnds } from '../../values/punctuation';
import type { CalendarFile } from '../calendar/files';
import { attempt } from '../errors';
import { MAX_FIELD_LENGTH } from '../limits';
import { decodeText } from './decode';
import type { FileBytes } from './open';

// Several small files as one text, for a field or a link. Each follows a line that names it, as `head` prints them.

const NAME_LINE = /(?:^|\n)==> (.+) <==(?:\n|$)/;

export function splitBundle(text: string): FileBytes[] {
  const [, ...parts] = withPlainLineEnds(text).split(NAME_LINE);
  return Array.from({ length: parts.length / 2 }, (_, at) => ({
    name: parts[2 * at],
    bytes: new TextEncoder().encode(parts[2 * at + 1]),
  }));
}

/** Gives null if the files are too long, are not text, or would not come apart again as they are. */
export function bundleOf(files: FileBytes[], calendars: CalendarFile[][]): string | null {
  if (files.reduce((sum, { bytes }) => sum + bytes.length, 0) > MAX_FIELD_LENGTH) return null;
  const texts = files.map(({ bytes }, at) =>
    calendars[at].length === 1
      ? calendars[at][0].text
      : attempt(() => decodeText(bytes).text).value,
  );
  const text = files
    .map(({ name }, at) => `==> ${name} <==\n${withPlainLineEnds(texts[at] ?? '')}\n`)
    .join('');
  const isWhole = !texts.includes(undefined) && splitBundle(text).length === files.length;
  return isWhole && text.length <= MAX_FIELD_LENGTH ? text : null;
}
