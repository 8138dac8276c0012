import { useCallback, type ReactNode } from 'react';
import { lastUnitOf, lengthOf } from '../../../../engine/intervals/ends';
import { runMeeting } from '../../../../engine/intervals/inView';
import { intervalAt } from '../../../../engine/intervals/list';
import { findGaps } from '../../../../engine/intervals/totals';
import { useTask } from '../../../hooks/useTask';
import { GapDensity } from '../bars/Density';
import type { Frame } from '../layout/frame';
import { extentOf } from '../layout/plot';
import { MAX_BARS } from '../layout/stacking';

/** The stretches between result bars, each with its length where that fits. */
export function Gaps({ frame: { job, plot, bands } }: { frame: Frame }): ReactNode {
  const [{ result }, { ends }] = [job.shown, job];
  const lastUnit = lastUnitOf(ends);
  const gaps = useTask(useCallback(() => findGaps(result, ends), [result, ends]));
  if (!gaps) return null;
  const [from, to] = runMeeting(gaps, plot.view);
  if (to - from > MAX_BARS) return <GapDensity gaps={gaps} plot={plot} lane={bands.result} />;

  const y = bands.result.top + bands.result.height / 2;
  return Array.from({ length: to - from }, (_, offset) => {
    const { start, stop } = intervalAt(gaps, from + offset);
    const { x, width } = extentOf({ start: start - lastUnit, stop: stop + lastUnit }, plot);
    const length = job.kind.writeLength(lengthOf({ start, stop }, ends));
    return (
      <g key={offset} className="gap" role="img" aria-label={`Gap of ${length}`}>
        <path d={`M${x + 3} ${y + 3}v6h${width - 6}v-6`} />
        <text className="aside" x={x + width / 2} y={y - 4} textAnchor="middle">
          {[`gap ${length}`, length].find((text) => text.length * 7 < width)}
        </text>
      </g>
    );
  });
}
