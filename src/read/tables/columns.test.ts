import { expect, test } from 'vitest';
import { fixedResult, resultOf } from '../../testing/datasets';
import { readText } from './formats';

const offersFor = (text, options) => {
  const { value, error } = readText(text, options);
  return (error?.fixes ?? value.notes.flatMap(({ fixes = [] }) => fixes)).map(({ label }) => label);
};

test.each([
  ['start,duration\n1,4\n8,0.1', '(1,5), (8,8.1)'],
  ['Start,Duration (min)\n09:00,90\n23:30,60', '(09:00,10:30), (23:30,00:30)'],
  [
    'timestamp,duration\n2026-03-01 09:00,1h 30m\n2026-03-01 10:00,PT2H',
    '(2026-03-01 09:00,2026-03-01 12:00)',
  ],
  ['start,duration\n2026-03-01 09:00,1 days 02:00:00', '(2026-03-01 09:00,2026-03-02 11:00)'],
  ['guest,checkin,nights\nAnn,2026-03-01,3', '(2026-03-01,2026-03-04)'],
  ['start,end,duration\n1,4,30', '(1,4)'],
  ['start_station_id,end_station_id,started_at,ended_at\n7,9,09:00,10:00', '(09:00,10:00)'],
  ['id,low,high\n1,10,40\n2,80,100', '(10,40), (80,100)'],
  [
    'start,end\n2026-03-02,2026-03-02\n2026-03-01 22:00,2026-03-02 01:00',
    '(2026-03-01 22:00,2026-03-03 00:00)',
  ],
  [
    'date,time\n2026-03-01,09:00-10:00\n2026-03-02,All day',
    '(2026-03-01 09:00,2026-03-01 10:00), (2026-03-02 00:00,2026-03-03 00:00)',
  ],
  ['who,when\nA,2026-03-02T09:00-17:00', '(2026-03-02 09:00,2026-03-02 17:00)'],
  [
    'start,end\n2026-03-02 09:00-05:00,2026-03-02 10:00-05:00',
    '(2026-03-02 14:00Z,2026-03-02 15:00Z)',
  ],
  ['start,end\n20260301T090000Z,20260301T1000+0030', '(2026-03-01 09:00Z,2026-03-01 09:30Z)'],
  ['20260301T0900/20260301T1000', '(2026-03-01 09:00,2026-03-01 10:00)'],
  ['2026-03-01T09:00/PT90M', '(2026-03-01 09:00,2026-03-01 10:30)'],
  ['2026-03-01T09:00/10:30', '(2026-03-01 09:00,2026-03-01 10:30)'],
  ['20260301/20260305', '(2026-03-01,2026-03-05)'],
  ['0900-1700, 2200-0600', '(09:00,17:00), (22:00,06:00)'],
  ['0001-0005, 0012-0020', '(1,5), (12,20)'],
  ['date,start,end\n2026-03-01,0900,1700', '(2026-03-01 09:00,2026-03-01 17:00)'],
  ['1-5 March 2026, 28 Mar – 2 Apr 2026', '(2026-03-01,2026-03-05), (2026-03-28,2026-04-02)'],
  ['what,when\nFair,"March 1-5, 2026"', '(2026-03-01,2026-03-05)'],
  ['from,to\n2024-01,2024-02\n2026-11,2026-12', '(2024-01-01,2024-02-29), (2026-11-01,2026-12-31)'],
  ['Jan 2020 - Mar 2021\n03/2021 - present', '(2020-01-01,inf)'],
  ['Jan–Mar 2026', '(2026-01-01,2026-03-31)'],
  ['job,from,to\nChef,2019,Present\nCook,2015,2017', '(2015,2017), (2019,inf)'],
  ['[["-inf",2],[8,Infinity]]', '(-inf,2), (8,inf)'],
])('%j reads as %s', (text, result) => expect(resultOf(text)).toBe(result));

test.each([
  ['start,duration\n09:00,2', 'Hours', '(09:00,11:00)'],
  ['start,end\n1,NULL\n\\N,0', 'Treat as open-ended', '(-inf,0), (1,inf)'],
  ['[[1,null]]', 'Treat as open-ended', '(1,inf)'],
  ['start,end\n1,\nx,2', 'Treat as open-ended, and skip the rest', '(1,inf)'],
  [
    'date,start,end\n2026-03-01,09:00,10:00\n2026-03-02,,',
    'Read as whole days',
    '(2026-03-01 09:00,2026-03-01 10:00), (2026-03-02 00:00,2026-03-03 00:00)',
  ],
  ['name,start,end\na,1,4\nTotal,3,10', 'Skip the total', '(1,4)'],
  ['name,start,end\na,1,4\nTotal,3,10', 'It is data', '(1,10)'],
  ['2026-03-02T09:00-10:00', 'An end time', '(2026-03-02 09:00,2026-03-02 10:00)'],
  ['who,when\nA,2026-03-02T09:00-10:00', 'An offset', '(2026-03-02 19:00Z,2026-03-02 19:00Z)'],
  ['start,end\n1772355600,1772359200', 'Read as dates', '(2026-03-01 09:00Z,2026-03-01 10:00Z)'],
  ['start,end\n46082.375,46082.5', 'Read as dates', '(2026-03-01 09:00,2026-03-01 12:00)'],
  ['start,end\n20260301,20260305', 'Read as dates', '(2026-03-01,2026-03-05)'],
  ['0900-1700', 'Read as numbers', '(900,1700)'],
])('%j offers “%s”', (text, label, result) => expect(fixedResult(text, label)).toBe(result));

test.each([
  ['chr1\t46083\t46087', []],
  ['start,end\n20260301,20260305\n20260302,20260304\n20260231,20260303\n20260101,20260102', []],
  ['9,7,1,4', ['Read as points']],
  ['start,end\n03/04/2026,04/03/2026', ['Month first']],
])('%j has the offers %j', (text, labels) => expect(offersFor(text)).toEqual(labels));

test('a table can be grouped by two columns', () => {
  const text = 'room,who,start,end\nA,Ann,1,4\nA,Bo,2,6\nB,Bo,3,5\nA,Ann,3,5';
  expect(resultOf(text, { group: 0, subgroup: 1 })).toBe(
    '"A · Ann": (1,5)\n"A · Bo": (2,6)\n"B · Bo": (3,5)',
  );
});

test.each([
  ['WEBVTT\n\n00:01.000 --> 00:04.000\nHi', /subtitles/],
  ['start,end\n10.0.0.1,10.0.0.9', /IP addresses/],
  ['2001:db8::/32\n2001:db8:1::/48', /IP addresses/],
  ['(inf,4)', /its start cannot be “inf”/],
  ['start,duration\n1,-4', /is negative/],
])('%j is refused: %s', (text, message) => expect(readText(text).error?.message).toMatch(message));
