import { valueAt } from '../engine/intervals/column';
import { indicesMeeting } from '../engine/intervals/inView';
import {
  intervalAt,
  sameInterval,
  type Interval,
  type IntervalList,
} from '../engine/intervals/list';
import type { OperationInput } from '../engine/intervals/operation';
import type { InputLane } from '../engine/intervals/picture';
import { makeRule } from '../engine/intervals/rules';
import { BATCH_SIZE, type Task } from '../engine/task';
import type { Suggestion } from '../read/errors';
import { writeTuple } from '../values/kinds';
import { operationInput, type Job } from '../job/job';
import { groupCount, solveGroup } from '../job/results';

// Where the rule and the ends were left to their defaults, these try the other choices, and speak
// only if one of them changes the answer.

/** A piece of the result, and what it came from. */
interface Place {
  job: Job;
  input: OperationInput;
  piece: Interval;
  nextStart: number;
}

interface Alternative {
  label: string;
  settings: Record<string, string>;
  change: Partial<OperationInput>;
  isPossible(job: Job): boolean;
  /** Says, in the user's own values, what the default did here. Gives nothing if this is not such a case. */
  explain(place: Place): string | undefined;
}

const areWhole = ({ kind, precision }: Job): boolean => kind.hasWholeUnits && precision >= 1;

function rowsMeeting(input: OperationInput, lane: InputLane, stretch: Interval): Interval[] {
  const { list } = lane === 'given' ? input.given : input.second;
  return indicesMeeting(list, stretch, false, 100).map((index) => ({
    start: valueAt(list.starts, index),
    stop: valueAt(list.stops, index),
  }));
}

const ALTERNATIVES: Alternative[] = [
  {
    label: 'Count both ends',
    settings: { ends: 'counted' },
    change: { ends: 'counted' },
    isPossible: (job) => Boolean(job.operation.removes) && job.ends === 'closed' && areWhole(job),
    explain({ job: { kind, operation }, input, piece }) {
      const [taken] = rowsMeeting(input, operation.removes ?? 'second', piece);
      if (!taken) return undefined;
      const value = kind.write(Math.max(piece.start, taken.start));
      return `The result's ${writeTuple(kind, piece)} includes ${value}, though ${writeTuple(kind, taken)} has taken it.`;
    },
  },
  {
    label: 'Leave out the end',
    settings: { ends: 'half-open' },
    change: { ends: 'half-open' },
    isPossible: ({ operation, ends }) => Boolean(operation.findsShared) && ends !== 'half-open',
    explain({ job: { kind, operation }, input, piece }) {
      if (piece.start < piece.stop) return undefined;
      const [own, others] = (['given', operation.second ? 'second' : 'given'] as const).map(
        (lane) => rowsMeeting(input, lane, piece).filter(({ start, stop }) => start < stop),
      );
      for (const [enders, starters] of [
        [own, others],
        [others, own],
      ]) {
        const before = enders.find(({ stop }) => stop === piece.start);
        const after = starters.find(({ start }) => start === piece.start);
        if (before && after)
          return `${writeTuple(kind, before)} only ends where ${writeTuple(kind, after)} starts, and that counts as ${operation.second ? 'shared' : 'an overlap'}.`;
      }
      return undefined;
    },
  },
  {
    label: 'Join adjacent',
    settings: { rule: 'integer' },
    change: { rule: makeRule('integer'), ends: 'counted' },
    isPossible: (job) => job.operation.options.includes('rule') && areWhole(job),
    explain({ job: { kind }, piece, nextStart }) {
      if (nextStart !== piece.stop + 1) return undefined;
      const [stop, start] = [piece.stop, nextStart].map(kind.write);
      return kind.name === 'date'
        ? `One interval ends on ${stop} and the next starts on ${start}. Consecutive days stay apart.`
        : `One interval ends at ${stop} and the next starts at ${start}, so they stay apart.`;
    },
  },
];

function* tryOnGroup(
  job: Job,
  group: number,
  result: IntervalList,
  { change, explain }: Alternative,
): Task<string | undefined> {
  const input = operationInput(job, job.ends, group);
  let other: IntervalList | undefined;
  for (let index = 0, at = 0; index < result.length; index++) {
    if (index % BATCH_SIZE === BATCH_SIZE - 1) yield;
    const piece = intervalAt(result, index);
    const nextStart = index + 1 < result.length ? result.start(index + 1) : NaN;
    const message = explain({ job, input, piece, nextStart });
    if (!message) continue;
    // Most pieces need no explaining, so most groups are never solved the other way.
    other ??= (yield* job.operation.solve({ ...input, ...change, isTraced: false })).result;
    while (at < other.length && other.start(at) < piece.start) at++;
    if (at === other.length || !sameInterval(intervalAt(other, at), piece)) return message;
  }
  return undefined;
}

/** The first other choice of rule or ends that would change the answer, if there is one. */
export function* questionAssumptions(job: Job): Task<Suggestion | undefined> {
  for (const alternative of ALTERNATIVES) {
    if (!job.isAssumed || !alternative.isPossible(job)) continue;
    for (let group = 0; group < groupCount(job); group++) {
      if (group > 0) yield;
      const { result } = yield* solveGroup(job, group);
      const message = yield* tryOnGroup(job, group, result, alternative);
      if (message)
        return { message, fixes: [{ label: alternative.label, settings: alternative.settings }] };
    }
  }
  return undefined;
}
