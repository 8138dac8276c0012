import { open } from 'node:fs/promises';
import { counted } from '../engine/sentence';
import type { ListInput } from '../library/readList';
import type { FileBytes } from '../read/files/open';
import { MAX_FILE_BYTES, tooManyBytes } from '../read/limits';
import { CommandError } from './arguments';
import { showProgress, warn } from './terminal';

const nameOf = (path: string): string => (path === '-' ? 'standard input' : path || '""');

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
    throw new CommandError(`${nameOf(path)}: ${FILE_ERRORS[code] ?? message}`);
  });
  return { name: path, bytes };
}

/** A list in one file or several. A dash stands for standard input. */
export function listInFiles(...paths: string[]): ListInput {
  const name = nameOf(paths[0]);
  return {
    name,
    load: () => Promise.all(paths.map(readFile)),
    onProgress: (count) => showProgress(`Reading ${name}: ${counted(count, 'interval')}`),
  };
}
