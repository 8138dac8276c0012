import { shuffled, type Dice } from '../random';

/** A short pair with new and repeated characters. Two in three have one late clash planted. */
export function practiceStrings(roll: Dice): { a: string; b: string } {
  const keys = shuffled('abcdefghkm', roll);
  const values = shuffled('npqrstuwxyz', roll);
  const ids = shuffled(
    [0, 0, 1, 1, 2, ...Array.from({ length: roll(0, 2) }, () => roll(0, 3))],
    roll,
  );
  const a = ids.map((id) => keys[id]);
  const b = ids.map((id) => values[id]);

  const twist = roll(0, 2);
  const position = roll(ids.length - 1, ids.length);
  const [known, unknown] = [ids[roll(0, 2)], 4];
  a.splice(position, 0, keys[twist === 1 ? unknown : known]);
  b.splice(position, 0, values[twist === 2 ? unknown : known]);
  return { a: a.join(''), b: b.join('') };
}
