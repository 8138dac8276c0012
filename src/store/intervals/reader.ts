import { isShortText } from '../../job/document';
import type { OnProgress } from '../../read/dataset/collect';
import type { Outcome } from '../../read/errors';
import type { ReadOptions } from '../../read/options';
import type { Opened } from '../../read/text';
import type { ReadReply, ReadRequest } from './reader.worker';
import { ChunkReceiver } from './workerTransfer';

function readInWorker(
  request: ReadRequest,
  signal: AbortSignal,
  onProgress?: OnProgress,
): Promise<Outcome<Opened>> {
  const worker = new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' });
  const receiver = new ChunkReceiver();
  const reading = new Promise<Outcome<Opened>>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = (event) => {
      event.preventDefault();
      reject(event.message || 'it could not be loaded');
    };
    worker.onmessage = ({ data }: MessageEvent<ReadReply>) => {
      if (signal.aborted) return;
      if ('count' in data) return onProgress?.(data.count);
      if ('chunk' in data) return receiver.add(data.chunk);
      if ('failure' in data) return reject(data.failure);
      if (data.outcome.value) receiver.restore(data.outcome.value.dataset);
      resolve(data.outcome);
    };
    worker.postMessage(request);
  });
  // Ending the worker is the surest way to free the memory that a large file took.
  return reading.finally(() => worker.terminate());
}

/** Reads a short table here, and a file or long text in a worker. The promise rejects only if `signal` aborts. */
export async function readSource(
  source: ReadRequest['source'],
  options: ReadOptions,
  signal: AbortSignal,
  onProgress?: OnProgress,
): Promise<Outcome<Opened>> {
  try {
    if (typeof source === 'string' && isShortText(source))
      return (await import('../../read/tables/formats')).openText(source, options);
    return await readInWorker({ source, options }, signal, onProgress);
  } catch (cause) {
    const message = `The part of the page that reads tables and files stopped: ${cause}. Your input is kept.`;
    return { error: { message, fixes: [{ label: 'Try again', options: {} }] } };
  } finally {
    signal.throwIfAborted();
  }
}
