import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveAll } from '../../job/results';
import { bruteMerge } from '../../testing/bruteForce';
import { anyPair, groupedOf, pairsOf, toInterval } from '../../testing/intervals';
import { BATCH_SIZE, runToEnd } from '../task';
import { indexOf } from './column';
import { groupAt, groupedResults, sortIntoGroups, withInterval, withoutInterval } from './grouped';
import { countMeeting, indicesMeeting } from './inView';
import { listOfColumns, toArrays } from './list';
import { restoreGivenOrder } from './merge/givenOrder';
import { buildMerge, mergeSorted } from './mergeIndex';
import { makeRule } from './rules';

const GROUPS = 3;
const TOUCH = makeRule('touch');
const byEnds = (p, q) => p[0] - q[0] || p[1] - q[1];
const anyRow = fc.record({ pair: anyPair, group: fc.nat(GROUPS - 1) });
const anyEdit = fc.record({
  action: fc.constantFrom('add', 'move', 'delete'),
  pick: fc.nat(),
  row: anyRow,
});

function listOfRows(rows) {
  const groups = Uint32Array.from(rows, ({ group }) => group);
  return sortIntoGroups(toArrays(rows.map(({ pair }) => toInterval(pair))), groups, GROUPS);
}

/** Makes one edit to the list, and the same to a plain map from id to row. */
function edit(list, rows, { action, pick, row }) {
  const id = action === 'add' ? undefined : [...rows.keys()][pick % rows.size];
  if (id === undefined) {
    rows.set(list.nextId, row);
    return withInterval(list, row.group, toInterval(row.pair), list.nextId);
  }
  const { group } = rows.get(id);
  const rest = withoutInterval(list, group, indexOf(groupAt(list, group).ids, id));
  if (action === 'delete') {
    rows.delete(id);
    return rest;
  }
  rows.set(id, { group, pair: row.pair });
  return withInterval(rest, group, toInterval(row.pair), id);
}

function expectToHold(list, rows, [start, stop]) {
  for (let group = 0; group < GROUPS; group++) {
    const members = groupAt(list, group);
    const given = [...rows.values()].filter((row) => row.group === group).map(({ pair }) => pair);
    const sorted = given.toSorted(byEnds);
    const meeting = sorted.flatMap(([a, b], at) => (a <= stop && b >= start ? [at] : []));
    const { unsorted, wasSorted } = runToEnd(restoreGivenOrder(members));
    expect(pairsOf(listOfColumns(members))).toEqual(sorted);
    expect(pairsOf(unsorted)).toEqual(given);
    if (wasSorted) expect(given).toEqual(sorted);
    expect(pairsOf(mergeSorted(members, TOUCH).result)).toEqual(bruteMerge(given, 'touch', 0));
    expect(indicesMeeting(members, { start, stop })).toEqual(meeting);
    expect(countMeeting(members, { start, stop })).toBe(meeting.length);
  }
}

test('any run of edits gives the list that a plain array does, and leaves earlier lists alone', () => {
  const edits = fc.array(anyEdit, { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(fc.array(anyRow), edits, anyPair, (given, changes, view) => {
      const rows = new Map(given.entries());
      const first = listOfRows(given);
      const last = changes.reduce((list, change) => edit(list, rows, change), first);
      expectToHold(last, rows, view);
      expectToHold(first, new Map(given.entries()), view);
    }),
    { numRuns: 500 },
  );
});

test.each([BATCH_SIZE - 1, BATCH_SIZE, BATCH_SIZE + 1])(
  'an edit at %i, by the edge of a batch, merges rightly and copies nothing',
  (index) => {
    const chain = Array.from({ length: 3 * BATCH_SIZE }, (_, at) => [at, at + 1]);
    const whole = groupedOf(chain);
    const broken = withoutInterval(whole, 0, index);
    expect(pairsOf(mergeSorted(broken, TOUCH).result)).toEqual([
      [0, index],
      [index + 1, chain.length],
    ]);
    const fixed = withInterval(broken, 0, toInterval(chain[index]), index);
    expect(pairsOf(mergeSorted(fixed, TOUCH).result)).toEqual([[0, chain.length]]);
    expect(runToEnd(restoreGivenOrder(fixed)).wasSorted).toBe(true);
    const own = fixed.starts.pieces.filter(({ buffer }) => buffer !== whole.starts.source.buffer);
    expect(own).toEqual([Float64Array.of(index)]);
  },
);

test('merged groups are gathered into a list that can be edited in turn', () => {
  fc.assert(
    fc.property(fc.array(anyRow), anyEdit, anyPair, (given, change, view) => {
      const list = listOfRows(given);
      const { all, offsets } = runToEnd(
        solveAll(GROUPS, (group) => buildMerge(groupAt(list, group), TOUCH)),
      );
      const gathered = runToEnd(groupedResults(all, offsets));
      const merged = [0, 1, 2].flatMap((group) => {
        const pairs = given.filter((row) => row.group === group).map(({ pair }) => pair);
        return bruteMerge(pairs, 'touch', 0).map((pair) => ({ pair, group }));
      });
      expect(gathered.starts.source.length).toBeLessThanOrEqual(2 * merged.length);
      const rows = new Map(merged.entries());
      expectToHold(edit(gathered, rows, change), rows, view);
    }),
  );
});

test('sorting agrees with the built-in sort on extreme values, and keeps ties in order', () => {
  const anyValue = fc.oneof(
    fc.double({ noNaN: true }).map((value) => value + 0),
    fc.constantFrom(
      -Infinity,
      Infinity,
      0,
      1,
      Number.MIN_VALUE,
      Number.MAX_VALUE,
      -Number.MAX_VALUE,
    ),
  );
  const compare = (a, b) => Number(a > b) - Number(a < b);
  fc.assert(
    fc.property(
      fc.array(anyValue, { minLength: 1 }),
      fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 30, maxLength: 200 }),
      (values, picks) => {
        const pairs = picks.map((pair) => pair.map((pick) => values[pick % values.length]));
        const order = [...pairs.keys()].sort(
          (i, j) => compare(pairs[i][0], pairs[j][0]) || compare(pairs[i][1], pairs[j][1]),
        );
        expect([...groupedOf(pairs).ids.source]).toEqual(order);
      },
    ),
  );
});
