import type { ReactNode } from 'react';
import { isOwnData, type Job } from '../../../job/job';
import { groupCount, jobTotals } from '../../../job/results';
import { tableOf } from '../../../answer/tables';
import './data.css';
import { Figures } from './Figures';
import { Headline } from './Headline';
import { ResultTable } from './ResultTable';
import { TableOptions } from './TableOptions';
import { useOverall } from './useOverall';

/** The totals over a table of every row of the result. */
export function DataPanel({ job }: { job: Job }): ReactNode {
  const overall = useOverall(job, jobTotals);
  const table = useOverall(job, tableOf);
  return (
    <div className="data">
      <Figures job={job} overall={overall} />
      {groupCount(job) > 1 && !isOwnData(job) && (
        <p className="muted data-note">
          <Headline job={job} />
        </p>
      )}
      {table?.error ? (
        <p className="data-note" role="alert">
          {table.error.message}
        </p>
      ) : (
        <ResultTable job={job} unsorted={table?.value} />
      )}
      <TableOptions job={job} hasGaps={overall?.all.gaps !== 0} />
    </div>
  );
}
