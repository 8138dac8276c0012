import type { ReadOptions } from '../options';
import { detectGenome, genomeRows } from './genome';
import { forEachRow, type Rows } from './rows';
import { BEST_SCORE, scoreRows } from './score';
import { spacedRows } from './spaced';

const HEAD_LENGTH = 64_000;

const DELIMITED_TYPES = {
  '\t': 'TSV',
  ';': 'CSV with semicolons',
  '|': 'table with bars',
  ',': 'CSV',
};

/** Each gives the rows of `text`, which is either the head or the whole. */
type Splitter = (text: string, isPart: boolean) => Rows;

const DELIMITED = Object.entries(DELIMITED_TYPES).map(([delimiter, type]): Splitter => {
  const dialect = { delimiter, hasQuotes: true };
  return (text, isPart) => ({
    type,
    unit: 'line',
    dialect,
    notation: delimiter === '\t' ? 'tsv' : 'csv',
    forEach: (visit) => forEachRow(text, dialect, visit, isPart),
  });
});

/** Splits lines into cells in whichever way scores best on the first of them. */
export function textRows(text: string, options: ReadOptions): Rows {
  const head = text.slice(0, HEAD_LENGTH);
  const genome = options.table ?? detectGenome(head);
  // Some programs export a genome table with quotes or commas, as they would any other.
  if (genome && !/(^|\t)"|^[^\s#]*[,;]\d+[,;]/m.test(head)) return genomeRows(text, genome);

  // A data frame may have one bar in it, between two kinds of column, and spaces between the rest.
  const unbarred = (part: string): string => part.replace(/ \| /g, '   ');
  const splitters: Splitter[] = [
    ...DELIMITED,
    (part: string) => spacedRows(unbarred(part), unbarred(head)),
  ];
  let best = { split: splitters[0], score: 0 };
  for (const split of splitters) {
    const score = best.score < BEST_SCORE ? scoreRows(split(head, true)) : 0;
    if (score > best.score) best = { split, score };
  }
  return { ...best.split(text, false), genome };
}
