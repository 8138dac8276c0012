import type { InputError } from './errors';

// These name input that is not read for what it is, in place of an error about its first line.

const HEAD_LENGTH = 4000;

const FORMATS: [RegExp, string][] = [
  [
    /^\s*WEBVTT\b|^\[Script Info\]|^\s*(\d+:)?\d\d:\d\d[,.]\d{3} +--> +\d/m,
    'These are subtitles, which are not read. Paste just their times, one range a line, such as 00:00:01.5-00:00:04.',
  ],
  [
    /^##fileformat=VCF|^@(HD\tVN|SQ\tSN):/m,
    'This is a VCF or SAM file, which is not read. Convert it to BED first, for example with BEDOPS.',
  ],
  [/^%PDF-/, 'This is a PDF, which is not read. Copy the table out of it, and paste that.'],
  [
    /^\s*<(\?xml|!doctype|html|table)\b/i,
    'This is HTML or XML, which is not read. Open it in a browser or a spreadsheet, copy the table, and paste that.',
  ],
];

const IP_ADDRESS =
  /(?<![\d.])\d{1,3}(\.\d{1,3}){3}(?![\d]|\.\d)|\b[\da-f]{1,4}(:[\da-f]{1,4})*::|\b([\da-f]{1,4}:){7}/i;

export function unsupportedFormat(text: string): InputError | undefined {
  const message = FORMATS.find(([pattern]) => pattern.test(text.slice(0, HEAD_LENGTH)))?.[1];
  return message ? { message, fixes: [] } : undefined;
}

/** Call this only after reading has failed, since a good table may have addresses in other columns. */
export function unsupportedValues(text: string): InputError | undefined {
  const lines = text
    .slice(0, HEAD_LENGTH)
    .split('\n')
    .filter((line) => /\d/.test(line));
  const withAddress = lines.filter((line) => IP_ADDRESS.test(line));
  const hasOtherValues = withAddress.some((line) =>
    /\d{4}-\d\d-|\b\d\d?:\d\d\b(?!:[:\da-f]{3})/.test(line),
  );
  if (2 * withAddress.length <= lines.length || hasOtherValues) return undefined;
  return {
    message:
      'These are IP addresses, which are not read. An IPv4 address works once it is converted to a whole number.',
    fixes: [],
  };
}
