// Stands in for d3-interpolate, which would bring 5 kB of colour parsing into the first load.
// The page's scales are linear and map only numbers.

export function interpolateNumber(from: number, to: number): (share: number) => number {
  return (share) => from * (1 - share) + to * share;
}

function unavailable(): never {
  throw new Error('This kind of scale needs d3-interpolate: remove its alias in vite.config.ts.');
}

export {
  interpolateNumber as interpolate,
  unavailable as interpolateRound,
  unavailable as piecewise,
};
