import { indexOf } from '../engine/intervals/column';
import { withInterval, withoutInterval } from '../engine/intervals/grouped';
import { intervalAt, listOfColumns, sameInterval, type Interval } from '../engine/intervals/list';
import type { InputLane } from '../engine/intervals/picture';
import {
  EMPTY_DOCUMENT,
  type Drag,
  type IntervalsDocument,
  type Source,
  type Target,
} from '../job/document';
import { groupNameOf, type Inputs } from '../job/inputs';
import { withGroups, type Dataset } from '../read/dataset/dataset';
import { keyOf } from '../read/dataset/groups';
import { FIELD_SIZED, MAX_FIELD_LENGTH } from '../read/limits';
import type { Kind } from '../values/kind';
import { rewrite, rewrittenTable } from '../write/rewrite';

// These turn a change on the timeline into a change to the document.

export interface Edit {
  change: Partial<IntervalsDocument>;
  /** What the user should be told about text that did not survive. */
  notices: string[];
}

/** An operation's result may be far longer than its input. Past this, it is not written out. */
const MAX_REWRITTEN = 30_000;

export function intervalOf({ sides }: Inputs, { lane, id }: Target): Interval | null {
  const { list, held } = sides[lane];
  if (held?.id === id) return held.interval;
  const index = indexOf(list.ids, id);
  return index < 0 ? null : intervalAt(listOfColumns(list), index);
}

export function withoutBar({ sides }: Inputs, { lane, id }: Target): Dataset {
  const { dataset, list, group } = sides[lane];
  const index = indexOf(list.ids, id);
  return index < 0 ? dataset : { ...dataset, list: withoutInterval(dataset.list, group, index) };
}

function withBar({ lane, id, rest, interval }: Drag, inputs: Inputs): Dataset {
  const { kind } = inputs;
  const { group } = inputs.sides[lane];
  // A second list may have no rows yet in the group on show.
  const key = keyOf(inputs.sides.given.dataset, inputs.group);
  const whole = withGroups(rest, group < 0 ? [key] : []);
  const { list } = whole;
  return {
    ...whole,
    precision: Math.min(rest.precision, ...[interval.start, interval.stop].map(kind.precisionOf)),
    notation: rest.table || rest.groups ? rest.notation : inputs.notation,
    kind: kind.name,
    list: withInterval(list, group < 0 ? list.offsets.length - 2 : group, interval, id),
  };
}

export const isUnmoved = ({ origin, interval }: Drag): boolean =>
  origin !== null && sameInterval(origin, interval);

function rewriteNotices(
  { options }: Source,
  { table, utcOffsets, repeats, zone, notes }: Dataset,
  width: number,
): string[] {
  const losesText =
    options.bad || (table && (table.leftOut.length || table.columns.length > width));
  return [
    losesText &&
      'The text was rewritten with just its groups, ends and labels. Undo brings the rest back.',
    notes.some(({ code }) => code === 'outsideRange') &&
      'The rows outside the range were removed. Undo brings them back.',
    repeats && 'The repeating days were written out as dates. Undo brings them back.',
    utcOffsets.length > 1 &&
      !zone &&
      'The times had several offsets, so all were rewritten in UTC. Undo brings the offsets back.',
  ].filter((notice) => typeof notice === 'string');
}

/** The same source with `edited` as its list, written into the field if it fits there. */
function rewriteSource(
  source: Source,
  edited: Dataset,
  kind: Kind,
  isSecond: boolean,
): { source: Source; notices: string[] } {
  const { length } = edited.list.starts;
  const clock = kind.name === 'elapsed' ? ('mmss' as const) : undefined;
  const dataset = {
    ...edited,
    notes: [],
    repeats: undefined,
    between: null,
    locale: { clock },
    zone: kind.zone?.name ?? null,
    calendar: undefined,
    kind: length > 0 ? edited.kind : null,
    utcOffsets: edited.utcOffsets.length === 1 ? edited.utcOffsets : [],
  };
  // The rows that were read say nothing of other dates, whatever they are now written as.
  const between = (!edited.repeats && edited.between) || undefined;
  const time = { zone: kind.zone?.name, between };
  const { rewrittenFor = between } = source.options;
  if (
    (source.text?.length ?? Infinity) > MAX_FIELD_LENGTH
      ? length > FIELD_SIZED
      : length > MAX_REWRITTEN
  ) {
    const notice =
      'The list is too long to write out again, so it is summed up. Undo brings its text back.';
    const parsed = { value: { ...dataset, table: null } };
    return {
      source: { ...source, text: null, parsed, options: { ...source.options, ...time } },
      notices: source.text === null ? [] : [notice],
    };
  }
  const table = rewrittenTable(dataset);
  const written = rewrite(dataset, kind);
  // A lone new interval is written [2,6], not [[2,6]].
  const text =
    isSecond && !table && length < 2 && dataset.notation === 'json'
      ? written.slice(1, -1)
      : written;
  return {
    source: {
      ...EMPTY_DOCUMENT.given,
      text,
      options: { ends: dataset.ends ?? undefined, clock, ...time, rewrittenFor },
      parsed: { value: { ...dataset, table } },
      isRewritten: true,
    },
    notices: rewriteNotices(source, edited, table?.columns.length ?? 2),
  };
}

/** Makes `edited` the list of a lane. */
export function replaceList(
  doc: IntervalsDocument,
  inputs: Inputs,
  lane: InputLane,
  edited: Dataset,
): Edit {
  const { sides, kind } = inputs;
  const first = sides.given.dataset;
  // A second list with no offset of its own is written with that of the first.
  const utcOffsets =
    edited.utcOffsets.length > 0
      ? edited.utcOffsets
      : first.utcOffsets.length === 1
        ? first.utcOffsets
        : [];
  const { source, notices } = rewriteSource(
    doc[lane],
    { ...edited, utcOffsets },
    kind,
    lane === 'second',
  );
  // A calendar would otherwise be read again over the dates of the bar that was just moved.
  const between = first.calendar?.between;
  const options = between && { ...doc.given.options, between, context: undefined };
  const given = options && !doc.given.options.between ? { ...doc.given, options } : doc.given;
  const change = { given, [lane]: source, group: groupNameOf(inputs) };
  // The second list may rely on the first's date order or unit, which the rewritten list lacks.
  const second = sides.second.dataset;
  const reliesOnList =
    lane === 'given' &&
    (first.locale.dates || first.locale.numbers || first.locale.year) &&
    doc.second.text !== '' &&
    second.kind &&
    !second.repeats &&
    !second.table;
  return {
    change: reliesOnList
      ? { ...change, second: rewriteSource(doc.second, second, kind, true).source }
      : change,
    notices,
  };
}

/** What ending this drag would do. */
export function applyDrag(doc: IntervalsDocument, inputs: Inputs, drag: Drag): Edit {
  return replaceList(doc, inputs, drag.lane, withBar(drag, inputs));
}

/** Longer text would take more than a frame to write and lay out, so it waits for the drag to end. */
const MAX_LIVE_TEXT = 2000;

/** The document as the fields should show it while a bar is being dragged. */
export function previewDrag(
  doc: IntervalsDocument,
  inputs: Inputs,
  drag: Drag | null,
): IntervalsDocument {
  if (!drag || isUnmoved(drag)) return doc;
  const isSlow =
    (doc[drag.lane].text?.length ?? Infinity) > MAX_LIVE_TEXT ||
    drag.rest.list.starts.length > MAX_LIVE_TEXT;
  return isSlow ? doc : { ...doc, ...applyDrag(doc, inputs, drag).change };
}
