import type { Ends } from '../engine/intervals/ends';
import { groupAt, type GroupedList } from '../engine/intervals/grouped';
import { outermostEnds } from '../engine/intervals/inView';
import type { Interval, IntervalList } from '../engine/intervals/list';
import type {
  GroupResult,
  IntervalMethod,
  Operand,
  OperationInput,
} from '../engine/intervals/operation';
import type { StepPicture } from '../engine/intervals/picture';
import type { IntervalStep } from '../engine/intervals/step';
import { memoizeWeak } from '../engine/memo';
import { runMethod, type Run } from '../engine/method';
import type { Task } from '../engine/task';
import { EMPTY_DATASET, type Format } from '../read/dataset/dataset';
import { briefFormatterFor, formatterFor } from '../values/kinds';
import type { Drag, IntervalsDocument } from './document';
import { bridgeNotes, isAssumed, resolveEnds } from './ends';
import type { Evaluation } from './evaluation';
import { resolveInputs, secondGroupFor, type Inputs, type Side } from './inputs';
import { cutAtPeriods, hasDates, periodsOf, type Periods } from './periods';
import { answerKindOf, methodOf, type AnswerKind, type Settings } from './settings';
import type { FieldErrors } from './validate';

/** Everything that is shown for the group on show. Other groups are solved when asked for. */
export interface Job extends Inputs {
  solution: GroupResult;
  method: IntervalMethod;
  run: Run<IntervalStep>;
  picture(step: IntervalStep): StepPicture;
  /** From the least finite end to the greatest, or null if there is none. */
  extent: Interval | null;
  ends: Ends;
  format: Format;
  /** Whether Copy and Download give a calendar. The page then shows the result in `format`. */
  writesEvents: boolean;
  holds: AnswerKind;
  /** The periods that the result is cut into, if any, and the result on show as they cut it. */
  periods: Periods | null;
  pieces: IntervalList;
  hasDetails: boolean;
  /** Whether the rule and the ends were left to their defaults, on data that may need others. */
  isAssumed: boolean;
  /** The name of the file that the list came from. */
  fileName: string | null;
}

/** Whether the list is the user's own table or file, rather than a short list typed for a lesson. */
export const isOwnData = ({ sides, fileName }: Job): boolean =>
  sides.given.dataset.table !== null || fileName !== null;

const MANY = 32;

const groupOperand = (list: GroupedList, at: number): Operand => ({
  list: at < 0 ? EMPTY_DATASET.list : groupAt(list, at),
  held: null,
});

const operandOf = ({ list, held }: Side): Operand => ({ list, held: held?.interval ?? null });

/** Many groups may pair with one of the second list. Giving each the same object lets them share its merge. */
const sharedGroup = memoizeWeak((list: GroupedList) => {
  const known = new Map<number, Operand>();
  return (at: number): Operand => {
    const operand = known.get(at) ?? groupOperand(list, at);
    if (operand.list.starts.length > MANY) known.set(at, operand);
    return operand;
  };
});

/** What an operation needs to solve one group. */
export function operationInput(inputs: Inputs, ends: Ends, index: number): OperationInput {
  const { sides, group, rule, min, depth, kind } = inputs;
  const second = sides.second.dataset;
  const secondGroup = secondGroupFor(inputs, second, index);
  return {
    given: index === group ? operandOf(sides.given) : groupOperand(sides.given.dataset.list, index),
    second:
      (secondGroup >= 0 && secondGroup === sides.second.group) || index === group
        ? operandOf(sides.second)
        : sharedGroup(second.list)(secondGroup),
    hasSecond: second.list.starts.length > 0 || sides.second.held !== null,
    ...{ rule, ends, min, depth },
    formatter: formatterFor(kind),
    isTraced: index === group,
  };
}

