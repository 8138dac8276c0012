import { expect, test } from 'vitest';
import { ZONE_NAMES, zoneChosenBy, zonesLike } from './zoneNames';

test.each([
  ['Asia/Kolkata', 'Asia/Kolkata'],
  ['India Standard Time', 'Asia/Kolkata'],
  ['fle standard time', 'Europe/Kyiv'],
  ['(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna', 'Europe/Berlin'],
  ['(UTC+01:00) Bruxelles, Copenhague, Madrid, Paris', 'Europe/Paris'],
  ['(UTC-07:00) Chihuahua, La Paz, Mazatlan', 'America/Mazatlan'],
  ['(UTC+00:00) Casablanca', 'Africa/Casablanca'],
  ['Pacific Time (US & Canada)', 'America/Los_Angeles'],
  ['(UTC) Coordinated Universal Time', 'UTC'],
  ['(UTC-11:00) Coordinated Universal Time-11', '-11:00'],
  ['UTC+5:45', '+05:45'],
  ['-0330', '-03:30'],
  [' 10:00', '+10:00'],
  ['EST', 'EST'],
  ['Japan', 'Japan'],
])('%j is %s', (name, zone) => expect(zoneChosenBy(name)).toBe(zone));

test.each([
  ['Berlin', ['Europe/Berlin']],
  ['new york', ['America/New_York']],
  ['America/Los_Angelos', ['America/Los_Angeles']],
  ['Kiev', ['Europe/Kyiv']],
  ['BST', ['Europe/London', 'Asia/Dhaka']],
  ['+25:00', []],
  ['(UTC+01:00) Atlantis', []],
])('%j is no one zone, and is like %j', (name, like) => {
  expect([zoneChosenBy(name), zonesLike(name)]).toEqual([undefined, like]);
});

test('zones are listed by their current names', () => {
  expect(ZONE_NAMES.filter((name) => /Kolkata|Calcutta|Kyiv|Kiev/.test(name))).toEqual([
    'Asia/Kolkata',
    'Europe/Kyiv',
  ]);
});
