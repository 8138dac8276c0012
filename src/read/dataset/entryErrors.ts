import { counted } from '../../engine/sentence';
import { InputException, located, type QuickFix } from '../errors';
import { note, type Note } from '../note';
import type { ReadOptions } from '../options';
import type { Entry, EntrySource } from './entries';
import { AS_ELAPSED } from './lookalikes';
import type { EntryError } from './parseEntry';

const LISTED = 8;

/** How many entries have one sort of error, where the first few are, and the first one's cause. */
class Tally {
  count = 0;
  cause = '';
  readonly first: number[] = [];

  add(at: number, cause: string): void {
    if (this.count++ < LISTED) this.first.push(at);
    this.cause ||= cause;
  }
}

/** Keeps track of the entries that could not be taken as they stand, and decides what to do. */
export class EntryErrors {
  readonly #source: EntrySource;
  readonly #noun: string;
  readonly #bad = new Tally();
  readonly #reversed = new Tally();
  #blanks = 0;
  #undated = 0;
  #elapsed = 0;

  constructor(source: EntrySource) {
    this.#source = source;
    this.#noun = source.layout ? 'row' : 'interval';
  }

  addBad(entry: Entry, { error, isBlank, mayBeElapsed }: EntryError): void {
    this.#bad.add(entry.at, error);
    if (mayBeElapsed) this.#elapsed++;
    if (isBlank) this.#blanks++;
    if (entry.hasOnlyDate) this.#undated++;
  }

  addReversed({ at, start, stop }: Entry): void {
    this.#reversed.add(at, `it ends (${stop.trim()}) before it starts (${start.trim()}).`);
  }

  /** Such as "2 rows (line 3; line 9)". */
  #describe({ count, first }: Tally): string {
    const places = [...first.map((at) => this.#source.place(at)), ...(count > LISTED ? '…' : [])];
    return `${counted(count, this.#noun)} (${places.join('; ')})`;
  }

  #error(tally: Tally, fixes: QuickFix[], sharedCause: string): InputException {
    const [at] = tally.first;
    const others = tally.count > 1 ? ` In all, ${this.#describe(tally)} ${sharedCause}.` : '';
    const message = located(this.#source.place(at), tally.cause) + others;
    return new InputException(message, { fixes, offset: this.#source.inText?.(at).offset });
  }

  #badFixes(hasGood: boolean): QuickFix[] {
    const { count } = this.#bad;
    const readBlanks = (label: string, blank: ReadOptions['blank'], fixed: number): QuickFix[] => {
      if (fixed === 0) return [];
      if (fixed === count) return [{ label, options: { blank } }];
      return [{ label: `${label}, and skip the rest`, options: { blank, bad: 'skip' } }];
    };
    const skip = count === 1 ? `Skip this ${this.#noun}` : `Skip these ${this.#noun}s`;
    return [
      ...(this.#elapsed > 0 ? [AS_ELAPSED] : []),
      ...(hasGood ? [{ label: skip, options: { bad: 'skip' as const } }] : []),
      ...readBlanks('Treat as open-ended', 'open', this.#blanks),
      ...readBlanks('Read as whole days', 'day', this.#undated),
    ];
  }

  /** Throws unless the options say what to do, and otherwise gives notes on what was done. */
  resolve(options: ReadOptions, hasGood: boolean): Note[] {
    const [bad, reversed] = [this.#bad, this.#reversed];
    if (bad.count > 0 && options.bad !== 'skip')
      throw this.#error(bad, this.#badFixes(hasGood), 'cannot be read');
    if (reversed.count > 0 && options.reversed !== 'swap') {
      const inPlace = reversed.count === 1 && this.#source.inText?.(reversed.first[0]).swap;
      const options = { reversed: 'swap' } as const;
      const swap = inPlace
        ? { ...inPlace, equivalent: options }
        : { label: 'Swap the ends', options };
      throw this.#error(reversed, [swap], 'end before they start');
    }
    return [
      ...(bad.count > 0 ? [note('skipped', this.#describe(bad))] : []),
      ...(reversed.count > 0 ? [note('swapped', this.#describe(reversed))] : []),
    ];
  }
}
