import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let the site work under any sub-path.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  test: {
    // Generous, so that a busy machine never fails a test: speed is the benchmark's business.
    testTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['src/**/*.test.ts'], setupFiles: 'src/testing/seed.ts' },
      },
      {
        extends: true,
        test: {
          name: 'components',
          include: ['src/**/*.test.tsx'],
          environment: 'jsdom',
          setupFiles: 'src/testing/dom.ts',
        },
      },
    ],
  },
});
