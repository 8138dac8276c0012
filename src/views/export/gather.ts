import { breathe } from '../../store/pacing';

const PIECES_AT_A_TIME = 5000;

/** Joins pieces of text into chunks, without freezing the page however many there are. */
async function* chunksOf(pieces: Iterable<string>): AsyncGenerator<string> {
  let batch: string[] = [];
  for (const piece of pieces) {
    if (batch.push(piece) < PIECES_AT_A_TIME) continue;
    yield batch.join('');
    batch = [];
    await breathe();
  }
  yield batch.join('');
}

export async function gatherText(pieces: Iterable<string>): Promise<string> {
  let text = '';
  for await (const chunk of chunksOf(pieces)) text += chunk;
  return text;
}

export async function gatherBlobs(pieces: Iterable<string>): Promise<Blob[]> {
  const blobs: Blob[] = [];
  for await (const chunk of chunksOf(pieces)) blobs.push(new Blob([chunk]));
  return blobs;
}
