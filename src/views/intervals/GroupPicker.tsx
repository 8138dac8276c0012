import { useMemo, useState, type ReactNode } from 'react';
import { setSettings } from '../../store/intervals/state';
import { resetViewport } from '../../store/intervals/viewport';
import { Select } from '../controls/Select';

/** More options than this would make the list slow to build and useless to scroll. */
const MAX_LISTED = 200;

interface GroupPickerProps {
  groups: string[];
  index: number;
}

export function GroupPicker({ groups, index }: GroupPickerProps): ReactNode {
  const [filter, setFilter] = useState('');
  const isLong = groups.length > MAX_LISTED;
  const choices = useMemo(() => {
    const sought = isLong ? filter.toLowerCase() : '';
    const matching = groups
      .filter((name) => name.toLowerCase().includes(sought))
      .slice(0, MAX_LISTED);
    const names = matching.includes(groups[index]) ? matching : [groups[index], ...matching];
    return names.map((name) => [name, name || '(blank)'] as const);
  }, [groups, index, filter, isLong]);

  const pick = (name: string): void => {
    setSettings({ shown: name });
    resetViewport();
  };
  const search = (text: string): void => {
    setFilter(text);
    if (groups.includes(text)) pick(text);
  };

  return (
    <>
      <Select
        className="group-picker"
        label="Group"
        value={groups[index]}
        choices={choices}
        onChange={pick}
      />
      {isLong && (
        <input
          className="small-input"
          type="search"
          size={14}
          aria-label="Find a group"
          placeholder={`Find in ${groups.length.toLocaleString('en')}`}
          value={filter}
          onChange={(event) => search(event.target.value)}
        />
      )}
    </>
  );
}
