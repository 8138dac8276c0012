import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLink, writeLink } from './link';

test('any text survives a link', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.string()), (a) => {
      const { hash } = new URL(writeLink('strings', { a }), 'http://localhost/');
      expect(readLink(hash).query.text('a')).toBe(a);
    }),
  );
});

test('links stay readable', () => {
  expect(writeLink('intervals', { s: '(1,4),(8,10)', step: null })).toBe(
    '#/intervals?s=(1,4),(8,10)',
  );
});

test('a bad option or page falls back with a note', () => {
  const { tab, query } = readLink('#/nowhere?step=-1&dates=x&group=2&a=%E0%A4');
  expect([tab, query.wholeNumber('step', 0), query.readOptions()]).toEqual([
    'strings',
    undefined,
    { group: 2 },
  ]);
  expect(query.notes).toHaveLength(3);
});
