import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createStore } from 'zustand';
import { createController, whenSettled } from './controller';

let now = 0;
beforeEach(() => void vi.spyOn(performance, 'now').mockImplementation(() => now));
afterEach(() => vi.restoreAllMocks());

/** The input is how many milliseconds its evaluation takes. A negative one is an error. */
function setUp() {
  const worked = [];
  const source = createStore(() => ({ input: 0, unrelated: 0 }));
  const store = createController(
    source,
    ({ input }) => [input],
    function* (input) {
      if (input === null) return null;
      for (let spent = 0; spent < input; spent++) {
        now++;
        worked.push(input);
        yield;
      }
      return input < 0 ? { errors: 'negative' } : { value: `value ${input}` };
    },
  );
  const state = () => [store.getState().status, store.getState().lastGood];
  return { source, store, worked, state, set: (input) => source.setState({ input }) };
}

test('a short evaluation is published at once, and is not repeated for other changes', () => {
  const { source, set, state, worked } = setUp();
  set(5);
  expect(state()).toEqual(['ready', 'value 5']);
  source.setState({ unrelated: 1 });
  expect(worked).toHaveLength(5);
});

test('an error keeps the last good value, whether or not anyone read it', () => {
  const { store, set } = setUp();
  for (const input of [1, 2, -1]) set(input);
  expect(store.getState()).toEqual({
    status: 'invalid',
    evaluation: { errors: 'negative' },
    lastGood: 'value 2',
  });
});

test('a long evaluation is pending, and a newer one cancels it', async () => {
  const { store, set, state, worked } = setUp();
  const published = [];
  store.subscribe(({ lastGood }) => published.push(lastGood));
  set(100);
  set(300);
  expect(state()).toEqual(['pending', 'value 0']);
  await whenSettled(store);
  expect(state()).toEqual(['ready', 'value 300']);
  expect(published).not.toContain('value 100');
  expect(worked.lastIndexOf(100)).toBeLessThan(worked.indexOf(300));
});

test('input that has not been read yet is pending', () => {
  const { set, state } = setUp();
  set(1);
  set(null);
  expect(state()).toEqual(['pending', 'value 1']);
});
