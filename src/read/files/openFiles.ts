import { valueAt } from '../../engine/intervals/column';
import { intervalAt, listOfColumns } from '../../engine/intervals/list';
import { quoted } from '../../engine/sentence';
import { KINDS } from '../../values/kinds';
import type { OnProgress } from '../dataset/collect';
import type { Dataset } from '../dataset/dataset';
import { CSV, joinCells, Row } from '../dataset/row';
import { sourceRow } from '../dataset/sourceRows';
import { inputErrorOf, type InputError, type Outcome } from '../errors';
import type { ReadOptions } from '../options';
import { openText, type Opened } from '../readText';
import { bytesOf, calendarsIn, openCalendars, openSource, type FileBytes } from './open';

const FILE = 'file';
const TABS = { delimiter: '\t', hasQuotes: false };

interface Part {
  name: string;
  dataset: Dataset;
}

/** A file goes by its own name, without its folder, unless another has the same. */
function namesOf(files: { name: string }[]): string[] {
  const short = files.map(({ name }) => name.replace(/.*[\\/]/, ''));
  return new Set(short).size === short.length ? short : files.map(({ name }) => name);
}

const headingsOf = ({ table }: Dataset): string[] => table?.columns ?? ['start', 'end'];

/** The rows that were read, with their cells in the order of `headings`. */
function* rowsOf(dataset: Dataset, headings: string[]): Generator<string[]> {
  const { table, rows, list, kind } = dataset;
  const own = headingsOf(dataset).map((heading) => heading.toLowerCase());
  const order = headings.map((heading, column) =>
    own[column] === heading.toLowerCase() ? column : own.indexOf(heading.toLowerCase()),
  );
  const places = new Uint32Array(list.nextId);
  for (let place = 0; place < places.length; place++) places[valueAt(list.ids, place)] = place;
  const reused = new Row();
  for (const [id, place] of places.entries()) {
    const cells =
      (table && sourceRow(rows, id, reused)?.cells()) ??
      KINDS[kind ?? 'number'].writeEnds(intervalAt(listOfColumns(list), place));
    yield order.map((column) => cells[column] ?? '');
  }
}

function disagreement([first, ...others]: Part[]): InputError | undefined {
  const keyOf = ({ dataset }: Part): string =>
    headingsOf(dataset)
      .map((heading) => heading.toLowerCase())
      .sort()
      .join();
  const odd = others.find((part) => keyOf(part) !== keyOf(first));
  const listed = ({ name, dataset }: Part): string =>
    `${quoted(name)} has ${headingsOf(dataset).join(', ')}`;
  return (
    odd && {
      message: `The files must have the same columns. ${listed(first)}, but ${listed(odd)}.`,
      fixes: [],
    }
  );
}

/** The table is written out and read again, so that its text can go in a field and a link like any other. */
function combined(parts: Part[], options: ReadOptions, onProgress?: OnProgress): Outcome<Opened> {
  const { genome, ends, table } = parts[0].dataset;
  const headings = headingsOf(parts[0].dataset);
  const dialect = genome ? TABS : CSV;
  const lines = [(genome ? '#' : '') + joinCells([...headings, FILE], dialect)];
  for (const { name, dataset } of parts)
    for (const cells of rowsOf(dataset, headings)) lines.push(joinCells([...cells, name], dialect));
  const { sheet, ...names } = options.names ?? {};
  const whole = {
    ...options,
    names,
    sheet: undefined,
    from: undefined,
    table: genome ?? undefined,
  };
  const { value, error } = openText(
    lines.join('\n'),
    { ...whole, ends: table ? undefined : (ends ?? undefined) },
    onProgress,
  );
  if (error) return { error };
  const { dataset } = value;
  if (dataset.table) dataset.table.keys = [...new Set([headings.length, ...dataset.table.keys])];
  const own = parts.flatMap(({ name, dataset: { notes } }) =>
    notes.filter((note) => !dataset.notes.includes(note)).map((note) => `${quoted(name)}: ${note}`),
  );
  dataset.notes.push(...own);
  return { value: { ...value, sheets: sheet === undefined ? [] : [sheet] } };
}

async function openSeveral(
  files: FileBytes[],
  options: ReadOptions,
  onProgress?: OnProgress,
): Promise<Outcome<Opened>> {
  const calendars = await Promise.all(files.map(calendarsIn));
  if (calendars.every(({ length }) => length > 0)) {
    const named = calendars.flatMap((found, index) =>
      found.map(({ text }) => ({ name: files[index].name, text })),
    );
    return openCalendars(named, options, true);
  }
  // The column to group by may be the one that only the whole table has.
  const columnNames = Object.entries(options.names ?? {}).filter(
    ([role]) => !role.endsWith('group'),
  );
  const each = {
    ...options,
    group: undefined,
    subgroup: undefined,
    names: Object.fromEntries(columnNames),
  };
  const parts: Part[] = [];
  for (const file of files) {
    const { value, error } = await openSource(file, each, onProgress);
    const { name } = file;
    if (error) {
      // A fix that rewrites one file's text would leave the others out.
      const fixes = error.fixes.filter((fix) => !('text' in fix));
      return { error: { ...error, fixes, message: `${quoted(name)}: ${error.message}` } };
    }
    parts.push({ name, dataset: value.dataset });
  }
  const error = disagreement(parts);
  return error ? { error } : combined(parts, options, onProgress);
}

/** Reads text, one file, or several files as one table with a column that names the file of each row. */
export async function openFiles(
  source: string | (File | FileBytes)[],
  options: ReadOptions,
  onProgress?: OnProgress,
): Promise<Outcome<Opened>> {
  if (typeof source === 'string') return openSource(source, options, onProgress);
  if (source.length === 1) return openSource(source[0], options, onProgress);
  try {
    const files = namesOf(source).map(async (name, index) => ({
      name,
      bytes: await bytesOf(source[index]),
    }));
    return await openSeveral(await Promise.all(files), options, onProgress);
  } catch (error) {
    return { error: inputErrorOf(error) };
  }
}
