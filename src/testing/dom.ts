import '@testing-library/jest-dom/vitest';
import { cleanup } from '@testing-library/react';
import { afterEach, vi } from 'vitest';

// jsdom lays nothing out, so pictures keep their default size.
vi.stubGlobal(
  'ResizeObserver',
  vi.fn(function () {
    return { observe() {}, disconnect() {} };
  }),
);
vi.stubGlobal('matchMedia', () => ({ matches: false }));

afterEach(cleanup);
