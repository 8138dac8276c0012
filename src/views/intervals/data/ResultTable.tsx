import { memo, useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import type { ShownColumn } from '../../../answer/display';
import { sortedRows } from '../../../answer/sorting';
import type { Answer, Place } from '../../../answer/table';
import type { Job } from '../../../job/job';
import { showGroup } from '../../../store/intervals/state';
import { chooseView, hover, select, useViewport } from '../../../store/intervals/viewport';
import { moveFocus } from '../../controls/moveFocus';
import { ScrollBox } from '../../controls/ScrollBox';
import { useTask } from '../../hooks/useTask';
import { useVirtualRows } from '../../hooks/useVirtualRows';
import { framing } from '../timeline/layout/view';

export interface ShownTable {
  answer: Answer;
  columns: ShownColumn[];
}

interface Sorting {
  heading: string;
  isDescending: boolean;
}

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
  table: ShownTable;
  /** Its place in the answer, and its place on show. */
  at: number;
  number: number;
  isTabStop: boolean;
}

const Row = memo(function Row({ job, table, at, number, isTabStop }: RowProps): ReactNode {
  const row = useMemo(() => table.answer.placeAt(at), [table, at]);
  const { group, index } = row;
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
      // Rows that scroll past a resting pointer enter it too, and each would redraw the picture.
      onPointerMove={() => isLit || hover(row)}
      onPointerLeave={() => hover(null)}
      onFocus={() => hover(row)}
      onBlur={() => hover(null)}
      onClick={() => zoomTo(job, row)}
      onKeyDown={({ key }) => key === 'Enter' && zoomTo(job, row)}
    >
      {table.columns.map(({ textAt, shareAt, isNumeric, isKey }, column) => {
        const Cell = isKey ? 'th' : 'td';
        const text = textAt(at);
        return (
          <Cell
            key={column}
            scope={Cell === 'th' ? 'row' : undefined}
            className={isNumeric ? 'numeric' : undefined}
            title={isNumeric ? undefined : text}
          >
            <bdi>{text}</bdi>
            {shareAt && (
              <span className="total-bar" aria-hidden="true">
                <span style={{ width: `${100 * shareAt(at)}%` }} />
              </span>
            )}
          </Cell>
        );
      })}
    </tr>
  );
});

interface HeadingProps {
  column: ShownColumn;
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

/** Every row of every group's result. `table` is absent while it is being worked out. */
export function ResultTable({ job, table }: { job: Job; table?: ShownTable }): ReactNode {
  const [sorting, setSorting] = useState<Sorting | null>(null);
  const { answer, columns = [] } = table ?? {};
  const length = answer?.length ?? 0;
  const sort = useMemo(() => {
    const column = table?.columns.find(({ heading }) => heading === sorting?.heading);
    return column && sorting ? () => sortedRows(length, column, sorting.isDescending) : null;
  }, [table, length, sorting]);
  const order = useTask(sort);
  const isReady = table && (order || !sort);
  const { scroller, totalHeight, rows, top, scrollTo } = useVirtualRows(length, ROW_HEIGHT);
  const selected = useViewport(({ selection }) =>
    selection?.lane === 'result' ? selection.index : null,
  );
  const reveal = useEffectEvent((index: number) => {
    const row = answer?.rowOf?.(index);
    if (row !== undefined) scrollTo(order?.indexOf(row) ?? row);
  });
  useEffect(() => void (selected !== null && reveal(selected)), [selected]);

  return (
    <ScrollBox
      ref={scroller}
      className="scrolls result-table"
      label="Rows of the result"
      aria-busy={!isReady}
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
            {isReady &&
              rows.map((row, place) => (
                <Row
                  key={row}
                  {...{ job, table }}
                  at={order?.[row] ?? row}
                  number={row}
                  isTabStop={place === (rows[0] > 0 ? 3 : 0)}
                />
              ))}
          </tbody>
        </table>
      </div>
    </ScrollBox>
  );
}
