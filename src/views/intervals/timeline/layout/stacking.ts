import { valueAt } from '../../../../engine/intervals/column';
import type { SortedList } from '../../../../engine/intervals/grouped';
import { countMeeting, indicesMeeting } from '../../../../engine/intervals/inView';
import { intervalAt, listOfColumns, type Interval } from '../../../../engine/intervals/list';
import type { Side } from '../../../../job/inputs';
import { extentOf, shareGap, type Extent, type Plot } from './plot';

/** With more in view than this, a lane is drawn as one path. */
export const MAX_BARS = 100;
const MAX_ROWS = 40;
const CLEARANCE = 3;

export interface StackedBar extends Extent {
  id: number;
  /** Its place in the sorted list, or -1 for the bar being dragged. */
  index: number;
  interval: Interval;
  row: number;
  /** The free space on its right and on its left. */
  room: number;
  roomBefore: number;
}

export interface Stack {
  bars: StackedBar[];
  rows: number;
  /** Whether there are too many to draw one by one. Only a dragged bar is then in `bars`. */
  isDense: boolean;
}

type Placed = Omit<StackedBar, 'row' | 'room' | 'roomBefore'>;

/** Each bar takes the first row with space. Going by id keeps rows steady while one is moved. */
function stacked(placed: Placed[]): Omit<Stack, 'isDense'> {
  const rows: Placed[][] = [];
  const rowOf = new Map<Placed, number>();
  for (const bar of placed.sort((first, second) => first.id - second.id)) {
    const clears = (other: Placed): boolean =>
      other.x >= bar.x + bar.width + CLEARANCE || bar.x >= other.x + other.width + CLEARANCE;
    const free = rows.findIndex((row) => row.every(clears));
    const row = free < 0 ? rows.push([]) - 1 : free;
    rows[row].push(bar);
    rowOf.set(bar, row);
  }
  const bars = [...rowOf].map(([bar, row]) => {
    const next = Math.min(...rows[row].filter(({ x }) => x > bar.x).map(({ x }) => x));
    const before = Math.max(
      ...rows[row].filter(({ x }) => x < bar.x).map(({ x, width }) => x + width),
    );
    const room = next === Infinity ? next : shareGap(next - bar.x - bar.width)[0];
    const roomBefore = before === -Infinity ? Infinity : shareGap(bar.x - before)[1];
    return { ...bar, row, room, roomBefore };
  });
  return { bars, rows: Math.max(1, rows.length) };
}

export function stackOf(list: SortedList, held: Side['held'], plot: Plot): Stack {
  const inHand = held
    ? [{ id: held.id, interval: held.interval, index: -1, ...extentOf(held.interval, plot) }]
    : [];
  if (countMeeting(list, plot.view) <= MAX_BARS) {
    const inView = indicesMeeting(list, plot.view).map((index) => {
      const interval = intervalAt(listOfColumns(list), index);
      return { id: valueAt(list.ids, index), index, interval, ...extentOf(interval, plot) };
    });
    const stack = stacked([...inView, ...inHand]);
    if (stack.rows <= MAX_ROWS) return { ...stack, isDense: false };
  }
  return { ...stacked(inHand), isDense: true };
}
