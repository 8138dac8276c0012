import { seededDice } from '../engine/random';
import { counted, withCommas } from '../engine/sentence';
import type { Problem } from './problems/problem';
import type { Input } from './report';
import type { Miss, Trial } from './trial';

/** Runs inputs until the first miss, or for about `budget` milliseconds. */
export type Try = (inputs: Iterable<Input>, budget: number) => Trial;

export interface Findings {
  miss?: Miss;
  cases: number;
  caveats: string[];
}

const SEED = 1;

/** A slow solution is not a wrong one: it skips the sizes at which a quadratic one would crawl. */
function tryLarge(problem: Problem, attempt: Try, budget: number, findings: Findings): void {
  const roll = seededDice(SEED);
  const deadline = performance.now() + budget;
  for (const [index, size] of problem.sizes.entries()) {
    const inputs = problem.large(size, roll);
    const began = performance.now();
    const { miss, passed, isComplete } = attempt(inputs, deadline - began);
    findings.cases += passed;
    const shown = withCommas(size);
    if (miss?.halt?.cause === 'recursion') {
      findings.caveats.push(
        `At length ${shown} it recurses too deeply for the sandbox, so longer inputs were not tried.`,
      );
      return;
    }
    findings.miss = miss;
    if (miss) return;
    const [now, growth] = [performance.now(), (problem.sizes[index + 1] ?? 0) / size];
    const perCall = (now - began) / passed;
    if (!isComplete || (growth > 0 && (now > deadline || perCall * growth ** 2 > budget / 2))) {
      findings.caveats.push(`To save time, inputs longer than ${shown} were not tried.`);
      return;
    }
  }
}

/** Small cases in order of size, then aimed ones, then large ones, each with its own budget. */
export function search(problem: Problem, attempt: Try, budget: number): Findings {
  const findings: Findings = { cases: 0, caveats: [] };
  const stages = { small: () => problem.small(), aimed: () => problem.aimed(seededDice(SEED)) };
  for (const [name, inputs] of Object.entries(stages)) {
    const { miss, passed, isComplete } = attempt(inputs(), budget);
    findings.cases += passed;
    if (miss) return { ...findings, miss };
    if (!isComplete)
      findings.caveats.push(`Time allowed for only ${counted(passed, `${name} case`)}.`);
  }
  tryLarge(problem, attempt, budget, findings);
  return findings;
}

/** Follows simpler inputs that miss in the same way, for as long as there are any. */
export function shrink(first: Miss, problem: Problem, attempt: Try, budget: number): Miss {
  const deadline = performance.now() + budget;
  let smallest = first;
  while (performance.now() < deadline) {
    const { miss } = attempt(problem.simpler(smallest.input), deadline - performance.now());
    if (!miss || miss.halt?.cause !== first.halt?.cause) break;
    smallest = miss;
  }
  return smallest;
}
