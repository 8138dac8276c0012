import { parseLoosely, syntaxError } from './jsonSyntax';

// A tree takes many times the memory of its text, so a long array is parsed a batch at a time.

/** About this many characters are parsed at a time. */
export const BATCH_LENGTH = 65_536;

const [QUOTE, APOSTROPHE, COMMA, BACKSLASH, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [
  ...`"',\\[]{}`,
].map((character) => character.charCodeAt(0));

/** Stands in for an array. Its items are parsed again each time that they are visited. */
export class LongArray implements Iterable<unknown> {
  readonly #text: string;
  readonly #cuts: number[];
  #isChecked = false;

  /** `cuts` are the places of its two brackets, and of the commas between its batches. */
  constructor(text: string, cuts: number[]) {
    this.#text = text;
    this.#cuts = cuts;
  }

  *[Symbol.iterator](): Generator<unknown> {
    for (let batch = 1; batch < this.#cuts.length; batch++) {
      const from = this.#cuts[batch - 1];
      const piece = `[${this.#text.slice(from + 1, this.#cuts[batch])}]`;
      const items = parseLoosely(piece);
      if (items === undefined) throw syntaxError(this.#text, piece, from);
      yield* items as unknown[];
    }
    this.#isChecked = true;
  }

  /** Throws if it has a syntax error, even where no item was needed. */
  check(): void {
    if (!this.#isChecked) for (const items = this[Symbol.iterator](); !items.next().done;);
  }
}

/** The cuts of each array that is longer than a batch, and is in no other. Null if one is never closed. */
function findLongArrays(text: string): number[][] | null {
  const found: number[][] = [];
  let cuts: number[] = [];
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE || code === APOSTROPHE) {
      for (let inner; ++at < text.length && (inner = text.charCodeAt(at)) !== code;)
        if (inner === BACKSLASH) at++;
    } else if (code === OPEN_ARRAY || (code === OPEN_OBJECT && depth > 0)) {
      if (depth++ === 0) cuts = [at];
    } else if (code === COMMA) {
      if (depth === 1 && at - cuts[cuts.length - 1] > BATCH_LENGTH) cuts.push(at);
    } else if ((code === CLOSE_ARRAY || code === CLOSE_OBJECT) && depth > 0) {
      if (--depth === 0 && code === CLOSE_ARRAY && cuts.length > 1) found.push([...cuts, at]);
    }
  }
  return depth > 0 && cuts.length > 1 ? null : found;
}

/** Parses one value, with a `LongArray` for each long array. Gives null if it cannot be parsed. */
export function parseDocument(text: string): { value: unknown; arrays: LongArray[] } | null {
  const found = findLongArrays(text);
  if (!found) return null;
  const standIns = new Map<unknown, LongArray>();
  let outline = '';
  let from = 0;
  for (const cuts of found) {
    const name = `\0array at ${cuts[0]}`;
    standIns.set(name, new LongArray(text, cuts));
    outline += text.slice(from, cuts[0]) + JSON.stringify(name);
    from = cuts[cuts.length - 1] + 1;
  }
  const value = parseLoosely(outline + text.slice(from));
  if (value === undefined) return null;
  const revive = (_: string, inner: unknown): unknown => standIns.get(inner) ?? inner;
  return {
    value: found.length > 0 ? JSON.parse(JSON.stringify(value), revive) : value,
    arrays: [...standIns.values()],
  };
}
