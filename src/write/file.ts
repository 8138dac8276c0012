import { findGaps } from '../engine/intervals/totals';
import type { Format } from '../read/dataset/dataset';
import { hasLabels, labelOf } from '../read/dataset/sourceRows';
import { writeLists, type NamedList, type RowDetails, type WriteOptions } from './write';
import type { Job } from '../job/job';
import { groupCount, labelsOf, piecesOf, solveGroup } from '../job/results';

export interface OutputFile {
  name: string;
  type: string;
  pieces: Iterable<string>;
}

const FILE_TYPES: Record<Format, [extension: string, type: string]> = {
  tuples: ['txt', 'text/plain'],
  json: ['json', 'application/json'],
  csv: ['csv', 'text/csv'],
  tsv: ['tsv', 'text/tab-separated-values'],
};

export type Output = 'result' | 'gaps';

export function* namedLists(
  job: Job,
  content: Output,
): Generator<NamedList | undefined, void, void> {
  for (let group = 0; group < groupCount(job); group++) {
    const name = job.groups?.[group] ?? null;
    if (content === 'gaps') {
      yield { name, list: yield* findGaps((yield* solveGroup(job, group)).result, job.ends) };
      continue;
    }
    const { list, members } = yield* piecesOf(job, group);
    const isLabelled = Object.values(job.sides).some(({ dataset }) => hasLabels(dataset));
    const details = (index: number): RowDetails => {
      const found = members(index, isLabelled ? Infinity : 0);
      return { count: found.count, labels: labelsOf(job, found) };
    };
    yield { name, list, details: job.hasDetails ? details : undefined };
  }
}

export function writeOptionsOf({ kind, format, groups, sides }: Job): WriteOptions {
  return {
    kind,
    format,
    isGrouped: groups !== null,
    isGenome: sides.given.dataset.genome !== null,
  };
}

/** Every group's result or gaps as text, a piece at a time. */
export function writeGroups(job: Job, content: Output = 'result'): Generator<string> {
  const hasDetails = job.hasDetails && content === 'result';
  return writeLists(namedLists(job, content), { ...writeOptionsOf(job), hasDetails });
}

/** Without a byte-order mark, a spreadsheet misreads the accents in a UTF-8 CSV file. */
function* byteOrderMark({ format, groups, hasDetails, sides }: Job): Generator<string> {
  const isAccented = (text: string): boolean => /[^ -~]/.test(text);
  if (format !== 'csv') return;
  if (groups?.some(isAccented)) return yield '\ufeff';
  for (const { dataset } of hasDetails ? Object.values(sides) : []) {
    for (let id = 0; hasLabels(dataset) && id < dataset.list.nextId; id++) {
      if (isAccented(labelOf(dataset, id))) return yield '\ufeff';
      yield '';
    }
  }
}

function* writeFile(job: Job, content: Output): Generator<string> {
  yield* byteOrderMark(job);
  let isEmpty = true;
  for (const piece of writeGroups(job, content)) {
    isEmpty &&= piece === '';
    yield piece;
  }
  if (!isEmpty) yield '\n';
}

export function fileOf(job: Job, suffix: string, pieces: Iterable<string>): OutputFile {
  const { format, groups, sides, fileName, holds } = job;
  const [usual, type] = FILE_TYPES[format];
  const { genome } = sides.given.dataset;
  const isGenome =
    format === 'tsv' && groups && (holds === 'rows' || (holds === 'intervals' && genome === 'bed'));
  const stem = fileName?.replace(/(\.\w+)?(\.gz)?$/, '') || 'intervals';
  return { name: `${stem}-${suffix}.${(isGenome && genome) || usual}`, type, pieces };
}

export function outputFile(job: Job, content: Output = 'result'): OutputFile {
  const suffix = content === 'gaps' ? 'gaps' : job.operation.fileSuffix;
  return fileOf({ ...job, holds: 'intervals' }, suffix, writeFile(job, content));
}
