import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphemes } from '../../testing/bruteForce';
import { characterAt, MAX_CHARACTERS, toCharacters } from './characters';
import { visibleSign } from './signs';

const AWKWARD = [
  ...'ae \r\n\u0301\u200d\ufe0f\u0600\u0e33\u1100\u1161\u11a8가각क्षא👨👩🏽🇳🇴❤中',
  '\ud83d',
];

test('splits exactly as the segmenter does', () => {
  const awkward = fc.array(fc.constantFrom(...AWKWARD)).map((points) => points.join(''));
  fc.assert(
    fc.property(fc.oneof(awkward, fc.string({ unit: 'binary' })), (text) => {
      const split = toCharacters(text);
      expect(Array.from(split.ids, (_, at) => characterAt(split, at))).toEqual(graphemes(text));
      expect(new Set(split.alphabet).size).toBe(split.alphabet.length);
    }),
    { numRuns: 5000 },
  );
});

test('stops one character past the limit', () => {
  expect(toCharacters('a'.repeat(MAX_CHARACTERS)).length).toBe(MAX_CHARACTERS);
  expect(toCharacters('a'.repeat(2 * MAX_CHARACTERS)).length).toBe(MAX_CHARACTERS + 1);
});

test.each([
  [' ', '␣'],
  ['\u200b', 'U+200B'],
  ['\u0301', '◌\u0301'],
  ['👨‍👩‍👧', '👨‍👩‍👧'],
])('%j is shown as %s', (character, sign) => expect(visibleSign(character)).toBe(sign));
