import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { summaryOf } from '../answer/summary';
import cases from '../cases/reading.json';
import { runToEnd } from '../engine/task';
import { EMPTY_DOCUMENT } from '../job/document';
import { replaceList, withoutBar } from '../lesson/edits';
import { openSource } from '../read/files/open';
import { messagesOf } from '../testing/datasets';
import { copiedFrom, documentOf, jobOf } from '../testing/jobs';
import { adviceFor } from './advice';
import { notesOf } from './notes';

const MESSAGES = {
  'asks whether the Total row is data': /“Total”, an interval or a sum/,
  'names it as subtitles, which are not read': /subtitles, which are not read/,
  'names them as IP addresses, which are not read': /IP addresses, which are not read/,
  'row 3 holds #N/A; offers to skip it': /^Row 3: “#N\/A” is a spreadsheet error/,
};

function open({ file, text }, options = {}) {
  const content = text ?? readFileSync(`src/cases/${file}`);
  return openSource(file ? new File([content], file) : text, options);
}

async function openAndAccept(row) {
  const { value, error } = await open(row);
  const job = value && jobFor(value, row);
  const offers = job ? [...notesOf(job), ...runToEnd(adviceFor(job))] : [error];
  const fixes = offers.flatMap(({ fixes = [] }) => fixes);
  return row.offers
    ? open(row, fixes.find(({ label }) => label === row.offers).options)
    : { value, error };
}

const jobFor = ({ dataset }, { rule = 'touch', format = 'tuples' }) =>
  jobOf(
    { ...EMPTY_DOCUMENT, given: { ...EMPTY_DOCUMENT.given, parsed: { value: dataset } } },
    { rule, format },
  );

afterEach(() => vi.unstubAllEnvs());

test.each(cases.filter(({ error }) => error))('$kind: $error', async (row) => {
  expect((await open(row)).error.message).toMatch(MESSAGES[row.error]);
});

test.each(cases.filter(({ error }) => !error))('$kind: $file $text', async (row) => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  const { value, error } = await openAndAccept(row);
  expect(error).toBeUndefined();
  const job = jobFor(value, row);
  const found = {
    result: copiedFrom(job),
    download: copiedFrom(job),
    covered: job.kind.writeLength(runToEnd(summaryOf(job)).covered[0]),
    gaps: copiedFrom(job, true),
  };
  const expected = Object.entries(row).filter(([name]) => name in found);
  expect(found).toMatchObject(
    expected.length > 0 ? Object.fromEntries(expected) : { result: '(50,60), (72,100)' },
  );
});

test.each([
  ['(1,4)', {}, 'closed'],
  ['(1,4)', { rule: 'integer' }, 'counted'],
  ['(1,4)', { rule: 'overlap' }, 'half-open'],
  ['[1,4), [6,)', { rule: 'integer' }, 'half-open'],
  ['[1,4), [6,8]', {}, 'closed'],
  ['chr1\t1\t4', { rule: 'integer' }, 'half-open'],
  ['1\tx\texon\t1\t4\t.\t+\t.\tID=a', { rule: 'overlap' }, 'counted'],
  ['2026-03-01 to 2026-03-04', {}, 'counted'],
  ['2026-03-01 to 2026-03-04', { lastDayCounts: false }, 'half-open'],
  ['2026-03-01 to 2026-03-04', { rule: 'overlap', lastDayCounts: true }, 'counted'],
  ['09:00-10:00', { ends: 'counted' }, 'half-open'],
  ['(1.5,4)', { ends: 'counted' }, 'closed'],
  ['chr1\t1\t4', { ends: 'closed' }, 'closed'],
])('the ends of %j with %j are %s', (text, settings, ends) => {
  expect(jobOf(documentOf(text), settings).ends).toBe(ends);
});

test.each([
  ['[1,3), [4,6)', '', true],
  ['[1,3), [3,6), [8,9)', '', false],
  ['[1,3), [8,9)', '[4,5)', true],
  ['chr1\t1\t3\nchr2\t4\t6', '', false],
])('bridging a unit of %j and %j is noted: %s', (text, added, isNoted) => {
  const { notes } = jobOf(documentOf(text, added), { rule: 'integer' });
  expect(/bridges a unit/.test(messagesOf({ notes }).join())).toBe(isNoted);
});

test.each(['[1,4), [6,9), [10,12)', 'chr1\tx\texon\t1\t4\t.\t+\t.\nchr1\tx\texon\t6\t9\t.\t+\t.'])(
  'an edit of %j keeps what its ends mean',
  (text) => {
    const doc = documentOf(text);
    const job = jobOf(doc);
    const { given: list } = replaceList(
      doc,
      job,
      'given',
      withoutBar(job, { lane: 'given', id: 0 }),
    ).change;
    expect(jobOf(documentOf(list.text, '', list.options)).ends).toBe(job.ends);
  },
);
