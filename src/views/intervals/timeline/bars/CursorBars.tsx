import type { ReactNode } from 'react';
import { sameInterval } from '../../../../engine/intervals/list';
import type { CursorBar } from '../../../../engine/intervals/picture';
import { centredIn, workingRows, type Band } from '../layout/bands';
import { Bar } from './Bar';
import type { Frame } from '../layout/frame';
import { Hint } from '../marks/Hint';

function bandOf({ place, interval, role }: CursorBar, { bands, stacks }: Frame): Band {
  if (place === 'carried' || place === 'compared') return workingRows(bands)[place];
  if (place === 'result') return centredIn(bands.result, bands.bar);
  const lane = role === 'new' ? 'second' : role;
  const own = stacks[lane].bars.find((bar) => sameInterval(bar.interval, interval));
  return own ? bands.rows[lane][own.row] : centredIn(bands[lane], bands.bar);
}

/** The interval being compared. Its neighbours are drawn unseen, so that they can slide in. */
export function CursorBars({ frame }: { frame: Frame }): ReactNode {
  const { job, picture, plot, bands, isScrubbed } = frame;
  if (frame.isFinished) {
    return (
      job.shown.inputCount > 0 &&
      !picture.profile &&
      !picture.held && (
        <Hint plot={plot} lane={bands.current} text="Done. Press Play to watch each step." />
      )
    );
  }

  const bars = picture.cursorBars?.filter(({ isVisible }) => isVisible || !isScrubbed);
  return (
    <g aria-hidden="true">
      {bars?.map((bar, place) => (
        <Bar
          key={isScrubbed ? place : bar.key}
          plot={plot}
          interval={bar.interval}
          lane={bandOf(bar, frame)}
          className={`cursor-bar ${bar.isVisible ? '' : 'unseen-bar'}`}
          tone={bar.role}
        />
      ))}
    </g>
  );
}
