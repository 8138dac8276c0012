import type { StringStep } from '../../engine/strings/step';
import type { StringLesson } from '../../lesson/strings';
import type { Geometry } from './geometry';
import type { Hovered } from './hover';
import type { TileLayout } from './tileLayout';

/** What each part of the strings picture is drawn from. */
export interface StringFrame {
  lesson: StringLesson;
  step: StringStep;
  /** The position to keep in sight: the step's own, or one chosen on the overview. */
  focus: number;
  geometry: Geometry;
  tiles: TileLayout;
  hovered: Hovered | null;
}

export const classNames = (states: Record<string, unknown>): string =>
  Object.keys(states)
    .filter((name) => states[name])
    .join(' ');
