import { ticks } from 'd3-array';
import { decimalPlaces, decimalText } from '../engine/intervals/decimal';
import { SNAP_PIXELS, type Kind } from './kind';
import { fixedLocale, readValue } from './read';

/** When the data's unit is wider than this on screen, the user has zoomed in to get finer steps. */
const WIDEST_STEP_PIXELS = 240;

const powerOfTen = (exponent: number): number => Number(`1e${exponent}`);

/** The least of 1, 5, 10, 50 … (and 0.5, 0.1 …) that is at least `least`. */
export function roundStep(least: number): number {
  const exponent = Math.ceil(Math.log10(least));
  const half = Number(`5e${exponent - 1}`);
  return half >= least ? half : powerOfTen(exponent);
}

function withThousands(value: number): string {
  return decimalText(value).replace(/(?<!\.\d*)\B(?=(\d{3})+(\.|$))/g, ',');
}

const writeEnds: Kind['writeEnds'] = ({ start, stop }) => [decimalText(start), decimalText(stop)];

export const numberKind: Kind = {
  name: 'number',
  noun: 'a number',
  plural: 'numbers',
  hasWholeUnits: true,
  bounds: { start: -Number.MAX_VALUE / 4, stop: Number.MAX_VALUE / 4 },
  write: decimalText,
  writeEnds,
  briefEnds: writeEnds,
  writeLength: withThousands,
  lengthExample: '2 or 0.5',

  readLength(text) {
    const read = readValue(text, fixedLocale());
    return read.error === undefined && read.kind === 'number' && read.value >= 0
      ? read.value
      : null;
  },

  precisionOf: (value) => (Number.isInteger(value) ? 1 : powerOfTen(-decimalPlaces(value))),

  snapStep(unitsPerPixel, precision) {
    const widest = powerOfTen(Math.floor(Math.log10(WIDEST_STEP_PIXELS * unitsPerPixel)));
    return Math.max(roundStep(SNAP_PIXELS * unitsPerPixel), Math.min(precision, widest));
  },

  ticks({ start, stop }, count, precision) {
    // Whole-number data gets whole ticks, unless the view is too narrow to hold two of them.
    const most = precision >= 1 && stop - start >= 2 ? stop - start : Infinity;
    const ticksAt = (asked: number): number[] => [
      ...new Set(ticks(start, stop, Math.min(asked, most))),
    ];
    // Four digits may well be years, which take no separator.
    const write = Math.max(-start, stop) < 10_000 ? decimalText : withThousands;
    // `count` allows for labels of about five characters.
    const longest = Math.max(5, ...ticksAt(count).map((value) => write(value).length));
    return ticksAt(Math.max(1, (count * 7) / (longest + 2))).map((value) => {
      return { value, label: write(value).replace(/^-/, '−') };
    });
  },
};
