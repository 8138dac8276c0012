import { forEachById } from '../engine/intervals/grouped';
import { escapeFormula, GROUPED_HEADER, quoteCell } from '../read/cells';
import { offsetOfList, type Dataset } from '../read/dataset/dataset';
import { hasLabels, labelOf } from '../read/dataset/sourceRows';
import { NO_COLUMN, type TableReading } from '../read/options';
import type { Kind } from '../values/kind';
import { KINDS, withOpenEnds } from '../values/kinds';
import { instantKindAt } from '../values/timeKinds';
import { jsonOf } from './json';

// These write a list back into its field after it was edited on the timeline.

/** Times are written with their zone's offset from UTC, or else with the one that all of them had. */
function withOffsetOf(dataset: Dataset, kind: Kind): Kind {
  const offset = kind.name === 'instant' && offsetOfList(dataset);
  const offsetAt = kind.zone?.offsetAt ?? (offset && (() => offset));
  // With a space for the T, a negative offset could read as the end of a range.
  return offsetAt ? withOpenEnds(instantKindAt(offsetAt, 'T')) : KINDS[kind.name];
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
  const { groups, notation, ends } = dataset;
  const table = rewrittenTable(dataset);
  const delimiter = notation === 'tsv' ? '\t' : ',';
  const textCell = (text: string): string => quoteCell(escapeFormula(text));
  const items: string[] = [];
  forEachById(dataset.list, (interval, id, group) => {
    const cells = kind.writeEnds(interval);
    if (groups) cells.unshift(textCell(groups[group]));
    if (hasLabels(dataset)) cells.push(textCell(labelOf(dataset, id)));
    if (table) items.push(cells.join(delimiter));
    else if (notation === 'json')
      items.push(`[${cells.map((end) => jsonOf(end, kind.name === 'number'))}]`);
    else items.push(`${ends === 'half-open' ? '[' : '('}${cells})`);
  });
  if (table) return [table.columns.join(delimiter), ...items].join('\n');
  return notation === 'json' ? `[${items}]` : items.join(', ');
}
