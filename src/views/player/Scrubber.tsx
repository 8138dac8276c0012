import { useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import type { Trace } from '../../engine/method';
import { withCommas } from '../../engine/sentence';
import { endScrub, setPlaying } from '../../store/player';
import { flushUpdate, updateNextFrame } from '../../store/scheduler';
import type { Playback } from './usePlayback';

const SLOTS = 100;

/** Where the marks fall, from 0 to 100. A long trace is sampled a slot at a time. */
function markPlaces(trace: Trace, end: number): number[] {
  const slots = Math.min(SLOTS, end);
  const places: number[] = [];
  let before = trace.at(0).marks;
  for (let slot = 1; slot <= slots; slot++) {
    const { marks } = trace.at(Math.round((slot * end) / slots));
    if (marks > before) places.push((100 * slot) / slots);
    before = marks;
  }
  return places;
}

export function Scrubber({ playback }: { playback: Playback }): ReactNode {
  const { run, index, last, concealed, enabled, goTo } = playback;
  // Even the number of steps would give away where a clash is.
  const end = concealed ? playback.reach : last;
  const marks = useMemo(() => (concealed ? [] : markPlaces(run.trace, end)), [run, end, concealed]);
  const [at, total] = [withCommas(index), concealed ? '?' : withCommas(last)];
  const slider = useRef<HTMLInputElement>(null);
  // Given a `value`, React would pull the thumb back while a move waits for its frame.
  useLayoutEffect(() => {
    if (slider.current) slider.current.value = String(index);
  });
  const move = (step: number, isScrubbed: boolean): void => {
    setPlaying(false);
    goTo(step, isScrubbed);
  };

  return (
    <div className="scrubber">
      <div className="track">
        <svg className="marks" viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">
          <path d={marks.map((place) => `M${place} 0v1`).join('')} />
        </svg>
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={concealed ? at : `${at} of ${total}`}
          min={0}
          max={end}
          ref={slider}
          disabled={!enabled}
          onChange={({ target }) => {
            const step = target.valueAsNumber;
            if (!target.matches(':active')) return move(step, false);
            updateNextFrame(() => move(step, true));
          }}
          onPointerUp={() => {
            flushUpdate();
            // The last move must be drawn first, or it would be animated as a step.
            requestAnimationFrame(endScrub);
          }}
        />
      </div>
      <span
        className="muted"
        style={{ minWidth: `${2 * Math.max(2, total.length) + 2}ch` }}
        aria-hidden="true"
      >
        {at} / {total}
      </span>
    </div>
  );
}
