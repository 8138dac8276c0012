import type { ReactNode } from 'react';
import { headlineOf } from '../../../answer/headline';
import type { Job } from '../../../job/job';
import { useAllGroups } from './useAllGroups';

export function Headline({ job }: { job: Job }): ReactNode {
  return useAllGroups(job, headlineOf) ?? '…';
}
