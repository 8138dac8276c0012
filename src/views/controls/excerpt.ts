import { segmenter } from '../../engine/strings/characters';
import { MAX_FIELD_LENGTH } from '../../formats/limits';

// A browser lays out all of a field's text at each key, so a long text goes in a part at a time.

/** The stretch [from, to) of a text that its field holds. */
export interface Excerpt {
  whole: string;
  from: number;
  to: number;
}

export const PART_LENGTH = 800;
const LONGEST_ROW = 150;

const MAX_LINES = 600;
/** Marks, emoji and most scripts but Latin cost about ten times as much to lay out. */
const COSTLY = /[^\0-\u02ff]/g;
const MAX_COSTLY = 4000;

export function isTooLong(text: string): boolean {
  return (
    text.length > MAX_FIELD_LENGTH ||
    text.split('\n').length > MAX_LINES ||
    (text.match(COSTLY)?.length ?? 0) > MAX_COSTLY
  );
}

/** Moves back to the start of a row if one is near, or else of a character. */
function tidyCut(text: string, offset: number): number {
  if (offset <= 0 || offset >= text.length) return offset <= 0 ? 0 : text.length;
  const near = Math.max(0, offset - LONGEST_ROW);
  const lineBreak = text.slice(near, offset).lastIndexOf('\n');
  if (lineBreak >= 0) return near + lineBreak + 1;
  // Only flags need more than what is near: they pair off from the start of their run.
  const from = /[\udde6-\uddff]/.test(text[offset - 1] + text[offset - 2]) ? 0 : near;
  const character = segmenter.segment(text.slice(from, offset + 2)).containing(offset - from);
  return from + (character?.index ?? 0);
}

/** The part of a text round `centre`, or all of it if a field can bear that. */
export function excerptOf(whole: string, centre: number): Excerpt {
  if (!isTooLong(whole)) return { whole, from: 0, to: whole.length };
  const from = Math.max(0, Math.min(centre - PART_LENGTH / 2, whole.length - PART_LENGTH));
  return { whole, from: tidyCut(whole, from), to: tidyCut(whole, from + PART_LENGTH) };
}

/** A recent part, if it is of this text. After a small change from elsewhere, the same place. */
export function excerptAmong(recent: Excerpt[], whole: string): Excerpt {
  const similar = recent.find((other) => Math.abs(other.whole.length - whole.length) < PART_LENGTH);
  return (
    recent.find((other) => other.whole === whole) ??
    excerptOf(whole, similar && isCut(similar) ? (similar.from + similar.to) >> 1 : 0)
  );
}

export const isCut = ({ whole, from, to }: Excerpt): boolean => to - from < whole.length;

/** Whether a caret this far into the field is about to run into text that is left out. */
export function nearsCut({ whole, from, to }: Excerpt, caret: number): boolean {
  const margin = PART_LENGTH / 5;
  return (from > 0 && caret < margin) || (to < whole.length && from + caret > to - margin);
}

/** The same text with `part` in the place of what the field held. */
export function rewritten({ whole, from, to }: Excerpt, part: string): Excerpt {
  return { whole: whole.slice(0, from) + part + whole.slice(to), from, to: from + part.length };
}
