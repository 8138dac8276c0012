import { narrationOf, type Narration } from '../../method';
import { countBelow } from '../../search';
import { say } from '../../sentence';
import { valueAt } from '../column';
import {
  eventsAt,
  narrateCount,
  narrateEnding,
  sortSentence,
  sweepPicture,
  sweepTrace,
  sweepVariables,
} from '../depth/steps';
import { countAfter } from '../depth/sweep';
import { narrateResult } from '../narration';
import type { IntervalMethod } from '../operation';
import type { IntervalStep } from '../step';
import { counterListing } from './listing';
import type { OverlapsProblem } from './problem';

/** Where the stretch began that was open, or had last been open, after `turns` turns. */
function stretchStart(
  { starts, startsTaken, risingTurns }: OverlapsProblem,
  turns: number,
): number {
  return valueAt(starts, startsTaken[risingTurns[countBelow(risingTurns, turns) - 1]]);
}

function narrateTurn(step: IntervalStep, problem: OverlapsProblem): Narration {
  const { peakTurns, input } = problem;
  const count = countAfter(problem, step.passed);
  const isRecord = peakTurns[count - 1] === step.passed - 1 && count > 1;
  const turn = narrateCount(step, problem, isRecord ? ', the most so far' : '');
  if (step.kind === 'open' && count === input.depth)
    return { ...turn, sentence: say`${turn.sentence} A stretch begins.` };
  if (step.kind !== 'close' || count !== input.depth - 1) return turn;
  const stretch = { start: stretchStart(problem, step.passed), stop: eventsAt(step, problem)[1] };
  return narrateEnding(turn, 'stretch', stretch, step, problem);
}

export const counterMethod: IntervalMethod<OverlapsProblem> = {
  id: 'counter',
  name: 'Sweep with a counter',
  explanation:
    'Takes the starts and ends in order. A start adds one to a count and an end takes one away, so the count is how many intervals cover that place. Its peak is how many rooms the bookings need.',
  time: 'O(n log n)',
  space: 'O(n)',
  listing: counterListing,

  trace: (problem) =>
    sweepTrace(problem, (turns) =>
      countAfter(problem, turns) >= problem.input.depth ? stretchStart(problem, turns) : null,
    ),

  picture(step, problem) {
    const { starts, startsTaken, peakTurns, input } = problem;
    const depth = countBelow(peakTurns, step.passed);
    return sweepPicture(step, problem, {
      threshold: input.depth,
      peak:
        depth > 0 ? { depth, at: valueAt(starts, startsTaken[peakTurns[depth - 1]]) } : undefined,
    });
  },

  narrate(step, problem) {
    if (step.index !== null) return narrateTurn(step, problem);
    if (step.kind === 'sort')
      return narrationOf(sortSentence(problem), `: Depth: ${problem.input.depth}`);
    const peak = problem.peakTurns.length;
    const { sentence, lines } = narrateResult(say`The count peaked at ${peak}.`, problem);
    return narrationOf(sentence, `: Peak: ${peak}`, ...lines);
  },

  variables: (step, problem) =>
    sweepVariables(step, problem, { peak: countBelow(problem.peakTurns, step.passed) }),
};
