import { useId, useState, type ReactNode } from 'react';
import { quoted } from '../../../engine/sentence';
import { suggestZone, ZONE_NAMES, zoneChosenBy, zonesCalled } from '../../../values/zoneNames';

/** The one zone that a name stands for, or a part of it such as a city. */
function zoneMeant(typed: string): string | undefined {
  const part = typed.trim().replaceAll(' ', '_').toLowerCase();
  const matches = ZONE_NAMES.filter((name) => name.toLowerCase().includes(part));
  const isCity = matches.length === 1 && zonesCalled(typed).length === 0;
  return isCity
    ? matches[0]
    : (ZONE_NAMES.find((name) => name.toLowerCase() === part) ?? zoneChosenBy(typed));
}

interface ZonePickerProps {
  zone?: string;
  onChange(zone: string | undefined): void;
}

/** The zone that instants are shown in. The browser searches the list as the user types. */
export function ZonePicker({ zone = '', onChange }: ZonePickerProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const [unknown, setUnknown] = useState<string | null>(null);
  const id = useId();
  const finish = (text: string | null): void => {
    if (text === null) return;
    const meant = text.trim() ? zoneMeant(text) : '';
    setUnknown(meant === undefined ? text : null);
    if (meant === undefined) return;
    setTyped(null);
    if (meant !== zone) onChange(meant || undefined);
  };
  return (
    <>
      <div className="labelled">
        <label className="caption" htmlFor={id}>
          Zone
        </label>
        <input
          id={id}
          className="small-input zone"
          list={`${id}-names`}
          placeholder="UTC"
          value={typed ?? zone}
          aria-invalid={unknown !== null}
          onFocus={({ target }) => target.select()}
          onChange={({ target: { value } }) => {
            // A name that is typed key by key may be the start of another, as UTC is of UTC+2.
            const isPicked = ZONE_NAMES.includes(value) && value.slice(0, -1) !== typed;
            return isPicked ? finish(value) : setTyped(value);
          }}
          onBlur={() => finish(typed)}
          onKeyDown={({ key }) => key === 'Enter' && finish(typed)}
        />
        <datalist id={`${id}-names`}>
          {ZONE_NAMES.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      </div>
      {unknown !== null && (
        <span className="message" role="alert">
          No one zone is called {quoted(unknown)}. {suggestZone(unknown)}
        </span>
      )}
    </>
  );
}
