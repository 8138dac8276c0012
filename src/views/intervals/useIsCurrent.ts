import { isOpeningFile, useIntervals, useJob } from '../../store/intervals/state';

/** Whether the job on show is that of the present input, with nothing being read or worked out. */
export function useIsCurrent(): boolean {
  const isReady = useJob(({ status }) => status === 'ready');
  const isOpening = useIntervals(isOpeningFile);
  return isReady && !isOpening;
}
