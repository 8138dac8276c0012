import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { linkTo, openLink } from '../../../store/navigation';
import { MAX_FIELD_LENGTH } from '../../../read/limits';
import { replaceInput } from '../../../store/intervals/input';
import { button, field, renderPage, textOf } from '../../../testing/page';

const bar = (number) => screen.getByRole('slider', { name: new RegExp(`^Bar ${number}\\b`) });

async function pressOnBar(number, keys, fields) {
  const user = renderPage('intervals', fields);
  await user.click(await waitFor(() => bar(number)));
  await user.keyboard(keys);
  return user;
}

test('in a table, focus goes to a neighbour of a deleted bar and stays with it', async () => {
  await pressOnBar(1, '{Delete}{Delete}', { s: 'start,end\n10,12\n1,2\n20,22' });
  expect(field('Intervals')).toHaveValue('start,end\n20,22');
});

test('N stays in its group when the last bar there is deleted', async () => {
  await pressOnBar(2, '{Delete}', { s: 'group,start,end\nA,1,2\nB,3,4', n: '0-9', show: 'B' });
  expect(textOf('result')).toBe('group,start,end\nB,0,9');
});

test.each([
  [2, { s: 'group,start,end\nA,1,2\nB,3,4', show: 'B' }, 'B,0,9'],
  [1, { s: 'group,start,end\nA,1,2\nB,3,4' }, 'A,0,9'],
  [1, { s: 'group,start,end\nA,1,2\nB,3,4\nA,20,21' }, 'A,0,9\nA,20,21'],
  [1, { s: 'group,start,end\nA,1,2' }, 'A,0,9'],
])(
  'after deleting bar %i of %j, the link keeps the new interval’s group',
  async (number, fields, rows) => {
    await pressOnBar(number, '{Delete}', { ...fields, n: '0-9' });
    const { hash } = linkTo('intervals');
    act(() => openLink('#/intervals'));
    act(() => openLink(hash));
    await waitFor(() => expect(textOf('result')).toBe(`group,start,end\n${rows}`));
  },
);

test.each(['+02:00', '-05:30'])(
  'an edit keeps the offset %s that all times share',
  async (offset) => {
    const range = (day) => `(2026-03-0${day}T09:00${offset},2026-03-0${day}T10:00${offset})`;
    await pressOnBar(1, '{Delete}', { s: [1, 2, 3].map(range).join(', ') });
    expect(field('Intervals')).toHaveValue([2, 3].map(range).join(', '));
  },
);

test('an edit says so when times with several offsets are rewritten in UTC', async () => {
  const s =
    '(2026-03-01T09:00Z,2026-03-01T10:00Z), (2026-03-02T09:00+02:00,2026-03-02T10:00+02:00)';
  await pressOnBar(1, '{Delete}', { s });
  expect(field('Intervals')).toHaveValue('(2026-03-02 07:00Z,2026-03-02 08:00Z)');
  expect(screen.getByText(/rewritten in UTC/)).toBeVisible();
});

test('Escape cancels a move by a held arrow key', async () => {
  const user = await pressOnBar(1, '{ArrowRight>}', { s: '(1,2), (8,9)' });
  for (let count = 0; count < 2; count++)
    fireEvent.keyDown(bar(1), { key: 'ArrowRight', repeat: true });
  expect(field('Intervals')).toHaveValue('(4,5), (8,9)');
  await user.keyboard('{Escape}');
  fireEvent.keyDown(bar(1), { key: 'ArrowRight', repeat: true });
  await user.keyboard('{/ArrowRight}');
  expect(field('Intervals')).toHaveValue('(1,2), (8,9)');
});

test.each([
  [{ s: '1 4\n8\n10 12', bad: 'skip' }, true],
  [{ s: 'start,end\n# mine\n1,4\n8,9' }, true],
  [{ s: 'start,end,cost\n1,4,7\n8,9,2' }, true],
  [{ s: 'start,end\n1,4\n8,9' }, false],
])('an edit of %j says whether text was dropped', async (fields, isSaid) => {
  await pressOnBar(1, '{Delete}', fields);
  expect(screen.queryByText(/was rewritten/) !== null).toBe(isSaid);
});

