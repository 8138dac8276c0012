import type { CellObject, WorkBook } from '@e965/xlsx';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { cellOf, type RawCell } from './workbookCell';

// SheetJS takes most of a minute over a million rows, so the rows of an xlsx sheet are read here
// if all its cells are in the usual form. SheetJS reads the rest of the file, and any other sheet.

/** What SheetJS has read of the parts that cells refer to. Its types leave these out. */
interface XlsxBook extends WorkBook {
  Strings?: { t: string }[];
  Styles?: { CellXf?: { numFmtId?: number }[] };
  SSF?: Record<number, string>;
}

const SHEET_PART = /^xl\/worksheets\/[^/]+\.xml$/;
const [OPENING, CLOSING] = ['<sheetData>', '</sheetData>'];

const FORMULA = String.raw`<f\b[^>]*(?:\/>|>[^<]*<\/f>)`;
const CONTENT = String.raw`(?:${FORMULA})?<v>([^<]*)<\/v>|<is><t\b[^>]*>([^<]*)<\/t><\/is>`;
const ROW_TAGS = String.raw`(?:\s*<\/?row\b[^>]*>)*\s*`;
const CELL = new RegExp(
  String.raw`${ROW_TAGS}<c r="([A-Z]{1,3})([1-9]\d{0,6})"(?: s="(\d+)")?(?: t="(\w+)")?(?: ?\/>|>(?:${CONTENT})?<\/c>)`,
  'y',
);
const ONLY_ROW_TAGS = new RegExp(`^${ROW_TAGS}$`);

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const CODED_CHARACTER = /&#|_x[\da-f]{4}_/i;

/** The file with a name in place of each sheet's rows, and the XML of the rows by that name. */
export function takeRows(bytes: Uint8Array): { bytes: Uint8Array; taken: Map<unknown, string> } {
  const parts = unzipSync(bytes);
  const taken = new Map<unknown, string>();
  for (const path of Object.keys(parts).filter((name) => SHEET_PART.test(name))) {
    const xml = new TextDecoder().decode(parts[path]);
    const [from, to] = [xml.indexOf(OPENING) + OPENING.length, xml.lastIndexOf(CLOSING)];
    if (from < OPENING.length || to < from) continue;
    const name = `rows ${taken.size}`;
    taken.set(name, xml.slice(from, to));
    const row = `<row r="1"><c r="A1" t="str"><v>${name}</v></c></row>`;
    parts[path] = strToU8(xml.slice(0, from) + row + xml.slice(to));
  }
  return { bytes: taken.size > 0 ? zipSync(parts, { level: 0 }) : bytes, taken };
}

/** SheetJS has `decode_col` for this, but it runs a pattern on each call, which slows a long sheet. */
function columnNumber(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = 26 * number + letters.charCodeAt(at) - 64;
  return number - 1;
}

function valueOf(type: string, text: string, { Strings }: XlsxBook): CellObject['v'] {
  const number = text ? Number(text) : NaN;
  if (type === 'n') return Number.isFinite(number) ? number : undefined;
  if (type === 's') return Strings?.[number]?.t;
  if (type === 'b') return text === '1' || text === 'true';
  if (type === 'd' || CODED_CHARACTER.test(text)) return undefined;
  return text.replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);
}

/** Gives null if any cell is not in the usual form. */
export function readRows(xml: string, book: XlsxBook, is1904: boolean): RawCell[][] | null {
  const formats = book.Styles?.CellXf?.map(({ numFmtId = 0 }) => book.SSF?.[numFmtId]);
  const rows: RawCell[][] = [];
  let end = (CELL.lastIndex = 0);
  for (let match; (match = CELL.exec(xml)); end = CELL.lastIndex) {
    const text = match[5] ?? match[6];
    const value = text === undefined ? '' : valueOf(match[4] ?? 'n', text, book);
    if (value === undefined) return null;
    const cell: CellObject = { t: 's', v: value, z: formats?.[+(match[3] ?? 0)] };
    (rows[+match[2] - 1] ??= [])[columnNumber(match[1])] = cellOf(cell, is1904);
  }
  return ONLY_ROW_TAGS.test(xml.slice(end)) ? Array.from(rows, (row = []) => row) : null;
}
