import { expect, test } from 'vitest';
import { datasetOf, fixedResult, messagesOf, resultOf } from '../../testing/datasets';
import { labelOf } from '../dataset/sourceRows';
import { readText } from './formats';

const PLAIN = '(1,4), (8,10)';

test.each([
  ['start,end', ''],
  ['start,end\r1,4\r8,10\r', PLAIN],
  ['sep=;\nBegin;Stop\n1;4\n;\n8;10', PLAIN],
  ['Bookings from March to May\nstart,end\n1,4\n8,10', PLAIN],
  ['Bookings from March to May\n1 4\n8 10', PLAIN],
  ['Report,2026,3\nid,To,From\n7,4,1\n9,10,8', PLAIN],
  ['# a remark, 2, 3\nstart,end\n1,4\n#5,6\n8,10', PLAIN],
  ['# start,end\n1,4\n8,10', PLAIN],
  ['name,start,end\n#1,1,4\ntrack 2,8,10', PLAIN],
  ['name, start, end\n"Lee, A", 1, 4\nKim, 8, 10', PLAIN],
  ['start, name, end\n1, "Lee, A", 4\n8, Kim, 10', PLAIN],
  ['note,start,end\n"two\nlines",1,4\nx,8,10', PLAIN],
  ['Ann\t1\t4\nBob\t8\t10', PLAIN],
  ['Ann  1  4\nBob  8  10', PLAIN],
  ['| start | end |\n| 1 | 4 |\n| 8 | 10 |', PLAIN],
  ['assigned to,start_time,endTime\nAnn,1,4\nBob,8,10', PLAIN],
  ['| start | end |\n|---|:---:|\n| 1 | 4 |\n| 8 | 10 |', PLAIN],
  ['{"start":0,"end":99,"data":{"events":[{"start":1,"end":4},{"start":8,"end":10}]}}', PLAIN],
  ['{"reminders":[{"minutes":5}],"items":[{"start":1,"end":4},{"start":8,"end":10}]}', PLAIN],
  ['{"start":[1,8],"end":[4,10]}', PLAIN],
  ['{"start":1,"end":4,"guests":[{"name":"Ann"}]}', '(1,4)'],
  ['Start,End\n1:00,3:00 PM', '(13:00,15:00)'],
  ['Date,Start,End\n2026-03-02T00:00:00.000Z,1:00,3:00 PM', '(2026-03-02 13:00,2026-03-02 15:00)'],
  [
    'Booked on,Date,Start,End\n2026-01-05,2026-03-02,09:00,10:00',
    '(2026-03-02 09:00,2026-03-02 10:00)',
  ],
  ['x,y\n1,4\n8,10', PLAIN],
  ['1,4,lunch\n8,10,tea', PLAIN],
  ['1;4\n8;10', PLAIN],
  ['{"from":1,"to":4}\n\n{"from":8,"to":10}\n', PLAIN],
  ["[{start: 1, end: 4,}, {'end': 10, “start”: 8},]", PLAIN],
  ['{"events": [{"start": {"at": 1}, "end": {"at": 4}}]}', '(1,4)'],
  ['{"from":1,"to":4}\r{"from":8,"to":10}\r', PLAIN],
  ["[{'start': 1, 'end': 4, 'done': True}, {'start': 8, 'end': 10, 'done': None}]", PLAIN],
  ['```csv\nstart,end\n1,4\n8,10\n```\n', PLAIN],
  ['```json\n[{"start":1,"end":4},{"start":8,"end":10}]\n```', PLAIN],
  ['```\n[[1,4],[8,10]]\n```', PLAIN],
  ['group,start,end\n2026-03-01,09:00,10:00', '"2026-03-01": (09:00,10:00)'],
  ['start,end\n"1,000","2,500"', '(1000,2500)'],
  ['start;end\n1.000;2.500,5', '(1000,2500.5)'],
  ['start\tend\n1\u202f000\t1,234,567', '(1000,1234567)'],
  ['1,5;2,5\n3,5;4,5', '(1.5,2.5), (3.5,4.5)'],
  ['start,end\n04/03/2026,04/25/2026', '(2026-04-03,2026-04-25)'],
  ['start;end\n3.4.2026 9:00;25.4.2026 17:30', '(2026-04-03 09:00,2026-04-25 17:30)'],
  ['start,end\n"Sun, 1 Mar 2026",05-Mar-2026', '(2026-03-01,2026-03-05)'],
  ['From,To,Depart,Arrive\nOslo,Rome,09:00,12:00', '(09:00,12:00)'],
  ['who,shift\nAnn,09:00-12:00\nBob,11am – 1pm', '(09:00,13:00)'],
  [
    'day,start,end\n2026-03-01,22:00,06:00\n2026-03-02,05:00,07:00',
    '(2026-03-01 22:00,2026-03-02 07:00)',
  ],
  [
    'Start Date,Start Time,End Date,End Time\n3/13/2026,9:00 AM,3/15/2026,1:00 PM',
    '(2026-03-13 09:00,2026-03-15 13:00)',
  ],
  ['track name=x\nchr1\t1\t4\ta\t0\t+\nchr2\t2\t6\nchr1\t3\t5', 'chr1: (1,5)\nchr2: (2,6)'],
  ['#chrom\tchromStart\tchromEnd\nchr1 1 4', 'chr1: (1,4)'],
  ['room,start,end\nA,1,4\nB,2,6', '(1,6)'],
])('%j reads as %j', (text, result) => expect(resultOf(text)).toBe(result));

