/** What a value is in the story. Each role has one colour across picture, sentence and code. */
export type Role = 'given' | 'new' | 'current' | 'result' | 'clash';

export interface Term {
  role: Role;
  text: string;
}

export type Sentence = (string | Term)[];

/** A template tag that keeps terms apart from the words around them. */
export function say(
  words: TemplateStringsArray,
  ...values: (string | number | Term | Sentence)[]
): Sentence {
  return words.flatMap((word, index): Sentence => {
    const value = values[index] ?? '';
    return [word, ...(typeof value === 'number' ? [value.toLocaleString('en')] : [value].flat())];
  });
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
