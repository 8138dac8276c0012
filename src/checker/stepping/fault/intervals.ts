import { say, type Sentence, type Term } from '../../../engine/sentence';
import { covers, differenceBetween, same } from '../../difference';
import type { Pair } from '../../report';
import { holdersAt, type Holder, type Trace } from '../trace';
import { asPairs } from '../values';
import type { Fault } from './fault';
import { endOfTurn } from './turns';

// This follows the wrong part of a list of intervals back by its value, so a copy hides nothing.

const term = (pair: Pair): Term => ({ role: 'clash', text: `[${pair}]` });

class History {
  readonly #trace: Trace;
  /** What holds intervals at each step, and at the step of the same call before it. */
  readonly #after: Holder[][];
  readonly #before: Holder[][];

  constructor(trace: Trace) {
    const { steps, values } = trace;
    const latest = new Map<number, Holder[]>();
    this.#trace = trace;
    this.#after = steps.map(({ returned }, index) => {
      const pairs = returned === undefined ? null : asPairs(values[returned]);
      const result = pairs ? [{ name: '', pairs, isList: true, isChanged: true }] : [];
      return [...holdersAt(trace, index), ...result];
    });
    this.#before = steps.map(({ frame }, index) => {
      const before = latest.get(frame) ?? this.#after[index].filter(({ isChanged }) => !isChanged);
      latest.set(frame, this.#after[index]);
      return before;
    });
  }

  #wrote(step: number, pair: Pair, observation: Sentence): Fault | null {
    return step < 0 ? null : { step, target: `the line that wrote [${pair}]`, observation };
  }

  /** The step since which something has held as many copies of an interval as the answer has. */
  #since(pair: Pair, copies: number): number {
    const holds = (holders: Holder[]): boolean =>
      holders.some(({ pairs }) => pairs.filter((other) => same(other, pair)).length >= copies);
    return this.#after.findLastIndex(
      (holders, step) =>
        holds(holders) && !holds(this.#before[step]) && !holds(this.#after[step - 1] ?? []),
    );
  }

  /** An interval that no right answer contains is wrong from the moment that it is made. */
  made(pair: Pair): Fault | null {
    const observation = say`This is where ${term(pair)} is made, and it stays to the end.`;
    const step = this.#since(pair, 1);
    // Two variables that are set one after the other are out of order in between, in right code too.
    const isHalfSet =
      pair[0] > pair[1] && !this.#after[step]?.some(({ isList, isChanged }) => isList && isChanged);
    return isHalfSet ? null : this.#wrote(step, pair, observation);
  }

  repeated(pair: Pair): Fault | null {
    const observation = say`This is where ${term(pair)} is put in a second time.`;
    return this.#wrote(this.#since(pair, 2), pair, observation);
  }

  /** The turn of a loop that put an interval in a list, although it should have joined another. */
  added(pair: Pair): Fault | null {
    const holds = ({ pairs }: Holder): boolean => pairs.some((other) => same(other, pair));
    const step = this.#after.findIndex((holders, at) =>
      this.#before[at].some(
        (list) =>
          list.isList &&
          !holds(list) &&
          holders.some((holder) => holder.name === list.name && holds(holder)),
      ),
    );
    const isInLoop = step >= 0 && endOfTurn(this.#trace, step) < this.#after.length - 1;
    return isInLoop ? this.#wrote(step, pair, say`This adds ${term(pair)} on its own.`) : null;
  }

  /** The last write that took part of `lost` away from an interval, leaving `pair` or a start of it. */
  shrunk(pair: Pair, lost: Pair): Fault | null {
    for (let step = this.#after.length - 1; step >= 0; step--)
      for (const { name, pairs } of this.#after[step]) {
        const earlier = this.#before[step].find((holder) => holder.name === name)?.pairs ?? [];
        const changed = earlier.filter((old, place) => !pairs[place] || !same(old, pairs[place]));
        if (earlier.length !== pairs.length || changed.length !== 1) continue;
        const [old, now] = [changed[0], pairs[earlier.indexOf(changed[0])]];
        const sharesEnd = (other: Pair): boolean => other[0] === now[0] || other[1] === now[1];
        const isLoss =
          now[0] <= now[1] &&
          covers(old, now) &&
          old.some((end) => lost.includes(end) && !now.includes(end));
        if (isLoss && sharesEnd(old) && sharesEnd(pair) && covers(pair, now) && !this.#isTurn(step))
          return this.#wrote(step, now, say`This shrinks [${String(old)}] to ${term(now)}.`);
      }
    return null;
  }

  /** Whether a step is the header of a loop, whose variables move on without anything being lost. */
  #isTurn(step: number): boolean {
    const { steps } = this.#trace;
    return steps[step].line < (steps[step - 1]?.line ?? 0);
  }

  #lastTest(isWanted: (operands: unknown[], step: number) => boolean): number {
    const { steps, values } = this.#trace;
    return steps.findLastIndex(
      ({ tests, decision }, step) =>
        decision !== undefined &&
        tests.some(({ operands }) =>
          isWanted(
            operands.map((operand) => values[operand]),
            step,
          ),
        ),
    );
  }

  /** The condition that compared the end of one interval with the start of the next. */
  compared(first: Pair, second: Pair, outcome: string): Fault | null {
    const ends = String([first[1], second[0]].toSorted());
    const step = this.#lastTest((operands) => String(operands.toSorted()) === ends);
    const observation = say`This compares ${term(first)} with ${term(second)}, which are then ${outcome}.`;
    return step < 0 ? null : { step, target: 'the line that decides it', observation };
  }

  #isInHand(pair: Pair, step: number): boolean {
    return this.#after[step].some(({ name, pairs, isList }) => {
      const pointed = this.#trace.pointers[step].filter(({ list }) => list === name);
      const inHand = isList ? pointed.flatMap(({ place }) => pairs.slice(place, place + 1)) : pairs;
      return inHand.some((other) => same(other, pair));
    });
  }

  /** The last turn of a loop that tested an interval, if nothing took the interval in during it. */
  dropped(pair: Pair): Fault | null {
    const tested = this.#lastTest(
      (operands, step) => pair.some((end) => operands.includes(end)) && this.#isInHand(pair, step),
    );
    if (tested < 0) return null;
    const end = endOfTurn(this.#trace, tested);
    const copiesAt = (step: number): number =>
      this.#after[step].flatMap(({ pairs }) => pairs).filter((other) => covers(other, pair)).length;
    const inHand = this.#after[tested].filter(
      ({ isList, pairs }) => !isList && same(pairs[0], pair),
    );
    if (copiesAt(end) > copiesAt(tested) || inHand.length > 1 || end === this.#after.length - 1)
      return null;
    return {
      step: tested,
      target: `the turn that drops [${pair}]`,
      observation: say`This is the last test of ${term(pair)}, and nothing in this turn takes it in. The answer does not cover it.`,
    };
  }
}