test.each([
  ['start,end\n"a\nb",4\n8,x', /^Line 2: .* In all, 2 rows \(line 2; line 4\)/s],
  ['1,x\n8,10\n12,14', /^Line 1: “x” is not a number/],
  ['start,end\n1,4\nTotal,', /^Line 3: “Total”/],
  ['start,end\n1,000,2,000', /4 cells where the table has 2/],
  ['start,end\n1,4\n"8,10\n12,14', /^Line 3: a quoted cell is not closed/],
  ['start,end\n25/03/2026,03/26/2026', /Some dates have the day first/],
  ['start,end\n2026-03-01,10:00', /starts with a date but ends with a clock time/],
  ['O9:00\tl0:00\n11:00\t12:00', /^Line 1: “O9:00”/],
  ['#id,start,end\n#1,1,4\n#3,TBD,12', /^Line 3: “TBD”/],
  ['start,end\n1,4\n#REF!,9', /^Line 3: “#REF!”/],
  ['id,start,cost\n1,5,3\n2,10,2', /No start and end columns/],
  ['[{"start":1,"end":9007199254740993}]', /^Item 1: “9007199254740993” is too large/],
  ['[{"start":1,"end":4},{"start":8}]', /^Item 2: it has no end/],
  ['{"start":1,"end":4}\n{"start":8 "end":9}', /^Line 2, character 12/],
  ['[{"start":NaN,"end":4}]', /^Item 1: it has no start \(“NaN”\)/],
  ['[\n{"start":1,"end":4},\n{"start":?,"end":9}]', /^Line 3, character 10/],
])('%j is refused: %s', (text, message) => expect(readText(text).error?.message).toMatch(message));

test.each([
  ['start,end\n1,4\n8,', 'Skip this row', '(1,4)'],
  [
    'Clock in,Lunch start,Lunch end,Clock out\n09:00,12:00,13:00,17:00',
    'Clock in and Clock out',
    '(09:00,17:00)',
  ],
  [
    'Shift start,Break start,Break end,Shift end\n9,12,13,17',
    'Shift start and Shift end',
    '(9,17)',
  ],
  ['start,end\n4,1', 'Swap the ends', '(1,4)'],
  ['1,10,40\n2,80,100', 'column 2 and column 3', '(10,40), (80,100)'],
  ['start;end\n1,250;2,500', 'Decimal: 1.250', '(1.25,2.5)'],
  ['start;end\n1.250;2.500', 'Thousands: 1250', '(1250,2500)'],
])('%j is fixed by “%s”', (text, label, result) => expect(fixedResult(text, label)).toBe(result));

test('whatever is passed over is said', () => {
  const { table, notes } = datasetOf('Rota\n# draft\nstart,end\n1,4\n8,\n9,x', { bad: 'skip' });
  expect(table.leftOut).toEqual(['1 line above the data', '1 comment line']);
  expect(messagesOf({ notes })).toEqual(['Skipped 2 rows (line 5; line 6).']);
});

test('a first row of placeholders is not taken for a header', () => {
  const { table } = datasetOf('Ann\tTBC\tTBC\nBob\t10:00\t12:00\nCy\t11:00\t13:00');
  expect(table.leftOut).toEqual(['1 line above the data']);
});

test.each([
  ['Day,Start,End\nMon,09:00,10:00\nTue,09:30,11:00', /“Day” does not hold full dates/],
  ['Mon\tTue\n9am-5pm\tOFF\n1pm-2pm\tOFF\n6am-8am\t9pm-11pm', /“Tue” holds intervals too/],
])('%j comes with a note', (text, note) =>
  expect(messagesOf(datasetOf(text)).join()).toMatch(note),
);

test('text columns label the bars, and the user may group by one', () => {
  const text = 'room,who,start,end\nA,Ann,1,4\nB,Bob,2,6\nA,Cy,3,5';
  expect(labelOf(datasetOf(text), 1)).toBe('B · Bob');
  expect(labelOf(datasetOf(text, { group: 0 }), 1)).toBe('Bob');
  expect(resultOf(text, { group: 0 })).toBe('A: (1,5)\nB: (2,6)');
});

test.each([
  [{ from: 3 }, '(86400,90000)'],
  [
    { numbers: 'seconds' },
    '(1970-01-01 00:00Z,1970-01-01 00:01Z), (1970-01-02 00:00Z,1970-01-02 01:00Z)',
  ],
])('the user may choose %j', (options, result) => {
  expect(resultOf('start,end\n0,60\n86400,90000', options)).toBe(result);
});

test.each(['start,end\n1,4\n\n7,x\n8,9', 'start,end,note\n1,4,"two\nlines"\n7,x,\n8,9,'])(
  'a bad row can be found in the text: %j',
  (text) => expect(readText(text).error.offset).toBe(text.indexOf('7,x')),
);

test('a point that may separate thousands is read with a note', () => {
  expect(messagesOf(datasetOf('start,end\n1.200,3.400'))).toEqual([
    '“1.200” is read as the decimal 1.2.',
  ]);
});

test('JSON may have comment lines, and its errors are placed without the browser’s help', () => {
  expect(resultOf('// Exported\n[{"start": 1, "end": 2},\n// Later\n{"start": 2, "end": 4}]')).toBe(
    '(1,4)',
  );
  expect(readText('[{"start": 1, "end": 2},\n{"start": 3 "end": 4}]').error.message).toMatch(
    /^Line 2, character 13/,
  );
});

test.each(['2026-03-02T10:30-05:00', 'PT90M'])('a negative offset may come before /%s', (end) => {
  const { list } = datasetOf(`when\n2026-03-02T09:00-05:00/${end}\n`);
  expect([list.starts.source[0], list.stops.source[0]]).toEqual(
    ['14:00', '15:30'].map((time) => Date.parse(`2026-03-02T${time}Z`)),
  );
});
