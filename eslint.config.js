import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'src/testing/**'];
const UI_LIBRARIES = ['react', 'react-dom', 'zustand'];

/** A folder of `src` may import only from the folders before it. */
const LAYERS = [
  'engine',
  'notes',
  'values',
  'read',
  'job',
  'answer',
  'advice',
  'write',
  'lesson',
  'checker',
  'store',
  'views',
];

function forbid(name, folders, libraries) {
  const group = [...folders.map((folder) => `**/../${folder}/**`), ...libraries];
  return {
    files: [`src/${name}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group, message: `src/${name} must not depend on a later layer.` }] },
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['bin', 'dist', 'lib', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['src/views/**'], ...reactHooks.configs.flat.recommended },
  {
    files: ['src/**', 'e2e/**'],
    ignores: ['**/*.{test,spec}.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  LAYERS.slice(0, -1).map((name, at) =>
    forbid(name, [...LAYERS.slice(at + 1), 'cli', 'library'], name === 'store' ? [] : UI_LIBRARIES),
  ),
  forbid('cli', ['store', 'views'], UI_LIBRARIES),
  forbid('library', ['checker', 'store', 'views', 'cli'], UI_LIBRARIES),
);
