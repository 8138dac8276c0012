import { InputException } from '../errors';
import { MAX_FILE_BYTES, tooManyBytes } from '../limits';

type Bytes = Uint8Array<ArrayBuffer>;

const SLICE = 16 * 1024;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

const isBgzipBlock = (bytes: Uint8Array, from: number): boolean =>
  bytes[from + 3] === 4 && bytes[from + 12] === 0x42 && bytes[from + 13] === 0x43;

/** bgzip ends a file with an empty block, and a block's last four bytes give its unzipped size. */
export const lacksEndMarker = (bytes: Uint8Array): boolean =>
  isGzip(bytes) && isBgzipBlock(bytes, 0) && bytes.subarray(-4).some(Boolean);

/** bgzip writes many gzip members, each naming its own size. Other files give just one part. */
function bgzipBlocks(bytes: Bytes): Bytes[] {
  const blocks: Bytes[] = [];
  for (let from = 0; from < bytes.length;) {
    const size = isBgzipBlock(bytes, from)
      ? (bytes[from + 16] | (bytes[from + 17] << 8)) + 1
      : bytes.length;
    blocks.push(bytes.subarray(from, from + size));
    from += size;
  }
  return blocks;
}

/** Finds the members of any gzip file by unzipping it. fflate does not check them, so it only finds them. */
async function findMembers(bytes: Bytes): Promise<Bytes[]> {
  const { Gunzip } = await import('fflate');
  const offsets = [0];
  let size = 0;
  const stream = new Gunzip((chunk) => (size += chunk.length));
  stream.onmember = (offset) => offsets.push(offset);
  for (let from = 0; from < bytes.length; from += SLICE) {
    stream.push(bytes.subarray(from, from + SLICE), from + SLICE >= bytes.length);
    if (size > MAX_FILE_BYTES) throw tooManyBytes(true);
  }
  return offsets.map((from, at) => bytes.subarray(from, offsets[at + 1]));
}

/** Input is fed in small slices, so that the size limit is checked before too much is unzipped. */
function inSlices(bytes: Bytes): ReadableStream<BufferSource> {
  let from = 0;
  return new ReadableStream({
    pull(controller) {
      if (from >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(from, (from += SLICE)));
    },
  });
}

/** A browser unzips only one member at a time, so each is given to it separately. */
async function unzipMembers(members: Bytes[]): Promise<Bytes> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (const member of members) {
    const reader = inSlices(member).pipeThrough(new DecompressionStream('gzip')).getReader();
    for (let chunk; (chunk = (await reader.read()).value);) {
      size += chunk.length;
      if (size > MAX_FILE_BYTES) {
        await reader.cancel();
        throw tooManyBytes(true);
      }
      chunks.push(chunk);
    }
  }
  const whole = new Uint8Array(size);
  chunks.reduce((offset, chunk) => (whole.set(chunk, offset), offset + chunk.length), 0);
  return whole;
}

export async function gunzip(bytes: Bytes): Promise<Bytes> {
  for (const split of [bgzipBlocks, findMembers]) {
    try {
      return await unzipMembers(await split(bytes));
    } catch (error) {
      if (error instanceof InputException) throw error;
    }
  }
  throw new InputException('Its gzip data is damaged or cut short.');
}
