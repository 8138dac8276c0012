import ICAL from 'ical.js';
import { quoted } from '../../engine/sentence';
import { InputException } from '../errors';

/** A BEGIN … END block. Its lines are parsed on request, so a flaw in an unused one does no harm. */
export interface Component {
  name: string;
  /** The line that it begins on. */
  at: number;
  /** Its unfolded lines, by the name of their property. */
  lines: Map<string, string[]>;
  parts: Component[];
  isClosed: boolean;
}

export interface Property {
  value: string;
  parameters: Record<string, string | undefined>;
}

/** With no value types, values stay as written, since real files often declare the wrong type. */
const AS_WRITTEN = { ...ICAL.design.icalendar, value: {} };

/** Some programs leave the quotes off a zone such as (UTC+01:00) Berlin, though it has a colon. */
const UNQUOTED_ZONE = /(;TZID=)(\([^"]*)(?=:\d{8})/i;
const TOP_LEVEL = /^V(EVENT|FREEBUSY|TODO|JOURNAL|TIMEZONE)$/;

function componentAt(name: string, at: number): Component {
  return { name, at, lines: new Map(), parts: [], isClosed: false };
}

/** The calendars in a text. Events that stand outside any calendar are given one. */
export function calendarsIn(text: string): Component[] {
  const lines = text.split(/\r*\n|\r/);
  const calendars: Component[] = [];
  const open: Component[] = [];
  for (let next = 0; next < lines.length;) {
    const at = next + 1;
    let line = lines[next++].trimStart();
    while (/^[ \t](?!\s*(BEGIN|END):V)/.test(lines[next] ?? '')) line += lines[next++].slice(1);
    const property = /^[\w-]+(?=[:;])/.exec(line)?.[0].toUpperCase();
    if (property === 'BEGIN') {
      const part = componentAt(line.slice(6).trim().toUpperCase(), at);
      const isCalendar = part.name === 'VCALENDAR';
      if (isCalendar || open.length === 0) {
        open[0] = isCalendar ? part : { ...componentAt('VCALENDAR', at), isClosed: true };
        calendars.push(open[0]);
      }
      // An event that lacks its END must not swallow those that follow.
      if (isCalendar || TOP_LEVEL.test(part.name)) open.length = 1;
      if (!isCalendar) open[open.push(part) - 2].parts.push(part);
    } else if (property === 'END') {
      const ended = line.slice(4).trim().toUpperCase();
      const depth = open.findIndex(({ name }) => name === ended);
      if (depth >= 0) open.splice(depth)[0].isClosed = true;
    } else if (property) {
      const known = open.at(-1)?.lines;
      if (!known?.get(property)?.push(line)) known?.set(property, [line]);
    }
  }
  return calendars;
}

/** Runs a part of the library, and turns its complaint into one about the input. */
export function orUnreadable<Value>(text: string, parse: () => Value): Value {
  try {
    return parse();
  } catch (error) {
    if (error instanceof InputException) throw error;
    throw new InputException(`${quoted(text)} cannot be read.`);
  }
}

/** Each value of a property, whether they share a line or have one each. */
export function propertiesOf({ lines }: Component, name: string): Property[] {
  return (lines.get(name) ?? []).flatMap((line) => {
    if (line[name.length] === ':' && !line.includes(','))
      return { value: line.slice(name.length + 1).trim(), parameters: {} };
    const [, parameters, , ...values] = orUnreadable(line, () =>
      ICAL.parse.property(line.replace(UNQUOTED_ZONE, '$1"$2"'), AS_WRITTEN),
    ) as [string, Property['parameters'], string, ...string[]];
    return values.map((value) => ({ value: value.trim(), parameters }));
  });
}

export function propertyOf(component: Component, name: string): string {
  return ICAL.design.icalendar.value.text.fromICAL(propertiesOf(component, name)[0]?.value ?? '');
}
