import { memoizeWeakTask } from '../engine/memo';
import type { Task } from '../engine/task';
import { InputException, type Outcome } from '../read/errors';
import { writeCells } from '../write/writeCells';
import type { Job } from '../job/job';
import { fileOf, type OutputFile } from '../write/file';
import { intervalsTable } from './intervalsTable';
import type { ResultTable } from './resultTable';
import { rowsTable } from './rowsTable';
import { totalsTable } from './totalsTable';

const BUILDERS = { intervals: intervalsTable, rows: rowsTable, totals: totalsTable };

/** The table that a job holds, or why it is too large. */
export const tableOf = memoizeWeakTask(function* (job: Job): Task<Outcome<ResultTable>> {
  try {
    return { value: yield* BUILDERS[job.holds](job) };
  } catch (error) {
    if (error instanceof InputException) return { error: error.details };
    throw error;
  }
});

/** The text of a table of rows or totals. */
export function* writeTable({ format }: Job, { download }: ResultTable): Generator<string> {
  if (download) yield* writeCells(download, format);
}

/** Without a byte-order mark, a spreadsheet misreads the accents in a UTF-8 CSV file. */
function needsMark({ format, groups, sides, holds }: Job, { columns }: ResultTable): boolean {
  const rows =
    holds === 'rows'
      ? Object.values(sides).flatMap(({ dataset }) => dataset.rows?.blocks ?? [])
      : [];
  const texts = [...columns.map(({ heading }) => heading), ...(groups ?? []), ...rows];
  return format === 'csv' && texts.some((text) => /[\x80-\uffff]/.test(text));
}

export function tableFile(job: Job, table: ResultTable): OutputFile {
  function* pieces(): Generator<string> {
    if (needsMark(job, table)) yield '\ufeff';
    yield* writeTable(job, table);
    if (table.length > 0 || table.download?.hasHeader || job.format === 'json') yield '\n';
  }
  return fileOf(job, job.holds === 'totals' ? 'totals' : job.operation.fileSuffix, pieces());
}
