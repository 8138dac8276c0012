import type { Chore } from '../../engine/chore';
import { withCommas } from '../../engine/sentence';
import { notify } from '../../store/notices';
import { complete } from '../../store/pacing';

const PIECES_AT_A_TIME = 2000;
/** Joining blobs into a file costs by their number, not their size. */
const BLOB_LENGTH = 1_000_000;
/** Not far past this, a browser can no longer make the string at all. */
const MAX_COPIED = 250_000_000;

/** Joins pieces of text into chunks, and hands each to `take` for as long as it gives true. */
function* chunking(pieces: Iterable<string>, take: (chunk: string) => boolean): Chore<boolean> {
  let batch: string[] = [];
  for (const piece of pieces) {
    if (batch.push(piece) < PIECES_AT_A_TIME) continue;
    if (!take(batch.join(''))) return false;
    batch = [];
    yield;
  }
  return take(batch.join(''));
}

/** Text for the clipboard. Null, with a notice, if there is too much. */
export async function gatherText(pieces: Iterable<string>): Promise<string | null> {
  let text = '';
  if (await complete(chunking(pieces, (chunk) => (text += chunk).length <= MAX_COPIED)))
    return text;
  notify(`This is more than ${withCommas(MAX_COPIED)} characters, which is too long to copy.`);
  return null;
}

export async function gatherBlobs(pieces: Iterable<string>): Promise<Blob[]> {
  const blobs: Blob[] = [];
  let text = '';
  await complete(
    chunking(pieces, (chunk) => {
      if ((text += chunk).length < BLOB_LENGTH) return true;
      blobs.push(new Blob([text]));
      text = '';
      return true;
    }),
  );
  return [...blobs, new Blob([text])];
}
