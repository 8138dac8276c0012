// How figures are summed up and printed.

export function percentile(samples: number[], share: number): number {
  return samples.toSorted((first, second) => first - second)[Math.ceil(share * samples.length) - 1];
}

export async function repeated<Sample>(
  times: number,
  take: (turn: number) => Sample | Promise<Sample>,
): Promise<Sample[]> {
  const samples: Sample[] = [];
  for (let turn = 0; turn < times; turn++) samples.push(await take(turn));
  return samples;
}

export async function timed(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

export const median = (samples: number[]): number => percentile(samples, 0.5);

export const ms = (time: number): string =>
  `${time.toLocaleString('en', { maximumFractionDigits: time < 100 ? 1 : 0 })} ms`;

/** Says whether a figure is within its target. A miss is reported, not failed: machines differ. */
export const judged = (text: string, isMet: boolean): string => (isMet ? text : `${text} MISSED`);

export function ratio(figure: number, baseline: number, most?: number): string {
  const times = `${(figure / baseline).toFixed(2)}×`;
  return most ? judged(`${times} (target ${most}×)`, figure <= most * baseline) : times;
}

export function report(work: string, ...figures: string[]): void {
  console.log(`  ${work.padEnd(48)} ${figures.join(', ')}`);
}

export const frozen = (time: number): string =>
  judged(time > 0 ? `longest freeze ${ms(time)}` : 'no freeze of 50 ms', time <= 100);
