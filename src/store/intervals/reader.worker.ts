import type { ReadOptions } from '../../formats/dataset';
import { openSource, type Opened } from '../../formats/files/open';
import type { Outcome } from '../../formats/trouble';

export interface ReadRequest {
  job: number;
  source: string | File;
  options: ReadOptions;
}

export type ReadReply = { job: number } & (
  { count: number } | { outcome: Outcome<Opened> } | { failure: string }
);

function reply(message: ReadReply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

function buffersOf({ dataset: { list, labels } }: Opened): Transferable[] {
  const columns = [list.starts, list.stops, list.ids, list.ascendingStops];
  const arrays = [...columns.map(({ source }) => source), ...(labels ? [labels.ends] : [])];
  return arrays.map(({ buffer }) => buffer as ArrayBuffer);
}

self.onmessage = async ({ data: { job, source, options } }: MessageEvent<ReadRequest>) => {
  try {
    const outcome = await openSource(source, options, (count) => reply({ job, count }));
    reply({ job, outcome }, outcome.value && buffersOf(outcome.value));
  } catch (error) {
    reply({ job, failure: String(error) });
  }
};
