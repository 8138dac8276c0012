import type { PlainCode } from '../notes/wording';
import { dayNumber, fullYear, isDoubtfulYear, NAMED_DATE, readDateTime } from './dateTime';
import { convertNumber } from './numberMeanings';
import { fixedLocale } from './read';
import {
  DAY,
  HOUR,
  MINUTE,
  SECOND,
  type DateOrder,
  type KindName,
  type NumberMeaning,
} from './value';

/** What the reader has already found out about a list. */
export interface Known {
  settled: { dates?: DateOrder; decimal?: 'point' | 'comma' };
  notes: { has(code: PlainCode): boolean };
  utcOffsets: Set<number>;
  meaning?: NumberMeaning;
}

const [SPACE, PLUS, COMMA, DASH, POINT, SLASH, ZERO, COLON, A, M, P, T, Z] = [
  ...' +,-./0:AMPTZ',
].map((character) => character.charCodeAt(0));
const TO_LOWER_CASE = 32;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/** Plain digits are by far the commonest cell. Gives -1 for anything else. */
function wholeNumberIn(text: string, from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return to > from && to - from < 15 ? value : -1;
}

/**
 * Reads the usual forms of a value where it lies in a text. It gives NaN for any other form, and for
 * any value that would add to what is known, which leaves those to `readValue`.
 */
export class Scanner {
  /** Whether clock times must end in am or pm. If not, they must not. */
  hasMeridiem = false;
  readonly #known: Known;
  /** Reading a date with a month's name is slow, but a table repeats few of them many times. */
  readonly #namedDates = new Map<string, number>();
  #text = '';
  #at = 0;
  #to = 0;
  /** How many digits were last read. */
  #width = 0;

  constructor(known: Known) {
    this.#known = known;
  }

  scan(kind: KindName, text: string, from = 0, to = text.length): number {
    const whole = kind === 'number' ? wholeNumberIn(text, from, to) : -1;
    return whole >= 0 ? whole : this.#scan(kind, text, from, to);
  }

  #scan(kind: KindName, text: string, from: number, to: number): number {
    this.#text = text;
    this.#at = from;
    this.#to = to;
    this.#skip(SPACE);
    const { meaning } = this.#known;
    const value = kind === 'number' || meaning ? this.#number() : this.#time(kind);
    if (this.#at !== to || Number.isNaN(value)) return NaN;
    if (kind === 'number' || !meaning) return value;
    const read = convertNumber(value, meaning);
    return read.error === undefined && read.kind === kind && !this.hasMeridiem ? read.value : NaN;
  }

