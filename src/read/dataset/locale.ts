import { quoted } from '../../engine/sentence';
import { dateEvidence } from '../../values/dateTime';
import { decimalEvidence } from '../../values/numbers';
import { plainValue } from '../../values/read';
import type { DateOrder, Locale } from '../../values/value';
import { InputException, located } from '../errors';
import { note, NoteSet } from '../note';
import type { ReadOptions } from '../options';
import type { Dataset } from './dataset';
import type { EntrySource } from './entries';

/** Finds up to `most` answers that some value proves, and the first value that could go either way. */
function survey<Answer>(
  source: EntrySource,
  evidence: (text: string) => Answer | 'either' | null,
  most: number,
): { proven: Answer[]; text: string; place: string } {
  const proven = new Set<Answer>();
  let ambiguous = undefined as { text: string; at: number } | undefined;
  source.forEach(({ start, stop, at }) => {
    for (const text of [plainValue(start), plainValue(stop)]) {
      const found = evidence(text);
      if (found === 'either') ambiguous ??= { text, at };
      else if (found !== null) proven.add(found);
    }
    return proven.size < most || !ambiguous;
  });
  return {
    proven: [...proven],
    text: ambiguous?.text ?? '',
    place: source.place(ambiguous?.at ?? 0),
  };
}

function askForDateOrder(cause: string): InputException {
  return new InputException(`${cause} Does the day or the month come first?`, {
    asks: 'dates',
    fixes: [
      { label: 'Day first', options: { dates: 'dmy' } },
      { label: 'Month first', options: { dates: 'mdy' } },
    ],
  });
}

/** The first proof is enough here, because each later date is checked against it as it is read. */
function detectDateOrder(source: EntrySource): DateOrder {
  const { proven, text, place } = survey<DateOrder>(source, dateEvidence, 1);
  if (proven.length > 0) return proven[0];
  throw askForDateOrder(located(place, `${quoted(text)} reads two ways.`));
}

function askForYear(text: string): never {
  const now = new Date().getFullYear();
  throw new InputException(`Which year are the dates in? ${quoted(text)} has none.`, {
    asks: 'year',
    fixes: [now, now - 1, now + 1].map((year) => ({ label: String(year), options: { year } })),
  });
}

function detectDecimalMark(source: EntrySource, notes: NoteSet): 'point' | 'comma' {
  const { proven, text, place } = survey<'point' | 'comma'>(source, decimalEvidence, 2);
  if (proven.length === 1) return proven[0];
  const likely = proven.length === 0 ? source.likelyDecimal(text) : null;
  const [whole, fraction] = [text.replace(/[.,]/, ''), text.replace(',', '.')];
  const hasComma = text.includes(',');
  // A table may come from where points separate thousands, so there a point gets a note too.
  if (likely && (hasComma || source.layout))
    notes.add(hasComma ? note('thousands', text, whole) : note('decimal', text, Number(fraction)));
  if (likely) return likely;
  const cause = `${quoted(text)} could be ${whole} or ${fraction}. Is that a thousands separator or a decimal mark?`;
  throw new InputException(located(place, cause), {
    asks: 'decimal',
    fixes: [
      { label: `Thousands: ${whole}`, options: { decimal: hasComma ? 'point' : 'comma' } },
      { label: `Decimal: ${fraction}`, options: { decimal: hasComma ? 'comma' : 'point' } },
    ],
  });
}

/** Takes the date order and decimal mark from the options or the values, and asks if neither says. */
export function detectLocale(
  source: EntrySource,
  options: ReadOptions,
  notes: NoteSet,
): { locale: Locale; settled: Dataset['locale'] } {
  const settled: Dataset['locale'] = {};
  const locale: Locale = {
    dates(proven) {
      settled.dates ??= options.dates ?? proven ?? detectDateOrder(source);
      if (proven && proven !== settled.dates && !options.dates)
        throw askForDateOrder('Some dates have the day first and some the month.');
      return settled.dates;
    },
    decimal: () => (settled.decimal ??= options.decimal ?? detectDecimalMark(source, notes)),
    year: (text) => (settled.year ??= options.year ?? askForYear(text)),
    clock: options.clock,
  };
  return { locale, settled };
}
