import { ascending } from '../../engine/window';

// These make the parts of an input simpler, whatever the problem.

/** Copies of a list with a stretch cut out: halves first, then quarters, down to single items. */
export function* withCuts<Item>(items: Item[]): Generator<Item[]> {
  for (let size = items.length; size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    // Trying every place in a long list would take too long, so only a few are tried.
    const stride =
      items.length <= 16 ? 1 : Math.max(size, items.length > 200 ? items.length >> 3 : 1);
    for (let from = 0; from + size < items.length; from += stride)
      yield items.toSpliced(from, size);
    yield items.slice(0, -size);
  }
}

type Renumbering = (value: number) => number;

/** Brings one positive value nearer to the one below it, with or without those above it. */
function* lowerings(values: number[]): Generator<Renumbering> {
  const positive = ascending(values).filter((value) => value > 0);
  for (const [rank, value] of positive.entries()) {
    const floor = positive[rank - 1] ?? 0;
    const halvings = Array.from(
      { length: 32 },
      (_, power) => value - Math.ceil((value - floor) / 2 ** power),
    );
    for (const lower of new Set([floor, floor + 1, 2, 10, 100, ...halvings])) {
      if (lower < floor || lower >= value) continue;
      yield (other) => (other >= value ? other - value + lower : other);
      yield (other) => (other === value ? lower : other);
    }
  }
}

const MAX_VALUES_TO_LOWER = 40;

/** Ways to bring numbers nearer to zero. They keep their order, though two may become equal. */
export function* renumberings(numbers: number[]): Generator<Renumbering> {
  const values = ascending(numbers);
  const ranks = new Map(values.map((value, rank) => [value, rank]));
  if (values.some((value, rank) => value !== rank)) yield (value) => ranks.get(value) ?? value;
  if (values.length > MAX_VALUES_TO_LOWER) return;
  if (values[0] < 0) yield (value) => value - values[0];
  yield* lowerings(values);
  // Subtracting from zero, unlike negating, never gives a negative zero.
  for (const lower of lowerings(values.map((value) => 0 - value)))
    yield (value) => 0 - lower(0 - value);
}
