import type { ReactNode, RefObject } from 'react';
import type { Interval } from '../../../engine/intervals/list';
import type { Job } from '../../../job/job';
import { showGroup } from '../../../store/intervals/state';
import { useSize } from '../../hooks/useSize';
import { useTask } from '../../hooks/useTask';
import { ticksOf } from '../timeline/layout/plot';
import { Lane } from './Lane';
import { useLaneOrder } from './laneOrder';
import { lanePlot, LaneStack, nameOf } from './LaneStack';

interface GroupLanesProps {
  job: Job;
  view: Interval;
  svg: RefObject<SVGSVGElement | null>;
}

/** A lane for each group, on one axis. */
export function GroupLanes({ job, view, svg }: GroupLanesProps): ReactNode {
  const [size, canvas] = useSize();
  const groups = useLaneOrder(job);
  const results = useTask(job.results);
  const plot = lanePlot(view, size.width, job, size.width < 500 ? 84 : 120);
  return (
    <div ref={canvas} className="canvas group-lanes">
      {groups && (
        <LaneStack
          {...{ job, size, svg }}
          label="Groups"
          ticks={ticksOf(plot)}
          count={groups.length}
          rowOf={({ group }) => groups.indexOf(group)}
          lane={(row, height, isTabStop) => (
            <Lane
              {...{ job, results, plot, height, isTabStop }}
              group={groups[row]}
              name={nameOf(job, groups[row])}
              isCurrent={groups[row] === job.group}
              testId="group-lane"
              onOpen={() => showGroup(job.groups?.[groups[row]] ?? '')}
            />
          )}
        />
      )}
    </div>
  );
}
