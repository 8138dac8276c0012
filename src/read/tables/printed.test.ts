import { expect, test } from 'vitest';
import { datasetOf, messagesOf, resultOf } from '../../testing/datasets';
import { readText } from './formats';

const lines = (...parts) => parts.join('\n');
const PLAIN = '(1,4), (8,10)';
const DAYS = '(2026-05-01,2026-05-09)';
const HOURS = '(2026-05-14 09:00,2026-05-15 11:00)';

test.each([
  [
    'pandas, with its first spaces lost',
    lines('start  end', '0      1    4', '1      8   10'),
    PLAIN,
  ],
  [
    'pandas, sorted by another column',
    lines('   start  end', '7      1    4', '2      8   10', '', '[2 rows x 2 columns]'),
    PLAIN,
  ],
  ['pandas, with other headings', lines('   a   b', '0  1   4', '1  8  10'), PLAIN],
  ['pandas, saved as CSV', lines(',a,b', '0,1,4', '1,8,10'), PLAIN],
  [
    'pandas, with times',
    lines(
      '                start                 end',
      '0 2026-05-14 09:00:00 2026-05-14 12:00:00',
      '1 2026-05-14 11:00:00 2026-05-15 11:00:00',
    ),
    HOURS,
  ],
  ['pandas, with intervals', lines('     span', '0  (1, 4]', '1  (8, 10]'), PLAIN],
  [
    'pandas, with names of two words',
    lines('       name  start  end', '0   Ann Lee      1    4', '1        Bo      8   10'),
    PLAIN,
  ],
  [
    'a tibble',
    lines(
      '# A tibble: 2 × 2',
      '  start      end',
      '  <date>     <date>',
      '1 2026-05-01 2026-05-05',
      '2 2026-05-04 2026-05-09',
    ),
    DAYS,
  ],
  [
    'a data.table in a comment',
    lines('#>    start end', '#> 1:     1   4', '#> 2:     8  10'),
    PLAIN,
  ],
  ['an R matrix', lines('     [,1] [,2]', '[1,]    1    4', '[2,]    8   10'), PLAIN],
  [
    'polars',
    lines(
      'shape: (2, 2)',
      '┌───────┬─────┐',
      '│ start ┆ end │',
      '│ ---   ┆ --- │',
      '│ i64   ┆ i64 │',
      '╞═══════╪═════╡',
      '│ 1     ┆ 4   │',
      '│ 8     ┆ 10  │',
      '└───────┴─────┘',
    ),
    PLAIN,
  ],
  [
    'MySQL',
    lines(
      'mysql> select * from t;',
      '+---+----+',
      '| a | b  |',
      '+---+----+',
      '| 1 |  4 |',
      '| 8 | 10 |',
      '+---+----+',
      '2 rows in set (0.00 sec)',
    ),
    PLAIN,
  ],
  [
    'SQL Server',
    lines(
      'Name       StartDate               EndDate',
      '---------- ----------------------- -----------------------',
      'Ann Lee    2026-05-14 09:00:00.000 2026-05-14 12:00:00.000',
      'Bo         2026-05-14 11:00:00.000 2026-05-15 11:00:00.000',
      '',
      '(2 rows affected)',
    ),
    HOURS,
  ],
  [
    'Oracle',
    lines(
      '        ID START_DAT END_DATE',
      '---------- --------- ---------',
      '         1 01-MAY-26 05-MAY-26',
      '         2 04-MAY-26 09-MAY-26',
      '',
      '2 rows selected.',
    ),
    DAYS,
  ],
  [
    'headings of two words',
    lines(
      'Full Name   Start Date    End Date',
      'Ann Lee     1 May 2026    5 May 2026',
      'Bo          4 May 2026    9 May 2026',
    ),
    DAYS,
  ],
  [
    'the same, with single spaces',
    lines('Start Date End Date', '2026-05-01 2026-05-05', '2026-05-04 2026-05-09'),
    DAYS,
  ],
  [
    'a date column and two times',
    lines('date start end', '2026-05-14 09:00 10:00'),
    '(2026-05-14 09:00,2026-05-14 10:00)',
  ],
  [
    'times with no header',
    lines('a 2026-05-14 09:00 2026-05-14 12:00', 'b 2026-05-14 11:00 2026-05-15 11:00'),
    HOURS,
  ],
  [
    'a range type',
    lines(' during', '---------', ' ["2026-05-14 09:00:00","2026-05-15 11:00:00")', '(1 row)'),
    HOURS,
  ],
  ['an unbounded range type', lines(' id | during', '  1 | [2026-05-01,)'), '(2026-05-01,inf)'],
  [
    'an INSERT',
    lines('INSERT INTO t1 (id, finish, begin) VALUES', '  (1, 4, 1), -- first', '  (2, 10, 8);'),
    PLAIN,
  ],
  [
    'an INSERT a row',
    lines(
      'CREATE TABLE t (who varchar(20), a date, b date);',
      "INSERT INTO t VALUES (N'O''Neil', DATE '2026-05-01', '2026-05-05'::date);",
      "INSERT INTO t VALUES ('Bo (2)', CAST('2026-05-04' AS date), '2026-05-09');",
    ),
    DAYS,
  ],
  [
    'SELECT and UNION',
    lines(
      "SELECT '2026-05-01' AS a, '2026-05-05' AS b UNION ALL",
      "SELECT '2026-05-04', '2026-05-09'",
    ),
    DAYS,
  ],
  ['tuples with names', "[('Ann', 1, 4), ('Bo', 8, 10)]", PLAIN],
  ['objects with keys', '[Range(end=4, start=1), Range(start=8, end=10)]', PLAIN],
  ['Rust structs', lines('Span { start: 1, end: 4 }', 'Span { start: 8, end: 10 }'), PLAIN],
  ['pandas intervals', "Interval(1, 4, closed='right'), Interval(8, 10, closed='right')", PLAIN],
  ['objects with data', "Tree([Interval(1, 4, {'n': 7}), Interval(8, 10, ['a', 2])])", PLAIN],
  [
    'typed objects',
    lines(
      '2-element Vector{Span{Int64}}:',
      ' Span{Int64, Closed}(1, 4)',
      ' Span{Int64, Closed}(8, 10)',
    ),
    PLAIN,
  ],
  ['a variable', "rows2 = [['a', 1, 4], ['b', 8, 10]]", PLAIN],
  [
    'Oracle dates',
    "INSERT INTO t VALUES (7, TO_DATE('20260501','YYYYMMDD'), TO_DATE('20260509','YYYYMMDD'));",
    DAYS,
  ],
  [
    'Markdown with short rules',
    lines('a | start | end', '-- | -- | --', 'x | 1 | 4', 'y | 8 | 10'),
    PLAIN,
  ],
  [
    'labelled months',
    lines('- Chef: April/2026 - May/2026', '- Head cook: May/2026 - June/2026'),
    '(2026-04-01,2026-06-30)',
  ],
  [
    'names of several words',
    lines('Ann 09:00 - 10:30', 'Bo van Lee 10:00 - 11:00'),
    '(09:00,11:00)',
  ],
  ['row names', lines('start  end', 'A  1  4', 'B  8  10'), PLAIN],
  ['Java records', '[Span[start=1, end=4], Span[start=8, end=10]]', PLAIN],
  [
    'an index of intervals',
    "IntervalIndex([(1, 4], (8, 10]], dtype='interval[int64, right]')",
    PLAIN,
  ],
  ['Python’s infinity', "[(1, float('inf'))]", '(1,inf)'],
  ['SymPy', 'Union(Interval(-oo, 4), Interval.Ropen(8, oo))', '(-inf,4), (8,inf)'],
  ['Python dates', '[(datetime.date(2026, 5, 1), datetime.date(2026, 5, 9))]', DAYS],
  ['a union', '[1, 4] ∪ (8, 10)', PLAIN],
  ['a union in letters', '(-∞,4] U [8,+∞)', '(-inf,4), (8,inf)'],
  ['a numbered list', lines('1. 1-4', '2. 8-10'), PLAIN],
  [
    'a numbered list of dates',
    lines('1) 1 May 2026 - 5 May 2026', '2) 4 May 2026 - 9 May 2026'),
    DAYS,
  ],
  ['regions on one line', '1:100-200, X:1,000-2,000(+) 1:150-300', '1: (100,300)\nX: (1000,2000)'],
  [
    'regions in a column',
    lines('gene,locus', 'a,chr1:1-4', 'b,chr2:8-10'),
    'chr1: (1,4)\nchr2: (8,10)',
  ],
  [
    'GTF with numbered chromosomes',
    lines(
      '#!genome-build x',
      '1\thavana\tgene\t1\t4\t.\t+\t.\tgene_id "a"; v "5";',
      '2\thavana\tgene\t2\t9\t.\t-\t.\tgene_id "b";',
    ),
    '1: (1,4)\n2: (2,9)',
  ],
])('%s', (_, text, result) => expect(resultOf(text)).toBe(result));

test('what a printout leaves out is said', () => {
  const { table, notes } = datasetOf(
    lines(
      '   start  end',
      '0      1    4',
      '..   ...  ...',
      '99     8   10',
      '[100 rows x 2 columns]',
    ),
  );
  expect(table.leftOut).toEqual([
    '1 line of omitted rows',
    '1 line of row counts and the like',
    'the row numbers',
  ]);
  expect(messagesOf({ notes }).join()).toMatch(/leaves some rows out/);
});

test('a value outside the records is not passed over', () => {
  expect(readText('Interval(1, 4), 7, Interval(8, 10)').error.message).toMatch(/^Line 1/);
});
