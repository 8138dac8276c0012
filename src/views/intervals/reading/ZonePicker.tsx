import { useId, useState, type ReactNode } from 'react';
import { zoneNamed } from '../../../values/zone';
import { rereadWith } from '../../../store/intervals/input';
import { useIntervals } from '../../../store/intervals/state';

const NAMES = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])];

function chooseZone(zone: string | undefined): void {
  if (useIntervals.getState().doc.second.parsed?.value?.zone) rereadWith('second', { zone });
  rereadWith('given', { zone });
}

/** The one zone that a name, or a part of it such as a city, stands for. */
function zoneMeant(typed: string): string | undefined {
  const part = typed.trim().replaceAll(' ', '_').toLowerCase();
  const matches = NAMES.filter((name) => name.toLowerCase().includes(part));
  return matches.length === 1 ? matches[0] : zoneNamed(typed.trim())?.name;
}

/** The zone that instants are shown in. The browser searches the list as the user types. */
export function ZonePicker({ zone = '' }: { zone?: string }): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const [isUnknown, setUnknown] = useState(false);
  const id = useId();
  const finish = (text: string | null): void => {
    if (text === null) return;
    const meant = text.trim() ? zoneMeant(text) : '';
    setUnknown(meant === undefined);
    if (meant === undefined) return;
    setTyped(null);
    if (meant !== zone) chooseZone(meant || undefined);
  };
  return (
    <div className="labelled options">
      <label className="caption" htmlFor={id}>
        Zone
      </label>
      <input
        id={id}
        className="small-input zone"
        list={`${id}-names`}
        placeholder="UTC"
        value={typed ?? zone}
        aria-invalid={isUnknown}
        onFocus={({ target }) => target.select()}
        onChange={({ target: { value } }) =>
          NAMES.includes(value) ? finish(value) : setTyped(value)
        }
        onBlur={() => finish(typed)}
        onKeyDown={({ key }) => key === 'Enter' && finish(typed)}
      />
      <datalist id={`${id}-names`}>
        {NAMES.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {isUnknown && (
        <span role="alert">No one zone has that name. Try a city, such as Berlin.</span>
      )}
    </div>
  );
}
