import { InputException } from '../errors';
import { note, type Note } from '../note';

function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** Without a mark, UTF-16 shows in the zero byte beside each digit and comma. */
function unmarkedEncoding(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 1000);
  const zeros = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > head.length / 8) return 'utf-16le';
  return zeros(0) > head.length / 8 ? 'utf-16be' : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // In one call, some runtimes take a short cut that reads Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decodeUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Text from bytes, with a note where the encoding had to be assumed. */
export function decodeText(bytes: Uint8Array): { text: string; notes: Note[] } {
  const wide = markedEncoding(bytes) ?? unmarkedEncoding(bytes);
  const sure = wide ? decodeAs(wide, bytes) : decodeUtf8(bytes);
  const text = sure ?? decodeAs('windows-1252', bytes);
  if (text.includes('\0')) {
    throw new InputException(
      'It is not text. Use CSV, TSV, BED, JSON or a workbook, with text saved as UTF-8 or UTF-16.',
    );
  }
  const notes = sure === null ? [note('encoding')] : [];
  // A doubled byte-order mark and DOS's end-of-file mark are not content.
  const from = text.startsWith('\ufeff') ? 1 : 0;
  return { text: text.slice(from, text.endsWith('\x1a') ? -1 : undefined), notes };
}
