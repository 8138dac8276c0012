import type { InputLane } from '../engine/intervals/picture';
import { quoted } from '../engine/sentence';
import { WORDINGS, type NoteCode } from '../notes/wording';
import type { QuickFix } from './errors';

/** Something that the user should know about an answer. It is plain data so that a worker can send it. */
export interface Note {
  code: NoteCode;
  values: (string | number)[];
  /** The list, the one of several files, or the option that it is about. */
  field?: InputLane;
  file?: string;
  option?: string;
  /** Other choices that the user may have meant. */
  fixes?: QuickFix[];
}

export function note<Code extends NoteCode>(
  code: Code,
  ...values: Parameters<(typeof WORDINGS)[Code]>
): Note {
  return { code, values };
}

export const unusedNote = (option: string, reason: string): Note => ({
  code: 'unused',
  values: [reason],
  option,
});

/** Two notes that say the same thing have the same key. That of a note with no values is its code. */
export const noteKey = ({ code, values, option = '', file = '' }: Note): string =>
  code + option + file + values.join('\n');

/** Keeps each note once, however many rows give it. */
export class NoteSet extends Map<string, Note> {
  add(...notes: Note[]): this {
    for (const one of notes) if (!this.has(noteKey(one))) this.set(noteKey(one), one);
    return this;
  }
}

/** `spell` writes an option's name as its reader knows it, such as with two dashes. */
export function messageOf(
  { code, values, option, file }: Note,
  spell = (name: string): string => `The option “${name}”`,
): string {
  const word = WORDINGS[code] as (...values: Note['values']) => string;
  return (file ? `${quoted(file)}: ` : '') + word(...(option ? [spell(option)] : []), ...values);
}
