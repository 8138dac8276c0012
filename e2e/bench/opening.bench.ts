import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { withCommas } from '../../src/engine/sentence';
import { expect, test } from '../support/app';
import { findOrInstall } from '../support/programs';
import { frozen, judged, median, ms, ratio, repeated, report, timed } from './figures';
import { bedFile, GENOME, MILLION, RANDOM, scratchFile } from './lists';
import { freshPage, keptMemory, longestFreeze, timeOpening } from './probes';

const RUNS = 5;

// In the C locale, sort is at its fastest.
const bedtoolsMerge = (path: string): string =>
  execFileSync('sh', ['-c', 'LC_ALL=C sort -k1,1 -k2,2n "$0" | bedtools merge', path], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });

const sortedLines = (text: string): string => text.trim().split('\n').sort().join('\n');

for (const [name, shape] of Object.entries({ 'one chromosome': RANDOM, '24': GENOME })) {
  test(`a million BED rows beside bedtools: ${name}`, async ({ app }) => {
    test.skip(!findOrInstall('bedtools', 'bedtools'), 'bedtools is not installed');
    const path = await bedFile(shape, MILLION);
    const theirs = median(await repeated(RUNS, () => timed(() => bedtoolsMerge(path))));
    const ours = median(
      await repeated(RUNS, () => freshPage(app, 'intervals').then(() => timeOpening(app, path))),
    );
    const download = String(await app.download(app.button('Download result')));
    expect(sortedLines(download) === sortedLines(bedtoolsMerge(path))).toBe(true);
    report(`open, ${name}`, ms(ours), `bedtools ${ms(theirs)}`, ratio(ours, theirs, 1.5));
  });
}

test('time and memory from 100,000 intervals to a million', async ({ app, page }) => {
  const [few, many] = await repeated(2, async (turn) => {
    const count = [MILLION / 10, MILLION][turn];
    const path = await bedFile(RANDOM, count);
    const time = median(
      await repeated(RUNS, () => freshPage(app, 'intervals').then(() => timeOpening(app, path))),
    );
    // The first step needs the order given, which is the last thing to be worked out and kept.
    await app.button('First step').click();
    await expect.poll(() => page.workers()).toHaveLength(0);
    const memory = await keptMemory(page);
    report(
      `${withCommas(count)} intervals`,
      ms(time),
      judged(`${memory.toFixed(1)} MB`, memory < 100),
    );
    return { time, memory };
  });
  report(
    'growth',
    `time ${ratio(many.time, few.time, 12)}`,
    `memory ${ratio(many.memory, few.memory, 12)}`,
  );
});

test('at the limits and past them', async ({ app, page }) => {
  await app.open('intervals');
  const most = await bedFile(RANDOM, 5 * MILLION);
  let time = 0;
  const freeze = await longestFreeze(page, async () => (time = await timeOpening(app, most)));
  await expect(page.getByText('5,000,000 intervals in 1 group')).toBeVisible();
  const memory = `${(await keptMemory(page)).toFixed(0)} MB`;
  report('open 5,000,000', ms(time), memory, frozen(freeze));

  const tooBig = Buffer.alloc(257 * 2 ** 20, '1');
  const refusals: [string, string, string][] = [
    ['5,000,001 rows', await bedFile(RANDOM, 5 * MILLION + 1), '5,000,000 intervals'],
    ['6,000,000 rows', await bedFile(RANDOM, 6 * MILLION), '5,000,000 intervals'],
    ['a file of 257 MB', await scratchFile('large.csv', tooBig), '256 MB'],
    ['a gzip of 257 MB', await scratchFile('small.csv.gz', gzipSync(tooBig)), '256 MB'],
  ];
  for (const [name, path, limit] of refusals) {
    await freshPage(app, 'intervals');
    report(`refuse ${name}`, ms(await timeOpening(app, path)));
    await expect(app.alert).toContainText(limit);
  }
});
