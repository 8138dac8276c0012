import type { Genome } from '../dataset/dataset';
import type { Row } from '../dataset/row';
import { forEachRow, mayBeComment, SAMPLE_SIZE, type Rows } from './rows';

// BED, GFF and GTF have fixed columns, no quoting, and a group in their first column.

export const GENOME_PRESETS = {
  bed: {
    columns: ['chrom', 'start', 'end', 'name', 'score', 'strand'],
    start: 1,
    label: 3,
    ends: 'half-open',
  },
  gff: {
    columns: ['seqid', 'source', 'type', 'start', 'end', 'score', 'strand', 'phase', 'attributes'],
    start: 3,
    label: 2,
    ends: 'counted',
  },
} as const;

export const GENOME_DIALECT = { delimiter: '\t', hasQuotes: false };
const SEQUENCE_NAME = /^(chr[\w.]+|(scaffold|contig)[\w.-]*\d|[A-Z]{2}_?\d{6,}\.\d+)$/i;
const BED_LINE = /^\s*(\S+)\s+\d+\s+\d+(\s|$)/;
const TRACK_LINE = /^(track\s+\w+=|browser\s+(position|hide|pack|full|dense))/m;
const GFF_LINE = /^\S+\s+[^\t]+?\s+\S+\s+\d+\s+\d+\s+[-+.\de]+\s+[-+.?]\s+[012.](\s|$)/;

/** Splits a row again at any white space, where its tabs leave the ends out of place. */
function withSpacesSplit(row: Row, start: number): Row {
  const hasEnds = (cells: string[]): boolean =>
    /^\d+\t\d+$/.test(`${cells[start]}\t${cells[start + 1]}`);
  const tabbed = row.cells();
  // Spaces may also set the thousands of a number apart.
  const joined = tabbed.map((cell) => cell.replace(/ (?=\d{3}\b)/g, ''));
  if (hasEnds(joined) && !tabbed[0].includes(' ')) return row;
  const spaced = tabbed.join(' ').trim().split(/\s+/);
  return hasEnds(spaced) || tabbed.length === 1 ? row.hold(spaced, row.at) : row;
}

export function genomeRows(text: string, genome: Genome): Rows {
  const { start } = GENOME_PRESETS[genome];
  return {
    type: genome.toUpperCase(),
    unit: 'line',
    dialect: GENOME_DIALECT,
    notation: 'tsv',
    genome,
    forEach(visit) {
      // The next space is looked for only once the last has been passed, and most files have none.
      let space = text.indexOf(' ');
      forEachRow(text, GENOME_DIALECT, (row) => {
        // A GFF file may end with the sequences themselves.
        if (row.length === 1 && row.cell(0) === '##FASTA') return false;
        if (space >= 0 && space < row.from) space = text.indexOf(' ', row.from);
        const hasSpace = space >= 0 && space < row.endOf(start + 1);
        const isOdd =
          row.length <= start + 1 || hasSpace || row.isEmpty(start) || row.isEmpty(start + 1);
        return visit(isOdd ? withSpacesSplit(row, start) : row);
      });
    },
  };
}

/** Detects a genome format from the start of its text, for when there is no file name to go by. */
export function detectGenome(head: string): Genome | undefined {
  const lines = head.split('\n', SAMPLE_SIZE).filter((line) => line.trim() && !mayBeComment(line));
  const most = (test: (line: string) => boolean): boolean =>
    lines.length > 0 && 2 * lines.filter(test).length >= lines.length;
  if (/^##gff-version/.test(head) || most((line) => GFF_LINE.test(line))) return 'gff';
  const isFeature = (line: string): boolean => SEQUENCE_NAME.test(BED_LINE.exec(line)?.[1] ?? '');
  return TRACK_LINE.test(head) || most(isFeature) ? 'bed' : undefined;
}
