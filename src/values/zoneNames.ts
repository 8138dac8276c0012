import cldr from 'cldr-core/supplemental/windowsZones.json';
import { distance } from 'fastest-levenshtein';
import { isPlainZone, zoneNamed, type Zone } from './zone';

// The many names that people and programs give a zone. This is loaded only when one is looked up.

/** Some platforms list these zones only under their former names, such as Asia/Calcutta. */
const RENAMED = new Map(
  `Africa/Asmara America/Atikokan America/Nuuk Asia/Ho_Chi_Minh Asia/Kathmandu Asia/Kolkata
   Asia/Yangon Atlantic/Faroe Europe/Kyiv Pacific/Chuuk Pacific/Kanton Pacific/Pohnpei`
    .split(/\s+/)
    .filter(zoneNamed)
    .map((timeZone) => [
      new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone,
      timeZone,
    ]),
);

const currentName = (name: string): string => RENAMED.get(name) ?? name;

export const ZONE_NAMES = [
  ...new Set(['UTC', ...Intl.supportedValuesOf('timeZone').map(currentName).sort()]),
];

/** CLDR gives the usual zone for a Windows name under the territory 001, which is the world. */
const WINDOWS = new Map(
  cldr.supplemental.windowsZones.mapTimezones
    .filter(({ mapZone }) => mapZone._territory === '001')
    .map(({ mapZone }) => [mapZone._other.toLowerCase(), currentName(mapZone._type)]),
);

/** The platform takes some of these for one zone without a word, such as BST for Bangladesh. */
const ABBREVIATIONS: Record<string, string[] | undefined> = {
  ACT: ['Australia/Darwin', 'America/Rio_Branco'],
  AEDT: ['Australia/Sydney'],
  AEST: ['Australia/Sydney', 'Australia/Brisbane'],
  AST: ['America/Halifax', 'America/Puerto_Rico', 'Asia/Riyadh'],
  BST: ['Europe/London', 'Asia/Dhaka'],
  CEST: ['Europe/Berlin'],
  CST: ['America/Chicago', 'Asia/Shanghai'],
  ECT: ['Europe/Paris', 'America/Guayaquil'],
  EDT: ['America/New_York'],
  EST: ['America/New_York', 'EST'],
  IST: ['Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem'],
  MST: ['America/Denver', 'MST'],
  NST: ['America/St_Johns', 'Pacific/Auckland'],
  PDT: ['America/Los_Angeles'],
  SST: ['Pacific/Pago_Pago', 'Asia/Singapore'],
};

/** Most of Outlook's names list cities that zones are named after. These are the places in the others. */
const PLACES = Object.entries({
  Alaska: 'America/Anchorage',
  Aleutian: 'America/Adak',
  Arizona: 'America/Phoenix',
  Astana: 'Asia/Almaty',
  'Atlantic Time': 'America/Halifax',
  'Baja California': 'America/Tijuana',
  Brasilia: 'America/Sao_Paulo',
  'Cabo Verde': 'Atlantic/Cape_Verde',
  'Central America': 'America/Guatemala',
  'Central Time': 'America/Chicago',
  Chetumal: 'America/Cancun',
  'Eastern Time': 'America/New_York',
  Ekaterinburg: 'Asia/Yekaterinburg',
  Greenland: 'America/Nuuk',
  Haiti: 'America/Port-au-Prince',
  Hawaii: 'Pacific/Honolulu',
  Indiana: 'America/Indianapolis',
  Jayawardenepura: 'Asia/Colombo',
  'Mountain Time': 'America/Denver',
  Newfoundland: 'America/St_Johns',
  "Nuku'alofa": 'Pacific/Tongatapu',
  'Pacific Time': 'America/Los_Angeles',
  Petropavlovsk: 'Asia/Kamchatka',
  'Port Louis': 'Indian/Mauritius',
  Salvador: 'America/Bahia',
  Samoa: 'Pacific/Apia',
  Saskatchewan: 'America/Regina',
  Solomon: 'Pacific/Guadalcanal',
  Turks: 'America/Grand_Turk',
  'West Central Africa': 'Africa/Lagos',
  Yukon: 'America/Whitehorse',
});

