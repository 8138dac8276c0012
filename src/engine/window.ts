/** Up to `size` consecutive indices below `length`, with `centre` as near the middle as it can be. */
export function windowAround(centre: number, size: number, length: number): number[] {
  const from = Math.max(0, Math.min(centre - Math.floor(size / 2), length - size));
  return Array.from({ length: Math.min(size, length) }, (_, offset) => from + offset);
}

/** The values in order, once each. */
export function ascending(values: number[]): number[] {
  return [...new Set(values)].sort((first, second) => first - second);
}
