import { quoted } from '../../engine/sentence';
import { isPlainZone, zoneNamed, type Zone } from '../../values/zone';
import {
  suggestZone,
  zoneChosenBy,
  zonesCalled,
  zonesLike,
  zoneWithClocks,
} from '../../values/zoneNames';
import { attempt, InputException, valueOf, type Outcome } from '../errors';
import { propertyOf, type Component } from './components';
import { definedZone } from './definedZone';
import { UTC, type Clock, type Clocks } from './moments';

const definitionsIn = ({ parts }: Component): Component[] =>
  parts.filter(({ name }) => name === 'VTIMEZONE');

/** The zone that a calendar names as its own, or else the only one that it defines. */
function ownZoneId(calendar: Component): string {
  const defined = definitionsIn(calendar);
  const only = defined.length === 1 ? propertyOf(defined[0], 'TZID') : '';
  return propertyOf(calendar, 'X-WR-TIMEZONE') || only;
}

/** The same by a name that the platform knows, if one has its clocks. Outlook often has only a definition. */
export function ownZoneOf(calendar: Component, viewer: string): string {
  const id = ownZoneId(calendar);
  if (!id) return id;
  const named = zoneChosenBy(id);
  const alike = attempt(() => zoneWithClocks(clockFor(id, calendar).toInstant, named ?? viewer));
  return alike.value ?? named ?? id;
}

/** Asks which zone a name means. The answer is added to those that the option `zones` already has. */
function askWhichZone(id: string, cause: string, answers?: string): InputException {
  const like = zonesLike(id);
  const offered = /[\s,=]/.test(id) ? [] : like;
  return new InputException(
    `its time zone, ${quoted(id)}, ${cause}.${like[0] ? ` ${suggestZone(id)}` : ''}`,
    {
      fixes: offered.map((zone) => ({
        label: zone,
        options: { zones: `${answers ? `${answers},` : ''}${id}=${zone}` },
      })),
    },
  );
}

function clockFor(id: string, calendar: Component, answers?: string): Clock {
  const answer = answers?.split(',').findLast((pair) => pair.startsWith(`${id}=`));
  const name = answer?.slice(id.length + 1) ?? id;
  const definition = definitionsIn(calendar).find((part) => propertyOf(part, 'TZID') === name);
  // A file's definition often holds only today's rules, so a name such as Europe/Berlin is trusted over it.
  const isTrusted = /\/|^UTC$/i.test(name) && isPlainZone(name);
  const defined = !isTrusted && definition && definedZone(name, definition);
  const zones = zonesCalled(name).flatMap((one) => zoneNamed(one) ?? []);
  // A name that is known can do without a definition that is faulty.
  if (defined && (zones.length === 0 || !attempt(() => defined.offsetAt(0)).error)) return defined;
  if (zones.length === 0) throw askWhichZone(id, 'is neither known nor defined', answers);
  return {
    toInstant(wall) {
      const instant = zones[0].toInstant(wall);
      // EST is New York's time all winter, so there is a question only where the zones differ.
      if (zones.every((zone) => zone.toInstant(wall) === instant)) return instant;
      throw askWhichZone(id, 'could be more than one', answers);
    },
  };
}

/**
 * Looks up the zones that a calendar's times name. A time that names none is in `zone`, or with
 * `keepsOwnDays` in the calendar's own zone, if it has one.
 */
export function clocksOf(
  calendar: Component,
  zone: Zone,
  keepsOwnDays: boolean,
  answers?: string,
): Clocks {
  // A failure is kept too, since looking for names like an unknown one is slow and every event may ask.
  const found = new Map<string, Outcome<Clock>>();
  function lookUp(id: string): Outcome<Clock> {
    const outcome = found.get(id) ?? attempt(() => clockFor(id, calendar, answers));
    found.set(id, outcome);
    return outcome;
  }
  const ownId = ownZoneId(calendar);
  const own = ownId ? lookUp(ownId).value : undefined;
  const { toInstant } = (keepsOwnDays && own) || zone;
  const unnamed: Clock = { toInstant, origin: own ?? UTC };
  return (id) => (id ? valueOf(lookUp(id)) : unnamed);
}
