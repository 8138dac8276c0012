import { countBelow } from '../../engine/search';
import type { StringStep } from '../../engine/strings/step';
import { ascending, windowAround } from '../../engine/window';
import type { StringLesson } from '../../lesson/strings';

/** From a character of A to a character of B, by their ids. */
export interface Arrow {
  from: number;
  to: number;
  /** Not learned yet; in the map; turned away by a clash; or overwritten. */
  state: 'unknown' | 'known' | 'refused' | 'lost';
  /** Whether it is one of the two arrows of a clash. */
  clashes: boolean;
}

export interface Mapping {
  /** The ids on show, for A and for B. */
  nodes: [number[], number[]];
  arrows: Arrow[];
  /** How many characters of A the map holds. */
  size: number;
}

/** The method's map at a step. A large one is cut to a window round the character at hand. */
export function mappingOf(
  { problem, method }: StringLesson,
  step: StringStep,
  focus: number,
  capacity: number,
): Mapping {
  const { a, b } = problem;
  const size = countBelow(a.firstAt, step.taken);
  const paired = Math.min(a.length, b.length);
  const clashing = step.clash ? [step.clash.earlier, step.clash.later] : [];
  const atHand = [...(step.position === null ? [] : [step.position]), ...clashing].filter(
    (position) => position < paired,
  );
  const count = a.alphabet.length <= capacity ? capacity : Math.max(2, capacity - 2);
  const around = windowAround(a.ids[focus] ?? size, count, a.alphabet.length);
  const keys = ascending([...around, ...atHand.map((position) => a.ids[position])]);

  const isClashing = (from: number, to: number): boolean =>
    clashing.some((position) => a.ids[position] === from && b.ids[position] === to);
  const arrows = keys.flatMap((from): Arrow[] => {
    const known = from < size;
    const position =
      (known ? method.entrySetAt?.(problem, from, step.taken) : undefined) ?? a.firstAt[from];
    const to = b.ids[position];
    return position < paired
      ? [{ from, to, state: known ? 'known' : 'unknown', clashes: isClashing(from, to) }]
      : [];
  });
  for (const position of clashing) {
    const [from, to] = [a.ids[position], b.ids[position]];
    const drawn = arrows.some(
      (arrow) => arrow.from === from && arrow.to === to && arrow.state === 'known',
    );
    if (!drawn)
      arrows.push({ from, to, state: position < step.taken ? 'lost' : 'refused', clashes: true });
  }

  const partners = [...arrows.map(({ to }) => to), ...atHand.map((position) => b.ids[position])];
  const values = b.alphabet.length <= capacity ? [...b.alphabet.keys()] : ascending(partners);
  return { nodes: [keys, values], arrows, size };
}
