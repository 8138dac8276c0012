import { expect, test } from '../support/app';
import { bookingsCsv, iso } from './bookings';
import { judged, ms, ratio, report } from './figures';
import { bedFile, GENOME, MILLION, scratchFile } from './lists';
import { freshPage, timeOpening, withPageClosed } from './probes';
import { haveSameRows, inTurns, peakMemory, shell, timeScript } from './shell';

const STYLES = [
  { name: 'ISO dates', timeFormat: '%Y-%m-%d %H:%M', write: iso, quote: '' },
  {
    name: 'month first, quoted',
    timeFormat: '%m/%d/%Y %H:%M',
    write: (time: number) => iso(time).replace(/(\d+)-0?(\d+)-0?(\d+)/, '$2/$3/$1'),
    quote: '"',
  },
];

for (const style of STYLES) {
  test(`a million bookings, ${style.name}`, async ({ app, page }) => {
    const file = await scratchFile('bookings.csv', bookingsCsv(style.write, style.quote));
    const bed = await bedFile(GENOME, MILLION);
    const command = 'node bin/isomerge.js merge "$1" --group room';
    const peer = `node e2e/bench/duckdb.mjs "$1" "$1.duck" '${style.timeFormat}'`;
    const open = (path: string) => async (): Promise<number> => {
      await freshPage(app, 'intervals');
      return timeOpening(app, path);
    };
    const [theirs, ours, bedOnPage, onPage] = await inTurns(
      withPageClosed(app, timeScript(peer, [file])),
      timeScript(command, [file]),
      open(bed),
      open(file),
    );
    const rows = shell('cat "$1.duck"', file);
    expect(haveSameRows(shell(command, file), rows)).toBe(true);
    await app.button('Group by room').click();
    await expect(page.getByTestId('group-lane').first()).toBeVisible();
    expect(haveSameRows(String(await app.download(app.button('Download result'))), rows)).toBe(
      true,
    );

    const memory = peakMemory('merge', file, '--group', 'room');
    report(
      `merge bookings by room, ${style.name}`,
      ms(ours),
      `DuckDB ${ms(theirs)}`,
      ratio(ours, theirs, 0.8),
      judged(`${memory.toFixed(0)} MB at its peak`, memory < 400),
    );
    report(
      'opening them on the page',
      ms(onPage),
      `BED ${ms(bedOnPage)}`,
      ratio(onPage, bedOnPage, 2),
    );
  });
}
