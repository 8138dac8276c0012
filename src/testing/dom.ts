import '@testing-library/jest-dom/vitest';
import { act, cleanup } from '@testing-library/react';
import { afterEach, vi } from 'vitest';
import { openFiles } from '../read/files/openFiles';
import type { ReadRequest } from '../store/intervals/reader.worker';
import { extractChunks } from '../store/intervals/workerTransfer';

// jsdom lays nothing out, so pictures keep their default size.
vi.stubGlobal(
  'ResizeObserver',
  vi.fn(function () {
    return { observe() {}, unobserve() {}, disconnect() {} };
  }),
);
vi.stubGlobal('matchMedia', () => ({ matches: false }));

// Nor has it workers, so the reader's work is done here, a moment later.
vi.stubGlobal(
  'Worker',
  class {
    onmessage?: (event: unknown) => void;
    terminate(): void {}
    async postMessage({ source, options }: ReadRequest): Promise<void> {
      const outcome = await openFiles(source, options);
      for (const chunk of outcome.value ? extractChunks(outcome.value.dataset) : []) {
        this.onmessage?.({ data: { chunk } });
      }
      act(() => this.onmessage?.({ data: { outcome } }));
    }
  },
);

afterEach(cleanup);
