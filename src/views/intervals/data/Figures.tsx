import type { ReactNode } from 'react';
import { counted, withCommas } from '../../../engine/sentence';
import { groupNameOf } from '../../../lesson/edits';
import type { Job } from '../../../job/job';
import { groupCount, type Overall } from '../../../job/results';
import { Digits } from '../../controls/Digits';

const TOTAL_NAMES: Record<string, string> = {
  free: 'Free',
  subtract: 'Left',
  intersect: 'In common',
  overlaps: 'Overlapping',
};

/** The totals of the group on show. */
export function Figures({ job, overall }: { job: Job; overall?: Overall }): ReactNode {
  const { solution, operation, kind } = job;
  const { covered, repeated, gaps, gapLength } = overall?.shown ?? {};
  const length = (value?: number): string => (value === undefined ? '…' : kind.writeLength(value));
  const figure = (name: string, text: string, testId?: string): ReactNode => (
    <div>
      <dt className="caption">{name}</dt>
      <dd data-testid={testId}>
        <Digits text={text} />
      </dd>
    </div>
  );
  return (
    <div className="totals">
      {groupCount(job) > 1 && <bdi className="caption">{groupNameOf(job) || '(blank)'}:</bdi>}
      <dl>
        {figure(TOTAL_NAMES[operation.id] ?? 'Covered', length(covered), 'covered')}
        {solution.merged && figure('More than once', length(repeated))}
        {solution.merged && figure(gaps ? counted(gaps, 'gap') : 'Gaps', length(gapLength))}
        {solution.peak !== undefined && figure('Most at once', withCommas(solution.peak), 'peak')}
      </dl>
    </div>
  );
}