test('N no longer needs the date order of a list that was rewritten', async () => {
  await pressOnBar(1, '{Delete}', { s: '25/03/2026 - 26/03/2026', n: '03/04/2026 - 05/04/2026' });
  expect(textOf('result')).toBe('(2026-04-03,2026-04-05)');
});

test('what is typed for the selected bar is applied by a click on the timeline', async () => {
  const user = await pressOnBar(1, '{Shift}', { s: '(1,4)' });
  await user.clear(field('Selected bar'));
  await user.keyboard('2-5');
  await user.click(screen.getByRole('group', { name: 'Timeline' }));
  expect(textOf('result')).toBe('(2,5)');
});

test('a pile too deep for bars is explained as columns', () => {
  renderPage('intervals', { s: '(1,9) '.repeat(41) });
  expect(screen.getByText(/^41 intervals in view/)).toBeVisible();
});

test('the last result cannot be kept or downloaded while new text is being read', async () => {
  renderPage('intervals', { s: '(1,4), (2,6)' });
  const tooLongToReadAtOnce = 'start,end\n100,200'.padEnd(MAX_FIELD_LENGTH + 1, '\n');
  act(() => replaceInput(tooLongToReadAtOnce, ''));
  expect(button('Keep result')).toBeDisabled();
  expect(button('Download result')).toBeDisabled();
  await waitFor(() => expect(textOf('result')).toBe('start,end\n100,200'));
  expect(button('Download result')).toBeEnabled();
});

test.each([
  [4, '3 ≤ 2?'],
  [5, '3 > 2'],
])('step %i draws its comparison, %s', (step, text) => {
  renderPage('intervals', { s: '(1,2), (3,7)', n: '(5,8)', step });
  expect(textOf('comparison')).toBe(text);
});

test('Predict does not draw the comparison that it is asking about', () => {
  renderPage('intervals', { s: '(1,2), (3,7)', n: '(5,8)', step: 4, predict: 'on' });
  expect(textOf('comparison')).toBe('?');
});

test.each([
  ['(1,2), (3,4)', false],
  ['(1,2.5), (3,4)', true],
])('the ticks for %s have fractions: %s', (s, hasFractions) => {
  renderPage('intervals', { s });
  const ticks = [...document.querySelectorAll('.timeline [aria-hidden] > .aside')];
  expect(ticks.length).toBeGreaterThan(3);
  expect(ticks.some((tick) => tick.textContent.includes('.'))).toBe(hasFractions);
});

test('sentences leave out a date that every value shares, but the transcript keeps it', async () => {
  const s = '(2026-03-01 09:00,2026-03-01 10:00), (2026-03-01 09:30,2026-03-01 11:00)';
  const user = renderPage('intervals', { s, step: 4 });
  expect(textOf('narration')).toMatch(/^09:30 ≤ 10:00, so \(09:30,11:00\) joins/);
  await user.click(screen.getByRole('tab', { name: 'Transcript' }));
  expect(textOf('transcript')).toContain(': Compare: 2026-03-01 09:30 ≤ 2026-03-01 10:00?');
  await user.type(field('New interval'), '2026-03-02 09:00 to 10:00');
  expect(textOf('narration')).toContain('2026-03-01 09:00');
});

test('a caption with no room on the right goes to the left of its bar', () => {
  renderPage('intervals', { s: '(0,400000), (999990,1000000)' });
  const caption = bar(2).parentElement.querySelector('text');
  expect([caption.textContent, caption.getAttribute('text-anchor')]).toEqual([
    '999990–1000000',
    'end',
  ]);
});

test('an open end is drawn as an arrow, and can be moved to a finite end', async () => {
  const user = await pressOnBar(2, '{ArrowRight}', { s: '(1,4), (8,inf)' });
  expect(field('Intervals')).toHaveValue('(1,4), (9,inf)');
  expect(bar(2).parentElement.querySelector('.open-end')).not.toBeNull();
  expect(screen.getByRole('group', { name: 'Timeline' }).outerHTML).not.toMatch(/NaN|Infinity/);
  await user.keyboard('{Shift>}{ArrowLeft}{/Shift}');
  expect(textOf('result')).toMatch(/^\(1,4\), \(9,\d+\)$/);
});
