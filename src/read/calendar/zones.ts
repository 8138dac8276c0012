import ICAL from 'ical.js';
import { WINDOWS_TO_IANA_MAP } from 'windows-iana';
import { quoted } from '../../engine/sentence';
import { SECOND } from '../../values/value';
import { zoneNamed, type Zone } from '../../values/zone';
import { InputException } from '../errors';
import { orUnreadable, propertyOf, toLibrary, type Component } from './components';

/** Turns a time on some zone's clocks into an instant. */
export type Clock = (wall: number) => number;

/** CLDR gives the usual zone for a Windows name under this territory. */
const WORLD = '001';

/** The platform's zone for an id, which may be Windows' name or follow a vendor's prefix. */
function knownZone(id: string): Zone | null {
  const windows = WINDOWS_TO_IANA_MAP.find(
    ({ windowsName, territory }) =>
      territory === WORLD && windowsName.toLowerCase() === id.toLowerCase(),
  );
  const parts = (windows?.iana[0] ?? id).split('/');
  return [-3, -2, -1].reduce<Zone | null>(
    (found, from) => found ?? zoneNamed(parts.slice(from).join('/')),
    null,
  );
}

const definitionsIn = ({ parts }: Component): Component[] =>
  parts.filter(({ name }) => name === 'VTIMEZONE');

/** The zone that a calendar names as its own, or else the only one that it defines. */
export function ownZone(calendar: Component): Zone | null {
  const defined = definitionsIn(calendar);
  const id =
    propertyOf(calendar, 'X-WR-TIMEZONE') ||
    (defined.length === 1 && propertyOf(defined[0], 'TZID'));
  return id ? knownZone(id) : null;
}

function clockFor(id: string, calendar: Component): Clock {
  const known = knownZone(id);
  const definition = definitionsIn(calendar).find((part) => propertyOf(part, 'TZID') === id);
  // A file's definition often holds only today's rules, so a full name is trusted over it. An
  // abbreviation is not, as it means different zones to different people.
  if (known && !(definition?.parts.length && /^[A-Z]{3,4}$/.test(id)))
    return (wall) => known.toInstant(wall);
  if (!definition?.parts.length)
    throw new InputException(`its time zone, ${quoted(id)}, is neither known nor defined.`);
  const rules = definition.parts.flatMap(({ lines }) => lines.get('RRULE') ?? []);
  // The library would follow any rule for ever, and clocks change by yearly ones.
  if (rules.some((rule) => !/FREQ=YEARLY/i.test(rule)))
    throw new InputException(`its time zone, ${quoted(id)}, has a rule that is not yearly.`);
  const zone = orUnreadable(id, () => new ICAL.Timezone(new ICAL.Component(toLibrary(definition))));
  return (wall) => {
    const time = ICAL.Time.fromJSDate(new Date(wall), true);
    return wall - orUnreadable(id, () => zone.utcOffset(time)) * SECOND;
  };
}

/** Looks up the zones that a calendar's times name. A time that names none is in `zone`. */
export function clocksOf(calendar: Component, zone: Zone): (id?: string) => Clock {
  const clocks = new Map<string, Clock>([['', (wall) => zone.toInstant(wall)]]);
  return (id = '') => {
    const clock = clocks.get(id) ?? clockFor(id, calendar);
    clocks.set(id, clock);
    return clock;
  };
}
