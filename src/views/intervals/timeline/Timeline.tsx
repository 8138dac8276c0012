import { useId, useMemo, type CSSProperties, type ReactNode, type RefObject } from 'react';
import { indexHolding } from '../../../engine/intervals/ends';
import type { Interval } from '../../../engine/intervals/list';
import { INPUT_LANES, type Lane } from '../../../engine/intervals/picture';
import type { IntervalStep } from '../../../engine/intervals/step';
import type { Job } from '../../../job/job';
import { lessonOf } from '../../../lesson/intervals';
import { useIntervals } from '../../../store/intervals/state';
import { usePlayer } from '../../../store/player';
import { snap } from '../../../values/kinds';
import { useSize } from '../../hooks/useSize';
import { useTextScale } from '../../hooks/useTextScale';
import type { Playback } from '../../player/usePlayback';
import { STEP_MS } from '../../player/useTransport';
import { Animated } from '../../shell/Animated';
import { CursorBars } from './bars/CursorBars';
import { InputBars } from './bars/InputBars';
import { ResultLane } from './bars/ResultLane';
import { clamp } from './gestures/adjust';
import { usePointer } from './gestures/usePointer';
import { Inspector } from './Inspector';
import { layOutBands, leastHeight } from './layout/bands';
import { plotOf } from './layout/plot';
import { stackOf } from './layout/stacking';
import { Axis } from './marks/Axis';
import { Choices } from './marks/Choices';
import { ComparisonMark } from './marks/ComparisonMark';
import { Copies } from './marks/Copies';
import { DepthProfile } from './marks/DepthProfile';
import { Gaps } from './marks/Gaps';
import { Highlights } from './marks/Highlights';
import { ListStrip } from './marks/ListStrip';
import { Tooltip } from './marks/Tooltip';
import './timeline.css';
import { useFollow } from './useFollow';

interface TimelineProps {
  job: Job;
  playback: Playback<IntervalStep>;
  view: Interval;
  svg: RefObject<SVGSVGElement | null>;
  /** Whether to leave out all that only teaches. */
  isPlain: boolean;
}

/** The lanes that hold data: the given list, any second list, how deep they lie, and the result. */
const plainLanes = (lanes: Lane[], hasSecond: boolean, hasProfile: boolean): Lane[] =>
  lanes.filter(
    ({ id }) => id !== 'list' && (id !== 'second' || hasSecond) && (id !== 'current' || hasProfile),
  );

export function Timeline({ job, playback, view, svg, isPlain }: TimelineProps): ReactNode {
  const { step, index, last, concealed, question } = playback;
  const { kind, precision, minStep, sides } = job;
  const { given, second } = sides;
  const picture = lessonOf(job).picture(step);
  const [hasSecond, hasProfile] = [
    second.list.starts.length > 0 || !!second.held,
    !!picture.profile,
  ];
  const allLanes = job.operation.lanes;
  const lanes = useMemo(
    () => (isPlain ? plainLanes(allLanes, hasSecond, hasProfile) : allLanes),
    [isPlain, allLanes, hasSecond, hasProfile],
  );
  const { start, stop } = view;
  const [size, canvas] = useSize();
  const textScale = useTextScale(size);
  const clip = useId();
  const { speed, isScrubbed } = usePlayer();
  const showGaps = useIntervals((state) => state.settings.showGaps && !state.drag);

  const plot = useMemo(
    () => ({
      ...plotOf({ start, stop }, size.width, textScale, { kind, precision, minStep }),
      isPlain,
    }),
    [start, stop, size.width, textScale, kind, precision, minStep, isPlain],
  );
  const stacks = {
    given: useMemo(() => stackOf(given.list, given.held, plot), [given.list, given.held, plot]),
    second: useMemo(
      () => stackOf(second.list, second.held, plot),
      [second.list, second.held, plot],
    ),
  };
  // A dense lane gets the room of a few rows for its histogram.
  const [givenRows, newRows] = [stacks.given, stacks.second].map(({ isDense, rows }, place) =>
    isDense ? [4, 2][place] : rows,
  );
  const isTouch = useMemo(() => matchMedia('(pointer: coarse)'), []).matches;
  const minHeight = leastHeight(lanes, { given: givenRows, second: newRows }, isTouch);
  const height = Math.max(size.height, minHeight);
  // This is memoised so that a step or a drag redraws only the bars that it changes.
  const bands = useMemo(
    () =>
      layOutBands(
        lanes,
        { given: givenRows, second: newRows },
        height,
        textScale,
        isTouch,
        isPlain,
      ),
    [lanes, givenRows, newRows, height, textScale, isTouch, isPlain],
  );
  const frame = {
    job,
    step,
    picture,
    plot,
    bands,
    stacks,
    isFinished: index === last,
    isScrubbed,
  };
  const [pointedX, handlers] = usePointer(svg, frame);
  useFollow(frame);

  const isPointing = pointedX !== null && pointedX >= plot.left && pointedX <= plot.right;
  const value = isPointing
    ? clamp(snap(plot.scale.invert(pointedX), plot.snapStep, kind.zone), kind.bounds)
    : null;
  const holder =
    value === null || concealed ? undefined : indexHolding(job.shown.result, value, job.ends);
  const style = {
    minHeight,
    '--text': textScale,
    '--pace': `${(0.45 * STEP_MS) / speed}ms`,
  } as CSSProperties;
  const inputLanes = INPUT_LANES.filter((lane) => bands[lane].height > 0);

  return (
    <>
      <div ref={canvas} className="canvas timeline" style={style}>
        <svg ref={svg} {...size} role="group" aria-label="Timeline" tabIndex={-1} {...handlers}>
          <clipPath id={clip}>
            <rect x={plot.left - 2} width={plot.right - plot.left + 4} height={size.height} />
          </clipPath>
          {inputLanes.map(
            (lane) =>
              !stacks[lane].isDense && (
                <rect
                  key={lane}
                  className="drawable"
                  data-page-only
                  x={plot.left}
                  y={bands[lane].top}
                  width={plot.right - plot.left}
                  height={bands[lane].height}
                />
              ),
          )}
          <Axis plot={plot} bands={bands} lanes={lanes} />
          <Animated index={index} subject={job} layout={plot}>
            {bands.list.height > 0 && <ListStrip frame={frame} />}
            <g clipPath={`url(#${clip})`}>
              {inputLanes.map((lane) => (
                <g key={lane}>
                  <Copies frame={frame} lane={lane} />
                  <InputBars frame={frame} lane={lane} />
                </g>
              ))}
              <Highlights frame={frame} />
              <DepthProfile frame={frame} />
              {!isPlain && <Choices frame={frame} />}
              {!isPlain && <CursorBars frame={frame} />}
              <ResultLane frame={frame} pointedIndex={holder ?? null} />
              <ComparisonMark frame={frame} isHidden={question !== undefined} />
              {showGaps && frame.isFinished && <Gaps frame={frame} />}
            </g>
          </Animated>
          {value !== null && <Tooltip frame={frame} value={value} index={holder} />}
        </svg>
      </div>
      <div className="inspector row">
        <Inspector frame={frame} />
      </div>
    </>
  );
}
