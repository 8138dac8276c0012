import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { TaskSlot, runInSlices, runTask } from './scheduler';

let now = 0;
beforeEach(() => void vi.spyOn(performance, 'now').mockImplementation(() => now));
afterEach(() => vi.restoreAllMocks());

/** Takes `duration` ms by the test's clock, and can pause after each. */
function* taking(duration, log = []) {
  for (let spent = 0; spent < duration; spent++) {
    now++;
    log.push(duration);
    yield;
  }
  return `took ${duration}`;
}

test('a short task is done at once, and a long one between frames', async () => {
  const log = [];
  const [short, long] = [runTask(taking(2, log)), runTask(taking(500, log))];
  expect(log.filter((duration) => duration === 2)).toHaveLength(2);
  expect(log.length).toBeLessThan(20);
  expect([await short, await long]).toEqual(['took 2', 'took 500']);
});

test('a task that returns nothing finishes', async () => {
  function* returningNothing() {
    yield* taking(50);
  }
  await runInSlices(returningNothing());
  await runTask(returningNothing());
  expect(now).toBeGreaterThanOrEqual(100);
});

test('a newer job aborts the one before it, quietly', async () => {
  const [slot, log, results] = [new TaskSlot(), [], []];
  const start = (duration) =>
    slot.run(async (signal) => void results.push(await runTask(taking(duration, log), signal)));
  await Promise.all([start(500), start(30)]);
  expect(results).toEqual(['took 30']);
  expect(log.length).toBeLessThan(50);
});

test('a job’s own error is not swallowed', async () => {
  await expect(new TaskSlot().run(() => Promise.reject(new Error('mine')))).rejects.toThrow('mine');
});
