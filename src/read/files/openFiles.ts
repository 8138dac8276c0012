import { quoted } from '../../engine/sentence';
import type { CalendarFile } from '../calendar/files';
import type { OnProgress } from '../dataset/collect';
import type { Dataset } from '../dataset/dataset';
import { distinctHeadings } from '../dataset/sourceTable';
import { inputErrorOf, InputException, valueOf, type Outcome } from '../errors';
import { NO_COLUMN, type ReadOptions } from '../options';
import { openText } from '../tables/formats';
import { isBundle, type Opened } from '../text';
import { bundleOf, splitBundle } from './bundle';
import { optionsForEach } from './fileOptions';
import { joinFiles } from './join';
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
): Promise<Opened> {
  const found = await Promise.all(files.map(calendarsIn));
  const calendarsCalled = (names: string[]): CalendarFile[] =>
    found.flatMap((own, index) => own.map(({ text }) => ({ name: names[index], text })));
  const names = files.map(({ name }) => name);
  if (found.every(({ length }) => length > 0)) {
    const opened = valueOf(await openCalendars(calendarsCalled(names), options, true));
    return { ...opened, text: bundleOf(files, found) };
  }
  const others = files.filter((_, index) => found[index].length === 0);
  const each = await optionsForEach(others, options);
  const datasets = new Map<FileBytes, Dataset>();
  const ids = distinctHeadings(names);
  if (others.length < files.length)
    (await import('../calendar/read')).withCalendars(calendarsCalled(ids), options, (tableOf) =>
      files.forEach((file, at) => found[at][0] && datasets.set(file, tableOf([ids[at]], {}))),
    );
  const sheets: string[] = [];
  for (const [index, file] of others.entries()) {
    const { value, error } = isBlank(file)
      ? openText('', {})
      : await openSource(file, each[index], onProgress);
    if (error) {
      // A fix that rewrites one file's text would leave the others out.
      const fixes = error.fixes.filter((fix) => !('text' in fix));
      throw new InputException(`${quoted(file.name)}: ${error.message}`, { ...error, fixes });
    }
    datasets.set(file, value.dataset);
    if (index === 0) sheets.push(...value.sheets);
  }
  const parts = files.map((file) => ({ name: file.name, dataset: datasets.get(file) as Dataset }));
  const joined = joinFiles(parts, options);
  // The joined text does not show what its ends mean, unless they are a genome's or lengths.
  const { genome, ends, table } = joined.dataset;
  const implied = genome ? { table: genome } : table?.length === NO_COLUMN && ends && { ends };
  const settled = { ...options, names: each[0].names, ends: undefined, ...implied };
  for (const role of ['group', 'subgroup'] as const)
    if (options.names?.[role] !== undefined) settled[role] = table?.[role];
  const text = joined.text ?? bundleOf(files, found);
  return { ...joined, text, options: settled, sheets, statement: null };
}

/** Reads text, one file, or several files as one table with a column that names the file of each row. */
export async function openFiles(
  source: string | (File | FileBytes)[],
  options: ReadOptions,
  onProgress?: OnProgress,
): Promise<Outcome<Opened>> {
  const given = typeof source === 'string' && isBundle(source) ? splitBundle(source) : source;
  if (typeof given === 'string') return openSource(given, options, onProgress);
  if (given.length === 1) return openSource(given[0], options, onProgress);
  try {
    const files = namesOf(given).map(async (name, index) => ({
      name,
      bytes: await bytesOf(given[index]),
    }));
    return { value: await openSeveral(await Promise.all(files), options, onProgress) };
  } catch (error) {
    return { error: inputErrorOf(error) };
  }
}
