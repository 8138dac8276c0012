import { narrationOf, type Narration, type Trace } from '../../method';
import { countBelow } from '../../search';
import { counted, say, type Role } from '../../sentence';
import { concat, sequence, sequenceOf } from '../../sequence';
import { listLine } from '../../transcriptLine';
import { intervalAt, type Interval, type IntervalList } from '../list';
import { itemsOf, listVariable, narrateResult, orderText, term } from '../narration';
import { isLongEnough } from '../operand';
import type { IntervalMethod } from '../operation';
import {
  LANE_ROLES,
  lastOfFirst,
  type Comparison,
  type Highlight,
  type StepPicture,
} from '../picture';
import { intervalStep, type IntervalStep } from '../step';
import { twoPointerListing } from './listing';
import { isNotEmpty, pieceOf, type TwoPointerProblem } from './walk';

/** What the walk sees at one turn. */
interface Turn {
  i: number;
  j: number;
  first: Interval;
  /** Null once b has run out. */
  second: Interval | null;
  piece: Interval;
  isEmpty: boolean;
  isKept: boolean;
  movesSecond: boolean;
}

function turnAt(problem: TwoPointerProblem, turn: number): Turn {
  const { a, b, firsts, kept, input } = problem;
  const [i, j] = [firsts[turn], turn - firsts[turn]];
  const piece = pieceOf(problem, i, j, input.ends);
  return {
    i,
    j,
    piece,
    first: intervalAt(a, i),
    second: j < b.length ? intervalAt(b, j) : null,
    isEmpty: !isNotEmpty(problem, j, piece, input.ends),
    isKept: kept[countBelow(kept, turn)] === turn,
    movesSecond: firsts[turn + 1] === i,
  };
}

/** Each turn is three steps: look at the piece, keep or drop it, and move a pointer. */
function trace(problem: TwoPointerProblem): Trace<IntervalStep> {
  const { firsts, kept } = problem;
  const turns = firsts.length - 1;
  const steps = sequence(3 * turns, (at) => {
    const [turn, phase] = [Math.floor(at / 3), at % 3];
    const { i, piece, isEmpty, isKept, movesSecond } = turnAt(problem, turn);
    const emitted = countBelow(kept, turn + Number(phase > 0));
    const kind = ['compare', isKept ? 'keep' : 'drop', movesSecond ? 'moveSecond' : 'moveFirst'][
      phase
    ];
    return intervalStep(kind, {
      index: i,
      passed: turn + Number(phase === 2),
      current: phase === 0 && !isEmpty ? piece : null,
      emitted,
      marks: emitted,
      comparisons: 2 * turn + 1 + Number(phase === 2),
    });
  });
  const end = { passed: turns, emitted: kept.length, marks: kept.length, comparisons: 2 * turns };
  return concat(
    sequenceOf(intervalStep('prepare', {})),
    steps,
    sequenceOf(intervalStep('done', end)),
  );
}

const isMove = ({ kind }: IntervalStep): boolean => kind.startsWith('move');

/** A step's `passed` counts finished turns, so a move belongs to the turn before it. */
const turnOf = (step: IntervalStep, problem: TwoPointerProblem): Turn =>
  turnAt(problem, step.passed - Number(isMove(step)));

function comparisonAt(step: IntervalStep, problem: TwoPointerProblem): Comparison | null {
  const { piece, first, second } = turnOf(step, problem);
  const ends: [number, number] | null = isMove(step)
    ? second && [first.stop, second.stop]
    : [piece.start, piece.stop];
  return ends && { ends, text: orderText(...ends, problem) };
}

const rolesOf = ({ variant }: TwoPointerProblem): Role[] =>
  variant.lanes.map((lane) => LANE_ROLES[lane]);

