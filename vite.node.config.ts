import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { declarations } from './src/site/declarations.ts';
import { script } from './src/site/script.ts';

const LIBRARY = ['index', 'tables'];
const entryOf = (name: string): string => `src/library/${name}.ts`;

/** QuickJS looks for its WebAssembly beside its script, and a build for Node does not copy it. */
const quickJs: Plugin = {
  name: 'quickjs',
  generateBundle() {
    const fileName = 'emscripten-module.wasm';
    const source = readFileSync(
      `node_modules/@jitl/quickjs-wasmfile-release-sync/dist/${fileName}`,
    );
    this.emitFile({ type: 'asset', fileName, source });
  },
};

// This builds the command, or with `--mode library` the library. Each holds all that it needs
// but the package's own dependencies.
export default defineConfig(({ mode }) => ({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true, external: ['open', 'sirv'] },
  plugins:
    mode === 'library'
      ? LIBRARY.map((name) => declarations(entryOf(name), `${name}.d.ts`))
      : [script(), quickJs],
  build:
    mode === 'library'
      ? {
          ssr: true,
          outDir: 'lib',
          assetsDir: '',
          rolldownOptions: { input: LIBRARY.map(entryOf) },
        }
      : {
          ssr: true,
          outDir: 'bin',
          assetsDir: '',
          rolldownOptions: {
            input: ['src/cli/isomerge.ts', 'src/cli/check/sandbox.worker.ts'],
            // Pyodide also holds code for eval and for sockets, which is never reached.
            external: ['ws'],
            checks: { eval: false, commonJsVariableInEsm: false, pluginTimings: false },
          },
        },
}));
