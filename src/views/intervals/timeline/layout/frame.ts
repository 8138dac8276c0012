import type { InputLane, StepPicture } from '../../../../engine/intervals/picture';
import type { IntervalStep } from '../../../../engine/intervals/step';
import type { Job } from '../../../../job/job';
import type { Bands } from './bands';
import type { Plot } from './plot';
import type { Stack } from './stacking';

/** What every part of the timeline is drawn from. */
export interface Frame {
  job: Job;
  step: IntervalStep;
  picture: StepPicture;
  plot: Plot;
  bands: Bands;
  stacks: Record<InputLane, Stack>;
  /** Whether this is the last step. */
  isFinished: boolean;
  /** Nothing slides while the scrubber is held, so elements are then reused instead of following their values. */
  isScrubbed: boolean;
}
