const REPLACEMENTS: [RegExp, string][] = [
  [/[\u2010-\u2015\u2212\ufe58\ufe63\u301c\uff5e]/, '-'],
  [/[\u2018-\u201b\u2032]/, "'"],
  [/[\u201c-\u201f\u2033«»]/, '"'],
  [/[\u00a0\u2000-\u200b\u200e\u200f\u202a-\u202f\u205f\u2060\u3000\ufeff]/, ' '],
  [/\u3001/, ','],
  [/\u3010/, '['],
  [/\u3011/, ']'],
  [/[\u2028\u2029\u0085]/, '\n'],
];

const FULL_WIDTH_SHIFT = 0xfee0;

function plainCharacter(character: string): string {
  const replacement = REPLACEMENTS.find(([pattern]) => pattern.test(character));
  if (replacement) return replacement[1];
  const code = character.charCodeAt(0);
  return code > 0xff00 && code < 0xff5e ? String.fromCharCode(code - FULL_WIDTH_SHIFT) : character;
}

/** Replaces typographic punctuation with ASCII, one for one, so that offsets do not change. */
export function plainPunctuation(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, plainCharacter);
}

/** Makes every line end a \n, as a text field does. */
export function withPlainLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
