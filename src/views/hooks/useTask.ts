import { useEffect, useMemo, useState } from 'react';
import type { Task } from '../../engine/task';
import { TaskSlot, runFor, runInSlices } from '../../store/scheduler';

/** Runs the task that `start` makes. A long one gives undefined until it ends, between frames. */
export function useTask<Result>(start: (() => Task<Result>) | null): Result | undefined {
  const started = useMemo(() => {
    const task = start?.();
    return task && { task, ...runFor(task) };
  }, [start]);
  const [finished, setFinished] = useState<{ started: typeof started; result: Result }>();

  useEffect(() => {
    if (!started || started.done) return;
    const slot = new TaskSlot();
    slot.run(async (signal) =>
      setFinished({ started, result: await runInSlices(started.task, signal) }),
    );
    return () => slot.cancel();
  }, [started]);

  if (started?.done) return started.value;
  return finished?.started === started ? finished?.result : undefined;
}
