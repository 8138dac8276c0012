import type { ReactNode } from 'react';
import { END_NAMES } from '../../engine/intervals/ends';
import type { Job } from '../../job/job';
import { endMeanings } from '../../lesson/meanings';
import { setSettings } from '../../store/intervals/state';
import { Select } from '../controls/Select';

export function EndsSelect({ job }: { job: Job }): ReactNode {
  const names = END_NAMES.filter((ends) => ends !== 'counted' || job.kind.hasWholeUnits);
  const choices = names.map((ends) => [ends, endMeanings(job.kind)[ends]] as const);
  return (
    <Select
      label="Ends"
      value={job.ends}
      choices={choices}
      onChange={(ends) => setSettings({ ends })}
    />
  );
}
