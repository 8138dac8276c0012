import {
  memo,
  useCallback,
  useEffect,
  useEffectEvent,
  useMemo,
  useState,
  type ReactNode,
} from 'react';
import type { Task } from '../../../engine/task';
import type { Job } from '../../../job/job';
import type {
  Place,
  ResultTable as Table,
  TableColumn,
  TableRow,
} from '../../../answer/resultTable';
import { sortedTable, type Sorting } from '../../../answer/sorting';
import { showGroup } from '../../../store/intervals/state';
import { chooseView, hover, select, useViewport } from '../../../store/intervals/viewport';
import { moveFocus } from '../../controls/moveFocus';
import { useTask } from '../../hooks/useTask';
import { useVirtualRows } from '../../hooks/useVirtualRows';
import { framing } from '../timeline/layout/view';

const ROW_HEIGHT = 26;

function zoomTo(job: Job, { group, index, interval }: Place): void {
  if (job.groups) showGroup(job.groups[group]);
  const ends = interval ? [interval.start, interval.stop].filter(Number.isFinite) : [];
  if (ends.length > 0) {
    const margin = (Math.max(...ends) - Math.min(...ends)) / 2;
    chooseView(
      framing({ start: Math.min(...ends) - margin, stop: Math.max(...ends) + margin }, job),
    );
  }
  if (index !== undefined) select({ lane: 'result', index });
}

interface RowProps {
  job: Job;
  columns: TableColumn[];
  row: TableRow;
  number: number;
  isTabStop: boolean;
}

const Row = memo(function Row({ job, columns, row, number, isTabStop }: RowProps): ReactNode {
  const { group, index, cells, share } = row;
  const isLit = useViewport(
    ({ hovered }) =>
      hovered === row ||
      (index !== undefined && hovered?.group === group && hovered.index === index),
  );
  const isSelected = useViewport(
    ({ selection }) =>
      group === job.group && selection?.lane === 'result' && selection.index === index,
  );
  return (
    <tr
      aria-rowindex={number + 2}
      aria-current={isSelected || undefined}
      className={isLit ? 'lit' : undefined}
      tabIndex={isTabStop ? 0 : -1}
      onPointerEnter={() => hover(row)}
      onPointerLeave={() => hover(null)}
      onFocus={() => hover(row)}
      onBlur={() => hover(null)}
      onClick={() => zoomTo(job, row)}
      onKeyDown={({ key }) => key === 'Enter' && zoomTo(job, row)}
    >
      {columns.map(({ isNumeric, isKey }, column) => {
        const Cell = isKey ? 'th' : 'td';
        const text = cells[column];
        return (
          <Cell
            key={column}
            scope={Cell === 'th' ? 'row' : undefined}
            className={isNumeric ? 'numeric' : undefined}
            title={isNumeric ? undefined : text}
          >
            <bdi>{text}</bdi>
            {share !== undefined && column === columns.length - 1 && (
              <span className="total-bar" aria-hidden="true">
                <span style={{ width: `${100 * share}%` }} />
              </span>
            )}
          </Cell>
        );
      })}
    </tr>
  );
});

function* rowsAt(table: Table | undefined, rows: number[]): Task<TableRow[]> {
  const found: TableRow[] = [];
  for (const row of rows) if (table) found.push(yield* table.rowAt(row));
  return found;
}

interface HeadingProps {
  column: TableColumn;
  sorting: Sorting | null;
  onSort(sorting: Sorting | null): void;
}

/** Each press goes on to the next order: ascending, descending, and then as the download has it. */
function Heading({ column: { heading, isNumeric }, sorting, onSort }: HeadingProps): ReactNode {
  const own = sorting?.heading === heading ? sorting : null;
  return (
    <th
      scope="col"
      className={isNumeric ? 'numeric' : undefined}
      aria-sort={own ? (own.isDescending ? 'descending' : 'ascending') : undefined}
    >
      <button
        type="button"
        title={`Sort by ${heading}`}
        onClick={() => onSort(own?.isDescending ? null : { heading, isDescending: own !== null })}
      >
        {heading}
      </button>
    </th>
  );
}

/** Every row of every group's result. `unsorted` is absent while it is being worked out. */
export function ResultTable({ job, unsorted }: { job: Job; unsorted?: Table }): ReactNode {
  const [sorting, setSorting] = useState<Sorting | null>(null);
  const table = useTask(
    useMemo(() => (unsorted ? () => sortedTable(unsorted, sorting) : null), [unsorted, sorting]),
  );
  const { length = 0, columns = [] } = unsorted ?? {};
  const { scroller, totalHeight, rows, top, scrollTo } = useVirtualRows(length, ROW_HEIGHT);
  const findRows = useCallback(() => rowsAt(table, rows), [table, rows]);
  const found = useTask(findRows) ?? [];
  const selected = useViewport(({ selection }) =>
    selection?.lane === 'result' ? selection.index : null,
  );
  const reveal = useEffectEvent((index: number) => table?.rowOf && scrollTo(table.rowOf(index)));
  useEffect(() => void (selected !== null && reveal(selected)), [selected]);

  return (
    <div
      ref={scroller}
      className="scrolls result-table"
      data-scrolls
      tabIndex={0}
      role="group"
      aria-label="Rows of the result"
      aria-busy={!table}
    >
      <div style={{ height: totalHeight + ROW_HEIGHT, paddingTop: top }}>
        <table
          aria-rowcount={length + 1}
          onKeyDown={(event) => moveFocus(event, 'column', 'tbody tr')}
        >
          <thead className="caption">
            <tr aria-rowindex={1}>
              {columns.map((column, place) => (
                <Heading key={place} {...{ column, sorting }} onSort={setSorting} />
              ))}
            </tr>
          </thead>
          <tbody>
            {found.map((row, place) => (
              <Row
                key={rows[place]}
                {...{ job, columns, row }}
                number={rows[place]}
                isTabStop={place === (rows[0] > 0 ? 3 : 0)}
              />
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
