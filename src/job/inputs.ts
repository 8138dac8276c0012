import { groupAt, withGroupCount, type SortedList } from '../engine/intervals/grouped';
import type { Interval } from '../engine/intervals/list';
import type { Operation } from '../engine/intervals/operation';
import type { InputLane } from '../engine/intervals/picture';
import { memoizeOne, memoizeWeak } from '../engine/memo';
import { EMPTY_DATASET, type Dataset, type Format } from '../read/dataset/dataset';
import type { Kind } from '../values/kind';
import { kindOf } from '../values/kinds';
import type { Drag, IntervalsDocument } from './document';
import { chosenEnds } from './ends';
import { groupsOf, inZone, parentOf, readSecondList } from './secondList';
import type { Settings } from './settings';
import { readParameters, type FieldErrors, type RuleParameters } from './validate';

/** One of the two lists, and its part in the group on show. */
export interface Side {
  /** The whole list, without any bar that is being dragged. */
  dataset: Dataset;
  /** The index of the group on show in `dataset`, or -1 if it has no such group. */
  group: number;
  list: SortedList;
  held: { id: number; interval: Interval } | null;
}

/** The fields, read and checked against each other. Finding them is quick for lists of any size. */
export interface Inputs extends RuleParameters {
  operation: Operation;
  sides: Record<InputLane, Side>;
  /** The names of all groups that get a result, or null if there are no groups. */
  groups: string[] | null;
  /** The index of the group on show. */
  group: number;
  kind: Kind;
  precision: number;
  /** The smallest step that a bar may move by: 1 under the `integer` rule, otherwise 0. */
  minStep: number;
  notation: Format;
  notes: string[];
}

// These keep their results' identity, so that dragging in one lane never sorts or merges the other.
const groupOf = { given: memoizeOne(groupAt), second: memoizeOne(groupAt) };

const indexByName = memoizeWeak(
  (groups: string[]) => new Map(groups.map((name, index) => [name, index])),
);

/** Gives the first list an empty group for each name that only the second list or `show` has. */
const withAllGroups = memoizeOne(
  (dataset: Dataset, others: string[] | null, named: string | null): Dataset => {
    const groups = groupsOf(dataset);
    const wanted = others ?? (named === null ? [] : [named.normalize()]);
    const known =
      groups && wanted.length > 0 && new Set([...groups, ...(others ? groups.map(parentOf) : [])]);
    const missing = known ? wanted.filter((name) => !known.has(name)) : undefined;
    if (!missing?.length) return dataset;
    const all = [...(groups ?? []), ...missing];
    return { ...dataset, groups: all, list: withGroupCount(dataset.list, all.length) };
  },
);

const indexOfGroup = memoizeOne((groups: string[] | null, name: string | null) =>
  name === null ? 0 : Math.max(0, groups?.indexOf(name.normalize()) ?? 0),
);

/** Which group of the second list goes with a group of the first, or -1 if none does. */
export function secondGroupFor(
  { operation, groups, group }: Pick<Inputs, 'operation' | 'groups' | 'group'>,
  second: Dataset,
  index: number,
): number {
  if (second.groups && groups) {
    const indices = indexByName(second.groups);
    return indices.get(groups[index]) ?? indices.get(parentOf(groups[index])) ?? -1;
  }
  return operation.second?.isAdded && index !== group ? -1 : 0;
}

function sideOf(lane: InputLane, dataset: Dataset, group: number, drag: Drag | null): Side {
  const list =
    group < 0
      ? { ...EMPTY_DATASET.list, nextId: dataset.list.nextId }
      : groupOf[lane](dataset.list, group);
  return { dataset, group, list, held: drag?.lane === lane ? drag : null };
}

/** Gives null while a list is still being read. */
export function resolveInputs(
  doc: IntervalsDocument,
  settings: Settings,
  drag: Drag | null = null,
): { inputs: Inputs; errors?: never } | { inputs?: never; errors: FieldErrors } | null {
  const { operation } = settings;
  const { parsed, options } = doc.given;
  if (!parsed?.value) return parsed && { errors: { given: parsed.error } };
  const list = inZone(parsed.value, operation.second ? doc.second.parsed?.value : undefined);
  const ends = chosenEnds(list, list.kind, settings);
  const read = readSecondList(list, options, doc.second, operation, ends);
  if (!read?.value) return read && { errors: { second: read.error } };
  const kind = kindOf(list.kind ?? read.value.kind, list.zone);
  const checked = readParameters(settings, [list, read.value], kind);
  if (checked.errors) return checked;

  const second = drag?.lane === 'second' ? drag.rest : read.value;
  // A new interval stays in the group that was named for it, even if the list has no row there.
  const needsGroup =
    operation.second?.isAdded && (second.list.starts.length > 0 || drag?.lane === 'second');
  const dataset = withAllGroups(
    drag?.lane === 'given' ? drag.rest : list,
    operation.keepsSecondGroups ? second.groups : null,
    needsGroup ? doc.group : null,
  );
  const groups = {
    operation,
    groups: dataset.groups,
    group: indexOfGroup(dataset.groups, doc.group),
  };
  const finest = Math.min(dataset.precision, second.precision);
  return {
    inputs: {
      ...checked.parameters,
      ...groups,
      sides: {
        given: sideOf('given', dataset, groups.group, drag),
        second: sideOf('second', second, secondGroupFor(groups, second, groups.group), drag),
      },
      kind,
      precision: Number.isFinite(finest) ? finest : kind.precisionOf(0),
      minStep: Number(settings.rule === 'integer' && kind.hasWholeUnits),
      notation:
        dataset.kind !== null || dataset.notation !== 'tuples' ? dataset.notation : second.notation,
      notes: [...new Set([...dataset.notes, ...second.notes])],
    },
  };
}
