import type { Interval } from '../engine/intervals/list';
import type { Dataset, ReadOptions } from './dataset';
import { readList } from './list';
import { attempt, TroubleError, type Outcome } from './trouble';
import { KINDS } from './values/kinds';

export interface Single {
  /** Null when the field is empty. */
  interval: Interval | null;
  dataset: Dataset;
}

/** Reads N, which must be one interval of the same kind as S. */
export function readSingle(text: string, beside: Dataset, options: ReadOptions): Outcome<Single> {
  const outcome = attempt(() => {
    const unwrapped = text.replace(/["']?\b(start|end|stop|from|to)["']?\s*:/gi, (key) =>
      ' '.repeat(key.length),
    );
    const dates = beside.style.dates ?? options.dates;
    const dataset = readList(unwrapped, { dates, numbers: options.numbers });
    const { starts, stops } = dataset.list;
    if (starts.length > 1) {
      throw new TroubleError(
        `This field takes one interval, not ${starts.length}. Put the others in Intervals.`,
      );
    }
    if (dataset.kind && beside.kind && dataset.kind !== beside.kind) {
      const [own, other] = [KINDS[dataset.kind], KINDS[beside.kind]];
      throw new TroubleError(
        `This is ${own.noun}, but the list holds ${other.plural}. Both must be one kind.`,
        { mends: [{ label: 'Clear it', text: '' }] },
      );
    }
    return { interval: starts.length ? { start: starts[0], stop: stops[0] } : null, dataset };
  });
  if (!outcome.trouble) return outcome;
  // Of the options, only the date order is shared with S; the others would not reach this field.
  const mends = outcome.trouble.mends.filter((mend) => 'text' in mend || mend.options.dates);
  return { trouble: { ...outcome.trouble, mends } };
}
