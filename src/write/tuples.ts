import { intervalAt, type IntervalList } from '../engine/intervals/list';
import { writeTuple } from '../values/kinds';
import type { Writer } from './writer';

const headingOf = (name: string): string =>
  /^(\p{L}[\p{L}\w.]*|\d+)$/u.test(name) ? name : JSON.stringify(name);

/** Each group has a line, which begins with its name. */
export const tuples: Writer = {
  extensionOf: () => 'txt',
  type: 'text/plain',
  layoutOf({ kind, groups, intervals, groupAt }) {
    function rowAt(row: number): string {
      const tuple = writeTuple(kind, intervalAt(intervals as IntervalList, row));
      const group = groupAt(row);
      if (row > 0 && group === groupAt(row - 1)) return `, ${tuple}`;
      return groups ? `${row > 0 ? '\n' : ''}${headingOf(groups[group])}: ${tuple}` : tuple;
    }
    return { open: '', rowAt, between: '', close: '' };
  },
};
