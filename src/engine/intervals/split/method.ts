import { narrationOf } from '../../method';
import { say } from '../../sentence';
import {
  narrateCount,
  narrateEnding,
  sortSentence,
  sweepPicture,
  sweepTrace,
  sweepVariables,
} from '../depth/steps';
import { countAfter, type SweepProblem } from '../depth/sweep';
import { narrateResult } from '../narration';
import type { IntervalMethod } from '../operation';
import { cutAt, pieceEndedBy } from './cuts';
import { cutListing } from './listing';

export const cutMethod: IntervalMethod<SweepProblem> = {
  id: 'cut',
  name: 'Sweep and cut',
  explanation:
    'Takes the starts and ends in order, counts the intervals in force, and cuts at each. What lies between two cuts is a piece, unless the count there is 0.',
  time: 'O(n log n)',
  space: 'O(n)',
  listing: cutListing,
  picture: sweepPicture,
  variables: sweepVariables,

  trace: (problem) =>
    sweepTrace(problem, (turns) => {
      const start = countAfter(problem, turns) > 0 ? cutAt(problem, turns - 1) : Infinity;
      return start < Infinity ? start : null;
    }),

  narrate(step, problem) {
    if (step.kind === 'sort') return narrationOf(sortSentence(problem));
    if (step.kind === 'done') return narrateResult(say`Every cut is made.`, problem);
    const turn = narrateCount(step, problem);
    if (step.kind === 'compare') return turn;
    const piece = pieceEndedBy(problem, step.passed - 1);
    if (piece) return narrateEnding(turn, 'piece', piece, step, problem);
    const remark =
      countAfter(problem, step.passed - 1) > 0
        ? 'The last cut was here too, so no piece ends.'
        : 'A piece begins.';
    return { ...turn, sentence: say`${turn.sentence} ${remark}` };
  },
};
