import type { Method } from '../method';
import type { Task } from '../task';
import type { Ends } from './ends';
import type { SortedList } from './grouped';
import type { Interval, IntervalList } from './list';
import type { InputLane, Lane, StepPicture } from './picture';
import type { Rule } from './rules';
import type { Formatter, IntervalStep } from './step';

/** One of an operation's two lists, within one group. */
export interface Operand {
  list: SortedList;
  /** An interval that is being dragged. It is kept out of `list`, so that `list` stays cached. */
  held: Interval | null;
}

export interface OperationInput {
  given: Operand;
  second: Operand;
  /** Whether the second list has any interval at all, in this group or another. */
  hasSecond: boolean;
  rule: Rule;
  ends: Ends;
  /** Results shorter than this are left out. */
  min: number;
  depth: number;
  formatter: Formatter;
  /** Whether the steps will be shown. If not, work that only they need can be skipped. */
  isTraced: boolean;
}

/** The input intervals behind one interval of a result. */
export interface Members {
  count: number;
  /** The first few, in order, each as a place in a list that has its id. */
  items: { lane: InputLane; list: SortedList; index: number }[];
}

/** An operation's result for one group. Each operation adds what its own methods need. */
export interface GroupResult {
  result: IntervalList;
  /** The total length of the result intervals before this one, where an infinite end counts as 0. */
  lengthBefore(resultIndex: number): number;
  members(resultIndex: number, limit: number): Members;
  /** How many intervals went in. */
  inputCount: number;
  /** For a merge, all that was merged, in order. */
  merged?: IntervalList;
  /** The most intervals that cover any one value, for an operation that finds it. */
  peak?: number;
  formatter: Formatter;
}

export interface IntervalMethod<Problem extends GroupResult = GroupResult> extends Method<
  Problem,
  IntervalStep
> {
  picture(step: IntervalStep, problem: Problem): StepPicture;
}

export type OperationOption = 'rule' | 'ends' | 'min' | 'depth' | 'details';

export interface Operation {
  id: string;
  name: string;
  /** The problem, in one line. */
  question: string;
  /** What the scrubber's marks stand for, and what is added to a download's name. */
  markName: string;
  fileSuffix: string;
  /** Null if the operation takes no second list. */
  second: {
    label: string;
    placeholder: string;
    /** Whether the list is added to the first, and so goes into one group rather than all. */
    isAdded?: true;
    /** Whether the command refuses to run without it. */
    isRequired?: true;
    /** Whether the list is the stretch to look in, so that it should not reach before the first day. */
    isWindow?: true;
  } | null;
  /** Whether a group that only the second list has gets a result too. */
  keepsSecondGroups?: true;
  /** Whether its result shows what intervals have in common. */
  findsShared?: true;
  /** The list whose intervals it takes away from the other. */
  removes?: InputLane;
  /** The problem in the code check that its listings solve, if there is one. */
  checkedAs?: 'insert';
  options: OperationOption[];
  lanes: Lane[];
  /** The first is the default. */
  methods: IntervalMethod[];
  solve(input: OperationInput): Task<GroupResult>;
}
