import { useSyncExternalStore, type ReactNode } from 'react';
import type { Tab } from '../../write/link';
import { useIntervals } from '../../store/intervals/state';
import { isInputUnsaved } from '../../store/largeInputs';
import { useStrings } from '../../store/strings';

function subscribe(onChange: () => void): () => void {
  // Each check writes the whole link, which a drag does not change until it ends.
  const stops = [
    useStrings.subscribe(onChange),
    useIntervals.subscribe(({ drag }) => drag || onChange()),
  ];
  return () => stops.forEach((stop) => stop());
}

/** iOS gives no warning when a page is closed, so the page itself says when input would be lost. */
export function UnsavedWarning({ tab }: { tab: Tab }): ReactNode {
  const isUnsaved = useSyncExternalStore(subscribe, () => isInputUnsaved(tab));
  return (
    isUnsaved && (
      <p className="muted unsaved" role="status">
        No link can hold this much input, so it will be lost if the page is closed or reloaded.
      </p>
    )
  );
}