  #peek(): number {
    return this.#at < this.#to ? this.#text.charCodeAt(this.#at) : 0;
  }

  #skip(code: number): boolean {
    if (this.#peek() !== code) return false;
    this.#at++;
    return true;
  }

  #skipLetter(capital: number): boolean {
    return this.#skip(capital) || this.#skip(capital + TO_LOWER_CASE);
  }

  #digits(least: number, most: number): number {
    const text = this.#text;
    const from = this.#at;
    const to = this.#to;
    let value = 0;
    let at = from;
    for (let digit; at < to && (digit = text.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++)
      value = value * 10 + digit;
    this.#at = at;
    this.#width = at - from;
    return at - from >= least && at - from <= most ? value : NaN;
  }

  #number(): number {
    const sign = this.#skip(DASH) ? -1 : 1;
    const isPadded = this.#peek() === ZERO;
    const whole = this.#digits(1, 14);
    return sign * (this.#at === this.#to ? whole : this.#withFraction(whole, isPadded)) + 0;
  }

  #withFraction(whole: number, isPadded: boolean): number {
    const mark = this.#peek();
    if (!this.#skip(POINT) && !this.#skip(COMMA)) return NaN;
    const mayBeThousands = this.#width <= 3 && !isPadded;
    // With so few digits both numbers are exact, so their quotient is the nearest double.
    const fraction = this.#digits(1, 13 - this.#width);
    const isEitherWay = mayBeThousands && this.#width === 3;
    if (isEitherWay && this.#known.settled.decimal !== (mark === POINT ? 'point' : 'comma'))
      return NaN;
    const scale = POWERS_OF_TEN[this.#width];
    return (whole * scale + fraction) / scale;
  }

  #time(kind: KindName): number {
    if (kind === 'clock') return this.#clock();
    if (kind === 'elapsed') return NaN;
    const from = this.#at;
    let days = this.#date();
    if (Number.isNaN(days)) days = this.#namedDate(from);
    if (kind === 'date') return days;
    if (this.#skip(COMMA) && this.#peek() !== SPACE) return NaN;
    const time = days * DAY + (this.#skip(SPACE) || this.#skip(T) ? this.#clock() : NaN);
    return kind === 'instant' ? time - this.#offset() : time;
  }

  #date(): number {
    const first = this.#digits(1, 4);
    const width = this.#width;
    const sign = this.#peek();
    const second =
      this.#skip(DASH) || this.#skip(SLASH) || this.#skip(POINT) ? this.#digits(1, 2) : NaN;
    const third = this.#skip(sign) ? this.#digits(1, width === 4 ? 2 : 4) : NaN;
    if (width === 4) return dayNumber(first, second, third);
    const isShort = this.#width === 2 && sign !== DASH;
    const { dates } = this.#known.settled;
    if (width > 2 || !dates || !(isShort || this.#width === 4)) return NaN;
    const year = isShort ? fullYear(third) : third;
    if (isShort && isDoubtfulYear(year) && !this.#known.notes.has('shortYears')) return NaN;
    return dates === 'dmy' ? dayNumber(year, second, first) : dayNumber(year, first, second);
  }

  #namedDate(from: number): number {
    NAMED_DATE.lastIndex = from;
    if (!NAMED_DATE.test(this.#text) || NAMED_DATE.lastIndex > this.#to) return NaN;
    const text = this.#text.slice(from, (this.#at = NAMED_DATE.lastIndex));
    const known = this.#namedDates.get(text);
    if (known !== undefined) return known;
    const read = readDateTime(text, fixedLocale());
    if (!read || read.error !== undefined || (read.note && !this.#known.notes.has(read.note)))
      return NaN;
    this.#namedDates.set(text, read.value);
    return read.value;
  }

  #clock(): number {
    const typedHour = this.#digits(1, 2);
    const minutes = this.#skip(COLON) ? this.#digits(2, 2) : NaN;
    const hasSeconds = this.#skip(COLON);
    const seconds = hasSeconds ? this.#digits(2, 2) : 0;
    const milliseconds = hasSeconds && this.#skip(POINT) ? this.#milliseconds() : 0;
    const hour = this.hasMeridiem ? this.#withMeridiem(typedHour) : typedHour;
    if (hour > 23 || minutes > 59 || seconds > 59) return NaN;
    return hour * HOUR + minutes * MINUTE + seconds * SECOND + milliseconds;
  }

  #milliseconds(): number {
    const exact = (this.#digits(1, 9) * SECOND) / POWERS_OF_TEN[this.#width];
    return Number.isInteger(exact) || this.#known.notes.has('roundedTimes')
      ? Math.floor(exact)
      : NaN;
  }

  #withMeridiem(hour: number): number {
    this.#skip(SPACE);
    const isAfterNoon = this.#skipLetter(P);
    const isMarked = (isAfterNoon || this.#skipLetter(A)) && this.#skipLetter(M);
    return isMarked && hour <= 12 ? (hour % 12) + (isAfterNoon ? 12 : 0) : NaN;
  }

  #offset(): number {
    // Straight after am or pm, a Z would be part of that word.
    const isApart = this.#skip(SPACE) || !this.hasMeridiem;
    let offset = 0;
    if (!isApart || !this.#skip(Z)) {
      const sign = this.#skip(PLUS) ? 1 : this.#skip(DASH) ? -1 : NaN;
      const first = this.#digits(2, 4);
      const hhmm =
        this.#width !== 2 ? first : 100 * first + (this.#skip(COLON) ? this.#digits(2, 2) : 0);
      if (this.#width === 3 || hhmm % 100 > 59) return NaN;
      offset = sign * (Math.floor(hhmm / 100) * HOUR + (hhmm % 100) * MINUTE);
    }
    return this.#known.utcOffsets.has(offset) ? offset : NaN;
  }
}
