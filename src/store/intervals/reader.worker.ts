import type { Outcome } from '../../read/errors';
import { openFiles } from '../../read/files/openFiles';
import type { ReadOptions } from '../../read/options';
import type { Opened } from '../../read/text';
import { buffersOf, extractChunks, type Chunk } from './workerTransfer';

export interface ReadRequest {
  source: string | File[];
  options: ReadOptions;
}

export type ReadReply =
  { count: number } | { chunk: Chunk } | { outcome: Outcome<Opened> } | { failure: string };

function reply(message: ReadReply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

self.onmessage = async ({ data: { source, options } }: MessageEvent<ReadRequest>) => {
  try {
    const outcome = await openFiles(source, options, (count) => reply({ count }));
    const dataset = outcome.value?.dataset;
    for (const chunk of dataset ? extractChunks(dataset) : []) reply({ chunk });
    reply({ outcome }, dataset && buffersOf(dataset));
  } catch (error) {
    reply({ failure: String(error) });
  }
};
