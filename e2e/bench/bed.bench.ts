import { expect, test, type App } from '../support/app';
import { findOrInstall } from '../support/programs';
import { judged, ms, ratio, report } from './figures';
import { bedText, GENOME, MILLION, RANDOM, scratchFile, type Shape } from './lists';
import {
  freshPage,
  keptMemory,
  timeDownload,
  timeInPage,
  timeOpening,
  withPageClosed,
} from './probes';
import { haveSameRows, inTurns, peakMemory, shell, timeScript } from './shell';

/** The two files are sorted side by side. */
const ofBoth = (flag: string): string => `bedops ${flag} <(sort-bed "$1") <(sort-bed "$2")`;

const JOBS = [
  { op: 'merge', shape: GENOME, lists: 1, peer: 'sort-bed "$1" | bedops -m -', target: 1 },
  { op: 'subtract', shape: RANDOM, lists: 2, peer: ofBoth('-d'), target: 1.2 },
  { op: 'intersect', shape: RANDOM, lists: 2, peer: ofBoth('-i'), target: 1.2 },
];

const bedFiles = (shape: Shape, count: number, lists: number): Promise<string[]> =>
  Promise.all(
    [1, 2]
      .slice(0, lists)
      .map((seed) => scratchFile(`${count}-${seed}.bed`, bedText(shape, count, seed))),
  );

/** From choosing each file to having the whole result ready to save. */
async function timeJob(app: App, op: string, [first, second]: string[]): Promise<number> {
  await freshPage(app, `intervals?op=${op}`);
  let time = await timeOpening(app, first);
  const choose = (): Promise<void> => app.page.getByLabel('Open second file').setInputFiles(second);
  if (second) time += await timeInPage(app.page, 'change', '.second-field .summary', choose);
  return time + (await timeDownload(app));
}

test.beforeEach(() => {
  for (const program of ['bedops', 'bedtools'])
    test.skip(!findOrInstall(program, program), `${program} is not installed`);
});

for (const { op, shape, lists, peer, target } of JOBS) {
  test(`${op} beside BEDOPS`, async ({ app, page }) => {
    const few = await bedFiles(shape, MILLION / 10, lists);
    const many = await bedFiles(shape, MILLION, lists);
    const command = `node bin/isomerge.js ${op} "$@"`;
    const [theirs, ours, small, onPage] = await inTurns(
      withPageClosed(app, timeScript(peer, many)),
      timeScript(command, many),
      () => timeJob(app, op, few),
      () => timeJob(app, op, many),
    );
    await expect.poll(() => page.workers()).toHaveLength(0);
    const memory = await keptMemory(page);
    const rows = shell(peer, ...many);
    expect(haveSameRows(String(await app.download(app.button('Download result'))), rows)).toBe(
      true,
    );
    expect(haveSameRows(shell(command, ...many), rows)).toBe(true);
    report(
      `isomerge ${op}, 1,000,000 rows`,
      ms(ours),
      `BEDOPS ${ms(theirs)}`,
      ratio(ours, theirs, target),
    );
    report(
      `${op} on the page`,
      ms(onPage),
      ratio(onPage, theirs),
      judged(`${memory.toFixed(0)} MB`, memory < 200),
      `growth from 100,000 ${ratio(onPage, small, 12)}`,
    );
  });
}

// In the C locale, sort is at its fastest.
const sorted = (file: string): string => `LC_ALL=C sort -k1,1 -k2,2n ${file}`;
const bothSorted = `-sorted -a <(${sorted('"$1"')}) -b <(${sorted('"$2"')})`;

const ROW_JOBS = [
  { options: '--keep rows', tool: 'intersect', fields: '1-' },
  // Both give the row, a count and the bases covered, but bedtools counts features and not stretches.
  { options: '--per row --format tsv', tool: 'coverage', fields: '1-3,5' },
];

for (const { options, tool, fields } of ROW_JOBS) {
  test(`intersect ${options} beside bedtools ${tool}`, async () => {
    const few = await bedFiles(RANDOM, MILLION / 10, 2);
    const many = await bedFiles(RANDOM, MILLION, 2);
    const peer = `bedtools ${tool} ${bothSorted}`;
    const command = `node bin/isomerge.js intersect ${options} "$@"`;
    const [theirs, ours, small] = await inTurns(
      timeScript(peer, many),
      timeScript(command, many),
      timeScript(command, few),
    );
    const rowsOf = (script: string): string => shell(`${script} | cut -f ${fields}`, ...many);
    expect(haveSameRows(rowsOf(command), rowsOf(peer))).toBe(true);
    const memory = peakMemory('intersect', ...options.split(' '), ...many);
    report(
      `isomerge intersect ${options}, 1,000,000 rows`,
      ms(ours),
      `bedtools ${ms(theirs)}`,
      ratio(ours, theirs, 1),
      judged(`${memory.toFixed(0)} MB`, memory < 500),
      `growth from 100,000 ${ratio(ours, small, 12)}`,
    );
  });
}