function narrateTurn(step: IntervalStep, problem: TwoPointerProblem): Narration {
  const { cut, formatter, input } = problem;
  const roles = rolesOf(problem);
  const { j, first, second, piece, isEmpty, isKept, movesSecond } = turnOf(step, problem);
  const [a, b] = [term(roles[0], first, problem), second && term(roles[1], second, problem)];
  const order = comparisonAt(step, problem)?.text ?? '';
  if (isMove(step)) {
    const passed = movesSecond && b ? b : a;
    const reason = b
      ? say`${order}, so ${passed} ${first.stop === second?.stop ? 'ends no later' : 'ends first'}`
      : say`The other list has run out, so ${a} is done`;
    return narrationOf(
      say`${reason}: move ${movesSecond ? 'j' : 'i'} past it.`,
      `: Pass: ${passed.text}`,
    );
  }
  if (step.kind === 'compare') {
    const previous =
      cut === 'before' && j > 0 && term(roles[1], intervalAt(problem.b, j - 1), problem);
    const gap =
      previous && b
        ? say`between ${previous} and ${b}`
        : previous
          ? say`after ${previous}`
          : b && say`before ${b}`;
    const prompt = gap
      ? say`Look for the piece of ${a} that lies ${cut === 'inside' && b ? say`inside ${b}` : gap}.`
      : say`Nothing cuts into ${a}.`;
    const [start, stop] = [formatter.value(piece.start), formatter.value(piece.stop)];
    return {
      sentence: say`${prompt} It would run from ${start} to ${stop}.`,
      lines: [`: Piece: ${start} to ${stop}?`],
      question: {
        prompt,
        choices: [
          { kind: 'keep', label: 'Keep a piece' },
          { kind: 'drop', label: 'Nothing to keep' },
        ],
      },
    };
  }
  const found = term(isKept ? 'result' : 'current', piece, problem);
  const sentence = isKept
    ? say`${order}, so keep ${found}.`
    : isEmpty
      ? say`${order}, so there is no piece to keep.`
      : isLongEnough(piece.start, piece.stop, input)
        ? say`Another piece holds ${found} too, so it is not kept again.`
        : say`${found} is shorter than ${formatter.length(input.min)}, so it is left out.`;
  const choices = [
    { kind: 'moveFirst', label: 'Move i' },
    { kind: 'moveSecond', label: 'Move j' },
  ];
  return {
    sentence,
    lines: [isKept ? `: Keep: ${found.text}` : ': Drop'],
    question: b
      ? { prompt: say`${sentence} Now i is at ${a} and j is at ${b}.`, choices }
      : undefined,
  };
}

function picture(step: IntervalStep, problem: TwoPointerProblem): StepPicture {
  const { a, b, firsts, variant } = problem;
  const { lanes } = variant;
  const [i, j] = [firsts[step.passed], step.passed - firsts[step.passed]];
  const pointer = (list: IntervalList, index: number, side: number): Highlight[] =>
    index < list.length
      ? [{ lane: lanes[side], interval: intervalAt(list, index), label: 'ij'[side] }]
      : [];
  return {
    list: a,
    focus: i,
    carriedIndex: step.emitted,
    passed: { [lanes[0]]: lastOfFirst(a, i), [lanes[1]]: lastOfFirst(b, j) },
    highlights: [...pointer(a, i, 0), ...pointer(b, j, 1)],
    comparison: step.index === null ? null : comparisonAt(step, problem),
  };
}

export function twoPointerMethod(explanation: string): IntervalMethod<TwoPointerProblem> {
  return {
    id: 'two-pointers',
    name: 'Two pointers',
    explanation,
    time: 'O(n + m) once both lists are sorted',
    space: 'O(n + m)',
    trace,
    picture,
    listing: twoPointerListing,

    narrate(step, problem) {
      if (step.index !== null) return narrateTurn(step, problem);
      if (step.kind === 'done')
        return narrateResult(say`There is no piece left to look at.`, problem);
      const { a, b } = problem;
      return narrationOf(
        say`Sort and merge each list. Pointer i will walk along ${counted(a.length, 'interval')}, and pointer j along ${b.length}.`,
        listLine(': a: [', itemsOf(a, problem), ']'),
        listLine(': b: [', itemsOf(b, problem), ']'),
      );
    },

    variables(step, problem) {
      const { a, b, firsts, result } = problem;
      const roles = rolesOf(problem);
      if (step.kind === 'prepare')
        return [listVariable('a', roles[0], a), listVariable('b', roles[1], b)];
      return [
        { name: 'i', value: firsts[step.passed], role: roles[0] },
        { name: 'j', value: step.passed - firsts[step.passed], role: roles[1] },
        listVariable('result', 'result', result, step.emitted),
      ];
    },
  };
}