export function faultInIntervals(
  trace: Trace,
  given: Pair[],
  answer: Pair[],
  expected: Pair[],
): Fault | null {
  const history = new History(trace);
  const { theirs } = differenceBetween(answer, expected);
  const isIn = (list: Pair[], pair: Pair): boolean => list.some((other) => covers(other, pair));
  const isGiven = (pair: Pair): boolean =>
    pair.every((end, side) => given.some((other) => other[side] === end));

  const stray = theirs.find((pair) => pair[0] > pair[1] || !isIn(expected, pair) || !isGiven(pair));
  if (stray) {
    const [first, second] = expected.filter((pair) => pair[0] <= stray[1] && stray[0] <= pair[1]);
    const next = second && given.find(([start]) => start === second[0]);
    return (next && history.compared(first, next, 'joined')) ?? history.made(stray);
  }
  const lost = given.find((pair) => !isIn(answer, pair));
  if (lost) {
    const shrunk = theirs.map((pair) => history.shrunk(pair, lost)).find(Boolean);
    return shrunk ?? history.dropped(lost);
  }
  const whole = expected.find((pair) =>
    theirs.some((part) => covers(pair, part) && !same(pair, part)),
  );
  const [first, second] = answer
    .filter((pair) => whole && covers(whole, pair))
    .toSorted((one, other) => one[0] - other[0]);
  if (second) return history.compared(first, second, 'kept apart') ?? history.added(second);
  const twice = theirs.find((pair) => expected.some((other) => same(other, pair)));
  return twice ? history.repeated(twice) : null;
}
