export const MAX_CHARACTERS = 1_000_000;

/** A string as the characters a reader sees, numbered in order of first appearance. */
export interface Characters {
  length: number;
  /** The number of the character at each position. */
  ids: Uint32Array;
  alphabet: string[];
  /** The position where each numbered character first occurs; ascending. */
  firstAt: number[];
}

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });

const LONER = 1;
const JOINER = 2;
const natures = new Uint8Array(0x110000);

/**
 * Whether a code point clings to neither a letter nor its own like. Two of these are never one
 * character, which spares most text the segmenter: it is many times slower than a loop.
 */
function isLoner(code: number): boolean {
  if (natures[code] === 0) {
    const point = String.fromCodePoint(code);
    const apart = [...segmenter.segment(`a${point}${point}a`)].length === 4;
    natures[code] = apart && point !== '\r' ? LONER : JOINER;
  }
  return natures[code] === LONER;
}

/** Where the run of code points that might cling together, starting at `from`, ends. */
function endOfStretch(text: string, from: number): number {
  let afterLoner = false;
  let offset = from;
  for (let code; (code = text.codePointAt(offset)) !== undefined; offset += code > 0xffff ? 2 : 1) {
    const loner = isLoner(code);
    if (loner && afterLoner) break;
    afterLoner = loner;
  }
  return offset;
}

/** Splits into extended grapheme clusters after NFC. Stops one character past the limit. */
export function toCharacters(raw: string): Characters {
  const text = raw.normalize('NFC');
  const ids = new Uint32Array(Math.min(text.length, MAX_CHARACTERS + 1));
  const alphabet: string[] = [];
  const firstAt: number[] = [];
  // A lone code unit is keyed by its number, which saves making a string for each position.
  const idOf = new Map<string | number, number>();
  let length = 0;

  const add = (key: string | number): void => {
    let id = idOf.get(key);
    if (id === undefined) {
      id = alphabet.push(typeof key === 'number' ? String.fromCharCode(key) : key) - 1;
      idOf.set(key, id);
      firstAt.push(length);
    }
    ids[length++] = id;
  };

  for (let from = 0, to; from < text.length && length < ids.length; from = to) {
    to = endOfStretch(text, from);
    if (to - from === 1) add(text.charCodeAt(from));
    else if (to - from === 2 && (text.codePointAt(from) ?? 0) > 0xffff) add(text.slice(from, to));
    else {
      for (const { segment } of segmenter.segment(text.slice(from, to))) {
        add(segment.length === 1 ? segment.charCodeAt(0) : segment);
        if (length === ids.length) break;
      }
    }
  }
  return { length, ids: ids.subarray(0, length), alphabet, firstAt };
}

export function characterAt(text: Characters, position: number): string {
  return text.alphabet[text.ids[position]];
}

/** Where the character at `position` first occurs. */
export function firstPosition(text: Characters, position: number): number {
  return text.firstAt[text.ids[position]];
}
