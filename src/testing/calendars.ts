/** An event from its lines, which are given with spaces between them. */
export const event = (lines: string): string =>
  ['BEGIN:VEVENT', ...lines.split(' '), 'END:VEVENT'].join('\r\n');

export const calendar = (...parts: string[]): string =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', ...parts, 'END:VCALENDAR', ''].join('\r\n');

/** Blanks the two lines of each event that differ from one download to the next. */
export const withoutStamps = (text: string): string => text.replace(/^(UID|DTSTAMP):.*/gm, '$1:');
