import { useCallback } from 'react';
import { create } from 'zustand';
import { forEachInBatches, type Task } from '../../../engine/task';
import { useTask } from '../../hooks/useTask';

/** What is typed in the search box, and the groups that it was typed for. */
export const useGroupSearch = create<{ search: string; groups: string[] | null }>(() => ({
  search: '',
  groups: null,
}));

function* findGroups(groups: string[], sought: string): Task<number[]> {
  const found: number[] = [];
  yield* forEachInBatches(groups.length, (index) => {
    if (groups[index].toLowerCase().includes(sought)) found.push(index);
  });
  return found;
}

/** The indices of the groups whose names match the search, or null if nothing is being sought. */
export function useMatchingGroups(groups: string[]): number[] | null {
  const sought = useGroupSearch((state) =>
    state.groups === groups ? state.search.toLowerCase() : '',
  );
  const start = useCallback(() => findGroups(groups, sought), [groups, sought]);
  const found = useTask(sought ? start : null);
  return sought ? (found ?? []) : null;
}
