import type { IntervalStep } from '../../../engine/intervals/step';
import type { Scene } from '../../../store/intervals/scene';
import type { Lanes } from './lanes';
import type { Plot } from './plot';

/** What every part of the timeline is drawn from. */
export interface Frame {
  scene: Scene;
  step: IntervalStep;
  plot: Plot;
  lanes: Lanes;
  /** Whether this is the last step. */
  isFinished: boolean;
}
