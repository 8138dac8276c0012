import type { CalendarFile } from '../calendar/files';
import type { OnProgress } from '../dataset/collect';
import {
  indexOfName,
  inputErrorOf,
  InputException,
  type InputError,
  type Outcome,
} from '../errors';
import { MAX_FILE_BYTES, tooManyBytes } from '../limits';
import { note } from '../note';
import type { ReadOptions } from '../options';
import { openText } from '../tables/formats';
import { isCalendar, type Opened } from '../text';
import { decodeText } from './decode';
import { gunzip, isGzip, lacksEndMarker } from './gunzip';

const BED_NAME = /\.(bed\d*|bedgraph|narrowpeak|broadpeak)(\.b?gz)?$/i;

const GFF_NAME = /\.(gff\d?|gtf)(\.b?gz)?$/i;

/** The options that a file's name stands for. */
export const impliedBy = (name: string): ReadOptions =>
  BED_NAME.test(name) ? { table: 'bed' } : GFF_NAME.test(name) ? { table: 'gff' } : {};

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean =>
  magic.every((byte, index) => bytes[index] === byte);

/** Ranks a sheet's error by how likely it is that the sheet holds the data. */
function sheetScore({ table, fixes }: InputError): number {
  if (table && table.start >= 0) return 2;
  return Number(Boolean(table) || fixes.length > 0);
}

/** The chosen sheet or, with none chosen, the first visible one with a start and an end column. */
async function openWorkbook(
  bytes: Uint8Array<ArrayBuffer>,
  options: ReadOptions,
): Promise<Outcome<Opened>> {
  const sheets = (await import('./workbook')).readSheets(bytes);
  const names = sheets.map(({ name }) => name);
  const visible = [...sheets.keys()].filter((sheet) => !sheets[sheet].isHidden);
  const name = options.names?.sheet;
  const chosen = name === undefined ? options.sheet : indexOfName('sheet', name, names);
  let best: InputError | undefined;
  for (const sheet of chosen === undefined ? visible : [chosen]) {
    const { text = '', cells, notes: sheetNotes = [] } = sheets[sheet]?.read() ?? {};
    const { value, error } = openText(text, { ...options, sheet }, undefined, cells);
    if (value?.dataset.kind) {
      const { notes } = value.dataset;
      notes.push(...sheetNotes);
      if (names.length > 1) notes.push(note('oneSheet', names[sheet], names.length));
      return { value: { ...value, sheets: names } };
    }
    const found = error ?? { message: 'No intervals were found in it.', fixes: [] };
    if (!best || sheetScore(found) > sheetScore(best))
      best = { ...found, workbook: { sheet, names } };
    if (sheetScore(found) === 2) break;
  }
  return { error: best ?? { message: 'It has no sheets.', fixes: [] } };
}

export async function openCalendars(
  files: CalendarFile[],
  options: ReadOptions,
  isJoined = false,
): Promise<Outcome<Opened>> {
  return (await import('../calendar/read')).readCalendars(files, options, isJoined);
}

/** A file that is already in memory. Its name may say what format it is. */
export interface FileBytes {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export async function bytesOf(file: File | FileBytes): Promise<Uint8Array<ArrayBuffer>> {
  if (!('arrayBuffer' in file)) return file.bytes;
  if (file.size > MAX_FILE_BYTES) throw tooManyBytes(false);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputException(
      'It could not be read. It may have been moved or changed: open it again.',
    );
  });
  return new Uint8Array(buffer);
}

const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);

/** This is enough of a file to tell whether it is a calendar. */
const HEAD_BYTES = 4000;

/** The calendar that a file is, or those in it if it is a zip. */
export async function calendarsIn({ name, bytes }: FileBytes): Promise<CalendarFile[]> {
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
  // A calendar in UTF-16 has a zero byte beside each letter.
  if (!isZip(bytes) && !isCalendar(head.replace(/[\0\ufffd]/g, ''))) return [];
  const { calendarsInZip, decodeCalendar } = await import('../calendar/files');
  return isZip(bytes) ? calendarsInZip(bytes) : [{ name, text: decodeCalendar(bytes) }];
}

async function openBytes(
  { name, bytes: raw }: FileBytes,
  options: ReadOptions,
  onProgress?: OnProgress,
): Promise<Outcome<Opened>> {
  const bytes = isGzip(raw) ? await gunzip(raw) : raw;
  const calendars = await calendarsIn({ name, bytes });
  if (calendars.length > 0) return openCalendars(calendars, options);
  if (isZip(bytes) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
    return openWorkbook(bytes, options);
  if (startsWith(bytes, 0x25, 0x50, 0x44, 0x46)) return openText('%PDF-', options);
  const { text, notes } = decodeText(bytes);
  if (lacksEndMarker(raw)) notes.push(note('cutBgzip'));
  if (!/\S/.test(text)) throw new InputException('It is empty.');
  const outcome = openText(text, options, onProgress);
  outcome.value?.dataset.notes.push(...notes);
  return outcome;
}

/** Reads text or a file of any supported kind. Bad input gives an error value, not an exception. */
export async function openSource(
  source: string | File | FileBytes,
  options: ReadOptions,
  onProgress?: OnProgress,
): Promise<Outcome<Opened>> {
  try {
    if (typeof source === 'string')
      return isCalendar(source)
        ? await openCalendars([{ name: '', text: source }], options)
        : openText(source, options, onProgress);
    const bytes = await bytesOf(source);
    return await openBytes(
      { name: source.name, bytes },
      { ...impliedBy(source.name), ...options },
      onProgress,
    );
  } catch (error) {
    return { error: inputErrorOf(error) };
  }
}
