import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const FILES = readdirSync('src', { recursive: true })
  .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
  .map((name) => join('src', name));

function importsOf(file) {
  const paths = readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']*)'/g);
  return [...paths].flatMap(([, path]) =>
    ['.ts', '.tsx']
      .map((end) => join(dirname(file), path + end))
      .filter((to) => FILES.includes(to)),
  );
}

test('no file imports itself, however indirectly', () => {
  const done = new Set();
  const visit = (file, chain) => {
    expect(chain, `${file} is in a cycle`).not.toContain(file);
    if (done.has(file)) return;
    for (const next of importsOf(file)) visit(next, [...chain, file]);
    done.add(file);
  };
  for (const file of FILES) visit(file, []);
  expect(importsOf('src/main.tsx')).toContain('src/views/shell/App.tsx');
});
