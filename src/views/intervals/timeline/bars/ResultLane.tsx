import type { KeyboardEvent, ReactNode } from 'react';
import { runMeeting } from '../../../../engine/intervals/inView';
import { intervalAt } from '../../../../engine/intervals/list';
import { hover, select, useViewport } from '../../../../store/intervals/viewport';
import { centredIn, workingRows } from '../layout/bands';
import { Bar, type BarProps } from './Bar';
import { goBetweenBars, LANE_ORDER } from '../gestures/barKeys';
import { ResultDensity } from './Density';
import type { Frame } from '../layout/frame';
import { shareGap } from '../layout/plot';
import { MAX_BARS } from '../layout/stacking';

/**
 * The result so far, and the interval being carried. That one has the key of the result bar it
 * will become, so emitting it slides the same element down, and stepping back slides it up.
 */
export function ResultLane(props: { frame: Frame; pointedIndex: number | null }): ReactNode {
  const { frame, pointedIndex } = props;
  const { job, step, plot, bands } = frame;
  const { result } = job.shown;
  const selected = useViewport(({ selection }) =>
    selection?.lane === 'result' ? selection.index : null,
  );
  const hovered = useViewport(({ hovered }) =>
    hovered?.group === job.group ? hovered.index : null,
  );
  const [from, to] = runMeeting(result, plot.view, step.emitted);
  const isDense = to - from > MAX_BARS;
  const tabStop = selected !== null && selected >= from && selected < to ? selected : from;

  const emitted = Array.from({ length: isDense ? 0 : to - from }, (_, offset) => {
    const index = from + offset;
    const interval = intervalAt(result, index);
    const choose = (): void => select({ lane: 'result', index });
    const body: BarProps['body'] = {
      role: 'button',
      tabIndex: index === tabStop ? 0 : -1,
      'aria-label': `${job.shown.merged ? 'Merged' : 'Result'} ${job.shown.formatter.interval(interval)}`,
      'aria-pressed': index === selected,
      'data-order': LANE_ORDER.result + offset,
      'data-result': index,
      onFocus: choose,
      onClick: choose,
      onPointerEnter: () => hover({ group: job.group, index, interval }),
      onPointerLeave: () => hover(null),
      onKeyDown: (event: KeyboardEvent) =>
        event.key === 'Enter' ? choose() : goBetweenBars(event),
    };
    const gapAfter = (at: number): number =>
      plot.scale(result.start(at + 1)) - plot.scale(result.stop(at));
    const room = index + 1 < to ? shareGap(gapAfter(index))[0] : Infinity;
    const roomBefore = index > from ? shareGap(gapAfter(index - 1))[1] : Infinity;
    const className =
      index === selected || index === pointedIndex || index === hovered ? 'picked' : '';
    return (
      <Bar
        key={index}
        {...{ plot, interval, body, room, roomBefore, className }}
        tone="result"
        lane={centredIn(bands.result, bands.bar)}
      />
    );
  });

  const carried = step.current && (
    <Bar
      key={frame.picture.carriedIndex}
      plot={plot}
      interval={step.current}
      tone="current"
      lane={frame.picture.profile ? centredIn(bands.result, bands.bar) : workingRows(bands).carried}
    />
  );
  return (
    <>
      {isDense && (
        <ResultDensity merge={job.shown} length={step.emitted} plot={plot} lane={bands.result} />
      )}
      {[...emitted, carried]}
    </>
  );
}
