import { calendarOptionsFrom, EMPTY_DOCUMENT, type Source } from '../job/document';
import { SECOND_PREFIX } from '../job/options';
import type { OnProgress } from '../read/dataset/collect';
import { indexOfName } from '../read/errors';
import type { FileBytes } from '../read/files/open';
import { openFiles } from '../read/files/openFiles';
import { COLUMN_OPTIONS, NO_COLUMN, type ReadOptions } from '../read/options';
import { datasetIn, type Opened } from '../read/text';
import { JobError, jobErrorOf } from './remedies';

/** One of a job's lists. */
export interface ListInput {
  /** What messages call it. */
  name: string;
  /** Gives its text, or its files. */
  load(): Promise<string | FileBytes[]>;
  onProgress?: OnProgress;
}

/** Gives each column that was chosen by name its number, and refuses any that the list lacks. */
function withColumnsChecked(
  { options, sheets, dataset: { table, kind } }: Opened,
  name: string,
  prefix: string,
): ReadOptions {
  const { names = {}, ...chosen } = options;
  const { columns = [], empty = [] } = table ?? {};
  if (names.sheet && sheets.length === 0)
    throw new JobError(`--${prefix}sheet: ${name} is not a workbook.`);
  // An empty array has no columns, so any choice of them is as good as another.
  for (const role of table || kind ? COLUMN_OPTIONS : []) {
    const given = names[role] ?? chosen[role] ?? NO_COLUMN;
    const column =
      typeof given === 'string' && table ? indexOfName('column', given, columns) : given;
    if (typeof column === 'string' || column >= columns.length)
      throw new JobError(
        `--${prefix}${role}: ${name} has no column ${column}. Columns are counted from 0.`,
      );
    if (empty.includes(column)) {
      const others = columns.flatMap((heading, at) =>
        empty.includes(at) ? [] : `${at} (${heading})`,
      );
      throw new JobError(
        `--${prefix}${role}: column ${column} is empty. The columns are ${others.join(', ')}.`,
      );
    }
    if (role in names) chosen[role] = column;
  }
  return chosen;
}

/** Reads a list. `first` is the first list, if this is the second. */
export async function readListInput(
  { name, load, onProgress }: ListInput,
  given: ReadOptions,
  first?: Source,
): Promise<Source & Partial<Pick<Opened, 'statement'>>> {
  const content = await load();
  const isText = typeof content === 'string';
  const head = isText ? content : new TextDecoder().decode(content[0].bytes.subarray(0, 100));
  const options = { ...(first && calendarOptionsFrom(first, name, head)), ...given };
  const opened = await openFiles(content, options, onProgress);
  const { value, error } = opened;
  // The job reads a typed second list again, like the first. Alone, it may fail for want of that list's
  // date order, or because it is days of the week.
  if (first && isText && !value?.dataset.table)
    return { ...EMPTY_DOCUMENT.second, text: content, options, parsed: datasetIn(opened) };
  const prefix = first ? SECOND_PREFIX : '';
  if (error) throw jobErrorOf(error, !isText && content.length > 1 ? '' : `${name}: `, prefix);
  const { text, sheets, statement, dataset } = value;
  const checked = withColumnsChecked(value, name, prefix);
  return { text, sheets, statement, file: null, options: checked, parsed: { value: dataset } };
}
