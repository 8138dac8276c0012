import { hasDates } from '../values/days';
import type { Kind } from '../values/kind';

/** What an answer is made of. */
export type AnswerKind = 'intervals' | 'rows' | 'totals';

interface FormatInfo {
  label: string;
  /** The answers that it has a place for. */
  holds: AnswerKind[];
  needsDates?: true;
}

const ANY: AnswerKind[] = ['intervals', 'rows', 'totals'];

export const FORMATS = {
  tuples: { label: 'Tuples', holds: ['intervals'] },
  json: { label: 'JSON', holds: ANY },
  csv: { label: 'CSV', holds: ANY },
  tsv: { label: 'TSV', holds: ANY },
  ics: { label: 'Calendar', holds: ['intervals', 'rows'], needsDates: true },
} satisfies Record<string, FormatInfo>;

export type Format = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

/** Names what a format has no place for in an answer, if there is anything. */
export function misfitOf(format: Format, answerKind: AnswerKind, kind: Kind): string | false {
  const { holds, needsDates }: FormatInfo = FORMATS[format];
  if (needsDates && !hasDates(kind.name)) return kind.plural;
  return !holds.includes(answerKind) && answerKind;
}
