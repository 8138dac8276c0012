import { quoted } from '../../engine/sentence';
import type { OnProgress } from '../dataset/collect';
import { calendarOptionsOf } from '../dataset/dataset';
import { distinctHeadings } from '../dataset/sourceTable';
import { inputErrorOf, type Outcome } from '../errors';
import { NO_COLUMN, type ReadOptions } from '../options';
import { openText } from '../tables/formats';
import type { Opened } from '../text';
import { optionsForEach } from './fileOptions';
import { joinFiles, type Part } from './join';
import { bytesOf, calendarsIn, openCalendars, openSource, type FileBytes } from './open';

/** A file goes by its own name, without its folder, unless another has the same. */
function namesOf(files: (File | FileBytes)[]): string[] {
  const whole = files.map(({ name }) => name);
  // A browser does not say which folder a file is in.
  if (files[0] instanceof Blob) return distinctHeadings(whole);
  const short = whole.map((name) => name.replace(/.*[\\/]/, ''));
  return new Set(short).size === short.length ? short : whole;
}

const isBlank = ({ bytes }: FileBytes): boolean => bytes.every((byte) => byte <= 0x20);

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
  const each = await optionsForEach(files, options);
  const parts: Part[] = [];
  const sheets: string[] = [];
  for (const [index, file] of files.entries()) {
    const { name } = file;
    // All calendars are read over the same dates, so that none is taken to be free where it was not read.
    const earlier =
      calendars[index].length > 0 && parts.findLast(({ dataset }) => dataset.table?.hasEvents);
    const own = { ...each[index], ...(earlier && calendarOptionsOf(earlier.dataset)) };
    const { value, error } = isBlank(file)
      ? openText('', {})
      : await openSource(file, own, onProgress);
    if (error) {
      // A fix that rewrites one file's text would leave the others out.
      const fixes = error.fixes.filter((fix) => !('text' in fix));
      return { error: { ...error, fixes, message: `${quoted(name)}: ${error.message}` } };
    }
    parts.push({ name, dataset: value.dataset });
    if (index === 0) sheets.push(...value.sheets);
  }
  const joined = joinFiles(parts, options);
  // The joined text does not show what its ends mean, unless they are a genome's or lengths.
  const { genome, ends, table } = joined.dataset;
  const implied = genome ? { table: genome } : table?.length === NO_COLUMN && ends && { ends };
  const settled = { ...options, names: each[0].names, ends: undefined, ...implied };
  for (const role of ['group', 'subgroup'] as const)
    if (options.names?.[role] !== undefined) settled[role] = table?.[role];
  return { value: { ...joined, options: settled, sheets, statement: null } };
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
