import { useEffect, useMemo, useState } from 'react';
import { workOn, type Chore } from '../../engine/chore';
import { breathe } from '../../store/breathe';

/** A few milliseconds' worth. */
const SLICE = 36_000;

/**
 * The result of the chore that `begin` starts. A short one is done at once. A long one gives
 * undefined at first, and goes on between frames unless it is paused.
 */
export function useChore<Result>(
  begin: () => Chore<Result>,
  isPaused: boolean,
): Result | undefined {
  const job = useMemo(() => {
    const chore = begin();
    return { chore, result: workOn(chore, SLICE) };
  }, [begin]);
  const [finished, setFinished] = useState<typeof job>();
  const result = job.result ?? (finished?.chore === job.chore ? finished.result : undefined);
  const isDue = result === undefined && !isPaused;

  useEffect(() => {
    let isWanted = isDue;
    const goOn = (): void => {
      if (!isWanted) return;
      const result = workOn(job.chore, SLICE);
      if (result === undefined) breathe().then(goOn);
      else setFinished({ chore: job.chore, result });
    };
    if (isDue) breathe().then(goOn);
    return () => void (isWanted = false);
  }, [job, isDue]);

  return result;
}
