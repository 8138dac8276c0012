import { create } from 'zustand';
import type { Place } from '../../answer/table';
import type { Interval } from '../../engine/intervals/list';
import type { Target } from '../../job/document';

/** A bar of either list, or a result interval by its index. */
export type Selection = Target | { lane: 'result'; index: number };

interface ViewportState {
  /** The stretch of the axis on show; null fits the data. */
  view: Interval | null;
  /** Whether the user zoomed or panned to it, as opposed to its being held still for a drag. */
  chosen: boolean;
  following: boolean;
  selection: Selection | null;
  /** What the pointer is on, in the table or on the timeline. */
  hovered: Place | null;
  /** Whether a grouped list is drawn as a lane a group, rather than as one group's timeline. */
  showsAllGroups: boolean;
}

export const useViewport = create<ViewportState>(() => ({
  view: null,
  chosen: false,
  following: false,
  selection: null,
  hovered: null,
  showsAllGroups: false,
}));

export function chooseView(view: Interval): void {
  useViewport.setState({ view, chosen: true });
}

export function holdView(view: Interval): void {
  useViewport.setState({ view });
}

export function fitView(): void {
  useViewport.setState({ view: null, chosen: false });
}

/** Call this when the list is replaced by a different one. */
export function resetViewport(): void {
  useViewport.setState({ view: null, chosen: false, selection: null });
}

/** Call this when the same list changes. A view that the user chose is kept. */
export function releaseView(): void {
  if (!useViewport.getState().chosen) fitView();
}

export function select(selection: Selection | null): void {
  useViewport.setState({ selection });
}

export function setFollowing(following: boolean): void {
  useViewport.setState({ following });
}

export function hover(hovered: ViewportState['hovered']): void {
  useViewport.setState({ hovered });
}

export function showAllGroups(showsAllGroups: boolean): void {
  if (showsAllGroups !== useViewport.getState().showsAllGroups) fitView();
  useViewport.setState({ showsAllGroups });
}
