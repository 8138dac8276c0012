import { expect, test } from 'vitest';
import { EMPTY_DOCUMENT } from '../../job/document';
import { MAX_UNDO_BYTES, MAX_UNDO_ENTRIES, redone, undone, withChange } from './history';

const START = { doc: EMPTY_DOCUMENT, past: [], future: [], gesture: null };
const after = (changes) =>
  changes.reduce((history, [change, gesture]) => withChange(history, change, gesture), START);
const typed = (group, gesture) => [{ group }, gesture];

/** A list whose columns claim to take a third of what Undo may keep. */
function largeList(source = { length: Math.floor(MAX_UNDO_BYTES / 3 / 28) - 10 }) {
  const list = { starts: { source }, offsets: new Uint32Array(2) };
  return { ...EMPTY_DOCUMENT.given, text: null, parsed: { value: { list } } };
}

test('Undo and Redo walk the changes, and a new change ends Redo', () => {
  const history = undone(undone(after([typed('a'), typed('b'), typed('c')])));
  expect(history.doc.group).toBe('a');
  expect(redone(history).doc.group).toBe('b');
  expect(redone(withChange(history, { group: 'd' }))).toBeUndefined();
  expect(undone(undone(history))).toBeUndefined();
});

test('changes in a row with one gesture are one entry, until Undo interrupts', () => {
  const history = after([typed('a', 'keys'), typed('ab', 'keys'), typed('x'), typed('xy', 'keys')]);
  expect(history.past.map(({ group }) => group)).toEqual([null, 'ab', 'x']);
  expect(withChange(undone(history), { group: 'z' }, 'keys').past).toHaveLength(3);
});

test('the number of entries is bounded, and the newest are kept', () => {
  const { past } = after(Array.from({ length: 500 }, (_, index) => typed(String(index))));
  expect([past.length, past.at(-1).group]).toEqual([MAX_UNDO_ENTRIES, '498']);
});

test('separate large lists are dropped, oldest first, to stay within the memory bound', () => {
  const lists = Array.from({ length: 10 }, () => largeList());
  const { past } = after(lists.map((list) => [{ given: list }]));
  expect(past.map(({ given: list }) => lists.indexOf(list))).toEqual([5, 6, 7, 8]);
});

test('edits of one large list share its memory, so all are kept', () => {
  const { source } = largeList().parsed.value.list.starts;
  const edits = Array.from({ length: 50 }, () => [{ given: largeList(source) }]);
  expect(after(edits).past).toHaveLength(50);
});

test('the latest entry is kept however large it is', () => {
  const list = largeList({ length: MAX_UNDO_BYTES });
  expect(undone(after([[{ given: list }], [{ given: largeList() }]])).doc.given).toBe(list);
});

test('long text counts toward the bound too', () => {
  const text = 'x'.repeat(MAX_UNDO_BYTES / 32);
  const edits = Array.from({ length: 50 }, () => [{ given: { ...EMPTY_DOCUMENT.given, text } }]);
  expect(after(edits).past).toHaveLength(17);
});