const cityOf = (name: string): string => name.replace(/.*\//, '').replaceAll('_', ' ');

/** A link reads a + that is not escaped as a space. */
const OFFSET = /^(?:UTC|GMT)? ?([-+ ])(\d\d?)(?:[:.]?(\d\d))?$/i;

function offsetCalled(name: string): string[] {
  const [, sign, hours = '', minutes = '00'] = OFFSET.exec(name.replace('−', '-')) ?? [];
  return [`${sign === '-' ? sign : '+'}${hours.padStart(2, '0')}:${minutes}`].filter(
    (offset) => hours && isPlainZone(offset),
  );
}

/** Reads a name such as "(UTC+01:00) Amsterdam, Berlin, Bern", by its places and its offset. */
function outlookZones(name: string): string[] {
  const [, stated, places = name] = /^\(((?:UTC|GMT)[^)]*)\)\s*(.*)$/i.exec(name) ?? [];
  const offset = stated && (offsetCalled(stated)[0] ?? 'UTC');
  if (offset && /^$|^Coordinated|Date Line|Mid-Atlantic/i.test(places)) return [offset];
  // A city alone is only a near miss, since many cities share a name.
  const cities = stated || name.includes(',') ? [...WINDOWS.values(), ...ZONE_NAMES] : [];
  const year = new Date().getFullYear();
  const offsetsOf = (zone: string): unknown[] =>
    [0, 6].map((month) => zoneNamed(zone)?.offsetAt(Date.UTC(year, month)));
  const named = [...PLACES, ...cities.map((zone) => [cityOf(zone), zone])].flatMap(
    ([place, zone]) =>
      new RegExp(`(^|[,:/] |and |of |Sri )${place}\\b`, 'i').test(places) ? zone : [],
  );
  // A place may have changed its offset since the name was written.
  const fitting = named.filter((zone) => offsetsOf(zone).includes(zoneNamed(offset)?.offsetAt(0)));
  // Places that keep the same clocks are one zone.
  return (fitting.length > 0 ? fitting : named).filter(
    (zone, at, all) => all.findIndex((one) => `${offsetsOf(one)}` === `${offsetsOf(zone)}`) === at,
  );
}

/** Every zone that a name may stand for. It may follow a vendor's prefix, as in /vendor/1/Asia/Tokyo. */
export function zonesCalled(typed: string): string[] {
  const name = typed.trim();
  const parts = name.split('/');
  const tails = [-3, -2].map((from) => parts.slice(from).join('/'));
  const found = [
    tails.filter(isPlainZone).slice(0, 1),
    ABBREVIATIONS[name.toUpperCase()],
    offsetCalled(/^ \d/.test(typed) ? typed : name),
    [WINDOWS.get(name.toLowerCase()) ?? parts[parts.length - 1]].filter(zoneNamed),
  ];
  return found.find((zones) => zones?.length) ?? outlookZones(name);
}

/** The one zone that the user means by a name. EST and MST are the names of fixed offsets too. */
export function zoneChosenBy(name: string): string | undefined {
  const zones = zonesCalled(name);
  return zones.length === 1 ? zones[0] : zones.find((zone) => zone === name.toUpperCase());
}

const MAX_SUGGESTIONS = 3;

/** The zones to offer for a name that means several, or none. */
export function zonesLike(name: string): string[] {
  const called = zonesCalled(name);
  if (called.length > 0) return called;
  const typed = cityOf(name.trim()).toLowerCase();
  const scores = [...ZONE_NAMES, ...RENAMED.keys(), ...WINDOWS.keys()].map((other) => {
    const city = cityOf(other).toLowerCase();
    const isBeginning = typed.length > 2 && city.startsWith(typed) && city !== typed;
    return {
      zone: WINDOWS.get(other) ?? currentName(other),
      edits: isBeginning ? 0.5 : distance(typed, city),
    };
  });
  const least = Math.min(typed.length / 3, ...scores.map(({ edits }) => edits));
  const nearest = scores.flatMap(({ zone, edits }) => (edits <= least ? zone : []));
  return [...new Set(nearest)].slice(0, MAX_SUGGESTIONS);
}

export function suggestZone(name: string): string {
  const zones = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(zonesLike(name));
  return zones ? `Did you mean ${zones}?` : 'A zone is written as Europe/Berlin, or as +10:00.';
}

/** A zone whose clocks agree with these all through this year. `preferred` is tried first. */
export function zoneWithClocks(
  toInstant: Zone['toInstant'],
  preferred: string,
): string | undefined {
  const year = new Date().getFullYear();
  const noons = Array.from({ length: 53 }, (_, week) => Date.UTC(year, 0, 1 + 7 * week, 12));
  return [preferred, ...WINDOWS.values()].find((name) =>
    noons.every((noon) => zoneNamed(name)?.toInstant(noon) === toInstant(noon)),
  );
}
