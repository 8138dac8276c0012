import { useRef } from 'react';

interface NextTask {
  /** Does `work` once the task in hand is over. */
  postpone(work: () => void): void;
  /** Does it now, if it is still waiting: input that comes meanwhile must not overtake it. */
  catchUp(): void;
}

export function useNextTask(): NextTask {
  const waiting = useRef<() => void>(null);
  const catchUp = (): void => {
    const work = waiting.current;
    waiting.current = null;
    work?.();
  };
  return {
    postpone(work) {
      waiting.current = work;
      setTimeout(catchUp);
    },
    catchUp,
  };
}
