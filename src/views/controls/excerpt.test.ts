import fc from 'fast-check';
import { expect, test } from 'vitest';
import { excerptOf, isCut, nearsCut, PART_LENGTH, rewritten } from './excerpt';

const longText = fc
  .array(fc.tuple(fc.constantFrom('a', '\n', '😀', '🇩🇪'), fc.integer({ min: 1, max: 400 })), {
    minLength: 1,
  })
  .map((runs) => runs.map(([text, times]) => text.repeat(times)).join(''))
  .map((text) => text.repeat(Math.ceil(50_001 / text.length)));

test('a part holds the place asked for, clear of its cut ends, and splits no character', () => {
  fc.assert(
    fc.property(longText, fc.nat(), (whole, pick) => {
      const centre = pick % (whole.length + 1);
      const excerpt = excerptOf(whole, centre);
      const { from, to } = excerpt;
      expect(from <= centre && centre <= to).toBe(true);
      expect(nearsCut(excerpt, centre - from)).toBe(false);
      expect(to - from).toBeLessThan(1.5 * PART_LENGTH);
      expect(whole.slice(from, to)).toMatch(/^(a|\n|😀|🇩🇪)+$/u);
      expect(rewritten(excerpt, whole.slice(from, to))).toEqual(excerpt);
    }),
    { numRuns: 300 },
  );
});

test.each([
  ['a', 50_000, false],
  ['a', 50_001, true],
  ['1-2\n', 599, false],
  ['1-2\n', 600, true],
  ['中', 4000, false],
  ['中', 4001, true],
])('%j times %i is cut: %s', (text, times, cut) => {
  expect(isCut(excerptOf(text.repeat(times), 0))).toBe(cut);
});
