import type { ReactNode } from 'react';
import { counted, withCommas } from '../../engine/sentence';
import type { StringStep } from '../../engine/strings/step';

interface OverviewProps {
  length: number;
  focus: number;
  step: StringStep;
  onMove(position: number): void;
}

/** The whole of two long strings as one track, with how far the method has read and any clash. */
export function Overview({
  length,
  focus,
  step: { taken, clash },
  onMove,
}: OverviewProps): ReactNode {
  const percent = (position: number): string => `${(100 * position) / (length - 1)}%`;
  const clashing = clash ? [clash.earlier, clash.later] : [];
  const where = clash ? `. The clash is at ${clashing.map(withCommas).join(' and ')}` : '';
  return (
    <div className="overview">
      <span className="caption">Overview</span>
      <div className="overview-track">
        <span className="overview-read" style={{ width: percent(Math.min(taken, length - 1)) }} />
        {clashing.map((position, place) => (
          <span key={place} className="overview-clash" style={{ left: percent(position) }} />
        ))}
        <input
          type="range"
          aria-label="Overview"
          aria-valuetext={`Position ${withCommas(focus)} of ${withCommas(length)}${where}`}
          data-scrolls
          max={length - 1}
          value={focus}
          onChange={({ target }) => onMove(target.valueAsNumber)}
        />
      </div>
      <span className="muted">{counted(length, 'character')}</span>
    </div>
  );
}
