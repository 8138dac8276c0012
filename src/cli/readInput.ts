import { open } from 'node:fs/promises';
import { counted } from '../engine/sentence';
import type { InputError } from '../read/errors';
import type { FileBytes } from '../read/files/open';
import { openFiles } from '../read/files/openFiles';
import { MAX_FILE_BYTES, tooManyBytes } from '../read/limits';
import { COLUMN_OPTIONS, type ReadOptions } from '../read/options';
import type { Opened } from '../read/readText';
import type { Source } from '../job/document';
import { CommandError } from './arguments';
import { showProgress, warn } from './terminal';

/** A list from the command line: a file's path, or the text itself. */
export type InputSource = { path: string; also?: string[] } | { text: string; flag: string };

export const nameOf = (input: InputSource): string =>
  'flag' in input ? input.flag : input.path === '-' ? 'standard input' : input.path || '""';

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file. To give a list as text, use -S or -N.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'There is no permission to read it.',
};

async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if ((size += chunk.length) > MAX_FILE_BYTES) throw tooManyBytes(false);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readBytes(path: string): Promise<Buffer<ArrayBuffer>> {
  if (path === '-' && process.stdin.isTTY) warn('Type or paste a list, then press Ctrl+D.');
  if (path === '-') return readStream(process.stdin);
  const file = await open(path);
  try {
    const status = await file.stat();
    if (status.size > MAX_FILE_BYTES) throw tooManyBytes(false);
    // A named pipe has no size to check beforehand.
    return await (status.isFile() ? file.readFile() : readStream(file.createReadStream()));
  } finally {
    await file.close();
  }
}

async function readFile(path: string): Promise<FileBytes> {
  const bytes = await readBytes(path).catch(({ code, message }) => {
    throw new CommandError(`${nameOf({ path })}: ${FILE_ERRORS[code] ?? message}`);
  });
  return { name: path, bytes };
}

/** A message, with the option that stands for each of the page's buttons. */
export function withRemedies({ message, fixes, table }: InputError, prefix: string): string {
  const remedies = fixes.flatMap((fix) => {
    const [options, lead] =
      'settings' in fix
        ? [fix.settings, '']
        : ['options' in fix ? fix.options : fix.equivalent, prefix];
    const words = Object.entries(options ?? {})
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `--${lead}${name} ${value}`);
    return words.length > 0 ? `\n  ${words.join(' ')}  (${fix.label})` : [];
  });
  const columns = table?.columns.map((heading, index) => `${index} ${heading}`).join(', ');
  const choice =
    remedies.length === 0 && table && Math.min(table.start, Math.max(table.end, table.length)) < 0;
  return (
    message +
    remedies.join('') +
    (choice
      ? `\n  Choose with --${prefix}start and --${prefix}end. The columns are: ${columns}`
      : '')
  );
}

/** Reads one list. Its options come back with a number in place of each name. */
export async function readInput(
  input: InputSource,
  options: ReadOptions,
  prefix: string,
): Promise<Opened & { source: Source }> {
  const name = nameOf(input);
  const content =
    'text' in input
      ? input.text
      : await Promise.all([input.path, ...(input.also ?? [])].map(readFile));
  const { value, error } = await openFiles(content, options, (count) =>
    showProgress(`Reading ${name}: ${counted(count, 'interval')}`),
  );
  showProgress('');
  const isSeveral = 'path' in input && input.also !== undefined;
  if (error)
    throw new CommandError(`${isSeveral ? '' : `${name}: `}${withRemedies(error, prefix)}`);
  const { text, sheets, dataset } = value;
  const { names = {}, ...chosen } = value.options;
  if (names.sheet && sheets.length === 0)
    throw new CommandError(`--${prefix}sheet: ${name} is not a workbook.`);
  for (const role of COLUMN_OPTIONS) {
    const column = names[role] ?? chosen[role] ?? -1;
    if (dataset.table && role in names) chosen[role] = dataset.table[role];
    else if (typeof column === 'string' || column >= (dataset.table?.columns.length ?? 0))
      throw new CommandError(
        `--${prefix}${role}: ${name} has no column ${column}. Columns are counted from 0.`,
      );
  }
  const { columns = [], empty = [] } = dataset.table ?? {};
  const blank = COLUMN_OPTIONS.find((role) => empty.includes(chosen[role] ?? -1));
  if (blank) {
    const others = columns.flatMap((heading, index) =>
      empty.includes(index) ? [] : `${index} (${heading})`,
    );
    throw new CommandError(
      `--${prefix}${blank}: column ${chosen[blank]} is empty. The columns are ${others.join(', ')}.`,
    );
  }
  return {
    ...value,
    source: { text, file: null, sheets, options: chosen, parsed: { value: dataset } },
  };
}
