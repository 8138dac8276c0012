import { counted, quoted } from '../../engine/sentence';
import { collect, type OnProgress } from '../dataset/collect';
import type { Dataset } from '../dataset/dataset';
import type { EntrySource } from '../dataset/entries';
import type { Row } from '../dataset/row';
import { InputException, lineStart, located } from '../errors';
import { holdsData } from './columns';
import { GENOME_PRESETS } from './genome';
import type { Plan } from './plan';
import { entryOf, scanRow } from './rowEntry';
import { isComment, mayBeComment, mayBeginComment, type Rows } from './rows';

const TOTAL = /^\s*((grand|sub) ?)?(totals?\b.{0,12}|sum|summe|gesamt):?\s*$/i;
const MAY_HAVE_TOTAL = /total|sum(me)?\b|gesamt/i;

function isSkippedComment(row: Row, { names, genome }: Rows, { reading }: Plan): boolean {
  if (names || !mayBeginComment(row.initial)) return false;
  const first = row.cell(0);
  if (!mayBeComment(first)) return false;
  const ends = [reading.start, Math.max(reading.end, reading.length)];
  return (
    isComment(first) ||
    (genome !== undefined && first.startsWith('#')) ||
    // A row that was commented out, or one with no trace of an interval.
    ends.includes(0) ||
    !ends.some((column) => holdsData(row.cell(column)))
  );
}

/** Visits each row of data, and says what else there was. */
function forEachDataRow(rows: Rows, plan: Plan, visit: (row: Row) => unknown): string[] {
  let [above, comments] = [0, 0];
  rows.forEach((row) => {
    if (row.at === plan.headerAt) return true;
    if (isSkippedComment(row, rows, plan)) return ++comments;
    return row.at < plan.reading.from ? ++above : visit(row);
  });
  return [
    ...(above > 0 ? [`${counted(above, rows.unit)} above the data`] : []),
    ...(comments > 0 ? [counted(comments, 'comment line')] : []),
  ];
}

interface Total {
  at: number;
  label: string;
  hasEnds: boolean;
}

/** The last row, if it looks like a sum of the others. */
function findTotal(rows: Rows, plan: Plan): Total | undefined {
  let total: Total | undefined;
  if (!MAY_HAVE_TOTAL.test(rows.tail ?? 'total')) return total;
  forEachDataRow(rows, plan, (row) => {
    const label = row.cells().find((cell) => TOTAL.test(cell));
    if (!label) return (total = undefined);
    const { start, stop, at } = entryOf(row, plan, rows);
    total = { at, label: quoted(label.trim()), hasEnds: holdsData(start) && holdsData(stop) };
  });
  return total;
}

function askAboutTotal(place: string, { label }: Total): InputException {
  const cause = `is the last row, ${label}, an interval or a sum of the others?`;
  return new InputException(located(place, cause), {
    asks: 'total',
    fixes: [
      { label: 'Skip the total', options: { total: 'skip' } },
      { label: 'It is data', options: { total: 'data' } },
    ],
  });
}

/** Reads every row by a plan. `text` is what the rows' lines are in. */
export function readTable(rows: Rows, plan: Plan, text: string, onProgress?: OnProgress): Dataset {
  const { reading: table, options } = plan;
  const { genome = null, dialect, unit } = rows;
  let passedOver: string[] = [];
  let total: Total | undefined;

  const source: EntrySource = {
    layout: plan.layout,
    place: (at) => `${unit} ${at}`,
    lengths: table.length >= 0 ? { unit: plan.unit, start: table.start } : undefined,
    inText: unit === 'item' ? undefined : (at) => ({ offset: lineStart(text, at) }),
    likelyDecimal: (sample) =>
      dialect.delimiter === ',' || (dialect.delimiter !== ';' && sample.includes('.'))
        ? 'point'
        : null,
    forEach(visit, fast) {
      passedOver = forEachDataRow(rows, plan, (row) => {
        if (row.at !== total?.at)
          return (fast && scanRow(row, plan, fast)) || visit(entryOf(row, plan, rows));
        const error = total.hasEnds ? undefined : `${total.label} is a sum, not an interval.`;
        return options.total === 'skip' || visit({ error, ...entryOf(row, plan, rows) });
      });
    },
  };
  try {
    total = findTotal(rows, plan);
    const dataset = collect(source, options, onProgress);
    if (total?.hasEnds && !options.total) throw askAboutTotal(source.place(total.at), total);
    table.leftOut = [...(rows.leftOut ?? []), ...passedOver, ...plan.leftOut];
    if (total && options.total === 'skip') table.leftOut.push(`the ${total.label} row`);
    return {
      ...dataset,
      table,
      genome,
      ends: dataset.ends ?? rows.ends ?? (genome && GENOME_PRESETS[genome].ends),
      notation: rows.notation,
      notes: [...dataset.notes, ...plan.notes, ...(rows.notes ?? [])],
    };
  } catch (error) {
    if (error instanceof InputException) error.details.table = table;
    throw error;
  }
}
