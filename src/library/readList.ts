import { EMPTY_DOCUMENT, type Source } from '../job/document';
import type { OnProgress } from '../read/dataset/collect';
import { indexOfName } from '../read/errors';
import type { FileBytes } from '../read/files/open';
import { openFiles } from '../read/files/openFiles';
import { COLUMN_OPTIONS, NO_COLUMN, type CalendarContext, type ReadOptions } from '../read/options';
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

/** A list that has been read. A calendar can be read again, once the rest of the job is known. */
export type ReadList = Source &
  Partial<Pick<Opened, 'statement'>> & { reread?(context?: CalendarContext): Promise<ReadList> };

export async function readListInput(
  input: ListInput,
  options: ReadOptions,
  prefix = '',
): Promise<ReadList> {
  const { name, load, onProgress } = input;
  const content = await load();
  const isText = typeof content === 'string';
  const opened = await openFiles(content, options, onProgress);
  const { value, error } = opened;
  const reread =
    (value?.dataset ?? error)?.calendar &&
    ((context?: CalendarContext) =>
      readListInput({ ...input, load: async () => content }, { ...options, context }, prefix));
  // The job reads a typed second list again, like the first. Alone, it may fail for want of that list's
  // date order, or because it is days of the week. A calendar may fail only over the dates first tried.
  if ((prefix && isText && !value?.dataset.table) || (error && reread))
    return {
      ...EMPTY_DOCUMENT.second,
      text: isText ? content : null,
      options,
      parsed: datasetIn(opened),
      reread,
    };
  if (error) throw jobErrorOf(error, !isText && content.length > 1 ? '' : `${name}: `, prefix);
  const { text, sheets, statement, dataset } = value;
  const checked = withColumnsChecked(value, name, prefix);
  return {
    text,
    sheets,
    statement,
    file: null,
    options: checked,
    parsed: { value: dataset },
    reread,
  };
}