function extentOfSides(sides: Side[]): Interval | null {
  const ends = sides
    .flatMap(({ list, held }) => [
      ...outermostEnds(list),
      held?.interval.start,
      held?.interval.stop,
    ])
    .filter((end): end is number => Number.isFinite(end));
  return ends.length > 0 ? { start: Math.min(...ends), stop: Math.max(...ends) } : null;
}

/** Names the options that this input gives no use for. */
function unusedNotes(
  { operation, kind, sides, rule }: Inputs,
  settings: Settings,
  format: Format,
): string[] {
  const wantsDetails = settings.details && operation.options.includes('details');
  const holds = answerKindOf(settings);
  const keepsWholeRows = holds === 'rows' && operation.second?.isAdded;
  const hasOtherKind = sides.given.dataset.kind !== null && kind.name !== 'date';
  return [
    settings.per &&
      sides.given.dataset.kind &&
      !hasDates(kind) &&
      `“per” is only for dates, and these are ${kind.plural}, so it is not used.`,
    settings.per &&
      keepsWholeRows &&
      'Merging leaves each row whole, so “per” does not cut the rows.',
    holds === 'rows' &&
      !keepsWholeRows &&
      rule.name === 'gap' &&
      'Rows are not merged first, so the gap does not join them.',
    holds !== 'intervals' &&
      settings.format === 'tuples' &&
      `Tuples have no place for ${holds}, so they are given in csv.`,
    settings.format === 'ics' &&
      (holds !== 'intervals' || !hasDates(kind)) &&
      `A calendar has no place for ${hasDates(kind) ? holds : kind.plural}, so “ics” is not used.`,
    wantsDetails &&
      holds === 'intervals' &&
      format === 'tuples' &&
      'Tuples have no place for details. They are given in csv, tsv and json.',
    sides.given.dataset.zone !== null &&
      sides.given.dataset.kind !== null &&
      !kind.zone &&
      '“zone” is only for times with an offset from UTC, so it is not used.',
    settings.lastDayCounts !== null &&
      hasOtherKind &&
      '“lastday” is only for dates, so it is not used.',
  ].filter((note) => typeof note === 'string');
}

/** Gives null while a list is still being read. */
export function* runJob(
  doc: IntervalsDocument,
  settings: Settings,
  drag: Drag | null = null,
): Task<Evaluation<Job, FieldErrors> | null> {
  const resolved = resolveInputs(doc, settings, drag);
  if (!resolved?.inputs) return resolved;
  const { inputs } = resolved;
  const { ends, notes } = resolveEnds(inputs, settings);
  const solution = yield* inputs.operation.solve(operationInput(inputs, ends, inputs.group));
  const extent = extentOfSides(Object.values(inputs.sides));
  const formatter = extent && briefFormatterFor(inputs.kind, extent);
  const brief = formatter ? { ...solution, formatter } : solution;
  const method = methodOf(settings);
  const holds = answerKindOf(settings);
  const wanted = settings.format ?? (holds === 'totals' ? 'csv' : inputs.notation);
  const format =
    wanted === 'ics' || (wanted === 'tuples' && holds !== 'intervals') ? 'csv' : wanted;
  const periods =
    settings.per && hasDates(inputs.kind) ? periodsOf(settings.per, inputs.kind) : null;
  return {
    value: {
      ...inputs,
      solution,
      method,
      run: runMethod(method, solution, brief),
      picture: (step) => method.picture(step, brief),
      extent,
      ends,
      format,
      writesEvents: wanted === 'ics' && holds === 'intervals' && hasDates(inputs.kind),
      holds,
      periods,
      pieces: yield* cutAtPeriods(solution.result, periods, ends),
      hasDetails:
        settings.details && format !== 'tuples' && inputs.operation.options.includes('details'),
      isAssumed: isAssumed(doc.given, inputs, settings),
      notes: [
        ...inputs.notes,
        ...notes,
        ...unusedNotes(inputs, settings, format),
        ...(yield* bridgeNotes(inputs, ends, solution)),
      ],
      fileName: doc.given.file?.name ?? null,
    },
  };
}
