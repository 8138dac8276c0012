import { valuesIn } from '../engine/intervals/column';
import { intervalAt, listOfColumns, type Interval } from '../engine/intervals/list';
import { GROUPED_HEADER } from '../read/cells';
import type { Dataset } from '../read/dataset/dataset';
import { hasLabels, labelOf } from '../read/dataset/sourceRows';
import { NO_COLUMN, type TableReading } from '../read/options';
import type { Kind } from '../values/kind';
import { withOpenEnds } from '../values/kinds';
import { instantKindAt } from '../values/timeKinds';
import { DELIMITERS, textCell, writeInterval } from './write';

// These write a list back into its field after it was edited on the timeline.

/** Times are written with their zone's offset from UTC, or else with the one that all of them had. */
function withOffsetOf({ utcOffsets }: Dataset, kind: Kind): Kind {
  const [offset] = utcOffsets;
  const hasOne = kind.name === 'instant' && utcOffsets.length === 1 && offset;
  const offsetAt = kind.zone?.offsetAt ?? (hasOne && (() => offset));
  // With a space for the T, a negative offset could read as the end of a range.
  return offsetAt ? withOpenEnds(instantKindAt(offsetAt, 'T')) : kind;
}

function rowsInGivenOrder({ list }: Dataset): { id: number; group: number; interval: Interval }[] {
  let group = 0;
  const rows = Array.from(valuesIn(list.ids, 0, list.ids.length), (id, at) => {
    while (at >= list.offsets[group + 1]) group++;
    return { id, group, interval: intervalAt(listOfColumns(list), at) };
  });
  return rows.sort((first, second) => first.id - second.id);
}

/** How the text that `rewrite` gives is laid out; null when it is a plain list. */
export function rewrittenTable(dataset: Dataset): TableReading | null {
  const { groups, notation, table } = dataset;
  const labels = hasLabels(dataset);
  if (!groups && !labels && (!table || notation === 'json' || notation === 'tuples')) return null;
  const start = groups ? 1 : 0;
  return {
    type: notation !== 'tsv' ? 'CSV' : table?.type === 'BED' ? 'BED' : 'TSV',
    columns: [...GROUPED_HEADER.slice(1 - start), ...(labels ? ['label'] : [])],
    start,
    end: start + 1,
    day: NO_COLUMN,
    length: NO_COLUMN,
    subgroup: NO_COLUMN,
    group: groups ? 0 : NO_COLUMN,
    empty: [],
    keys: [],
    unit: 'line',
    from: 2,
    leftOut: [],
    isRewritten: true,
  };
}

/** Writes the list in the order that it was given, with its groups and labels. */
export function rewrite(dataset: Dataset, usualKind: Kind): string {
  const kind = withOffsetOf(dataset, usualKind);
  const { groups, notation } = dataset;
  const [rows, table] = [rowsInGivenOrder(dataset), rewrittenTable(dataset)];
  if (!table) {
    const items = rows.map(({ interval }) =>
      dataset.ends === 'half-open' && notation !== 'json'
        ? `[${kind.writeEnds(interval).join(',')})`
        : writeInterval(interval, kind, notation),
    );
    return notation === 'json' ? `[${items.join(',')}]` : items.join(', ');
  }
  const body = rows.map(({ id, group, interval }) => [
    ...(groups ? [textCell(groups[group])] : []),
    ...kind.writeEnds(interval),
    ...(hasLabels(dataset) ? [textCell(labelOf(dataset, id))] : []),
  ]);
  const delimiter = DELIMITERS[notation === 'tsv' ? 'tsv' : 'csv'];
  return [table.columns, ...body].map((cells) => cells.join(delimiter)).join('\n');
}
