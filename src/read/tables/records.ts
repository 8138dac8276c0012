import { holdsData } from './columns';
import { rowsOfCells, type Rows } from './rows';

// This reads rows that are written as code: SQL VALUES, tuples, and objects such as Interval(1, 4).

export const QUOTED = String.raw`'(?:[^'\n]|'')*'|"[^"\n]*"`;
const RECORD = new RegExp(
  String.raw`([a-z][\w.]*(?:\[\])? ?)?([([{])((?:${QUOTED}|[^()[\]{}'"])*)([)\]}])`,
  'gi',
);
const CELL = new RegExp(
  String.raw`\s*(?:([a-z_]\w*)\s*[=:](?!:)\s*)?((?:${QUOTED}|[^,'"])*)(?:,|$)`,
  'giy',
);

const SQL_COLUMNS =
  /\binsert\s+(?:into\s+)?[^\s(]+\s*\(([^()]*)\)|\)\s*(?:as\s+)?\w+\s*\(([a-z_][^()']*)\)/i;
const SQL_TABLE =
  /\b(?:create\s+(?:\w+\s+)?table\s+[^\s(]+|declare\s+\S+\s+(?:as\s+)?table)\s*\(((?:[^()]|\([^()]*\))*)\)/gi;
const SQL_AROUND =
  /--.*|\binsert\s+(?:into\s+)?[^\s(]+(?:\s*\((?=\s*[a-z_["`])[^()']*\))?|(?<=\))\s*(?:as\s+)?\w+\s*\([a-z_][^()']*\)|\b(?:drop\s+table|select\s+\*)\b.*|\bvalues\b/gi;
const SQL_SELECT = /\bselect\s+(.*?)(?=\s+from\s+dual\b|\s+union\b|\s*;|\s*$)/gim;

const pad = (number: string | undefined): string => (number ?? '0').padStart(2, '0');

/** These replace what wraps a single value by that value, and take away the names of types. */
const WRAPPERS: [RegExp, (...parts: string[]) => string][] = [
  [
    /\b(?:(?:datetime\.)?date(?:time)?|Local(?:Date|DateTime)\.of)\((\d{4}), *(\d+), *(\d+)(?:, *(\d+), *(\d+)(?:, *(\d+))?)?\)/g,
    (_, year, month, day, hour, minute, second) =>
      `'${year}-${pad(month)}-${pad(day)}${hour ? ` ${pad(hour)}:${pad(minute)}:${pad(second)}` : ''}'`,
  ],
  [
    /\b(?:cast|to_date|to_timestamp|(?:pd\.)?timestamp|(?:new |as\.)?date|float|[\w.]+\.parse)\(\s*N?('[^']*'|"[^"]*")(?:[^()]|\(\d+\))*\)/gi,
    (_, value) => value.replace(/^'(\d{4})(\d\d)(\d\d)'$/, "'$1-$2-$3'"),
  ],
  [/\b(?:date|timestamp|time|N) ?(?='[^'\n]*'\s*[,)])|(?<=')::\w+/gi, () => ''],
  [/^\d+-element .*|dtype='[^']*'|(?<=\w)(?:\{[a-z][\w, ]*\}|<[a-z][\w, ]*>)(?=[({])/gim, () => ''],
  // Data that is attached to an interval becomes one cell of text.
  [
    /(?<=\w\([^()[\]{}]*,[^()[\]{}]*, *)[[{][^()[\]{}]*[\]}]/g,
    (data) => `"${data.replace(/["\n]/g, ' ')}"`,
  ],
];

const keepingLines = (text: string): string => text.replace(/[^\n]/g, ' ');

/** Takes the statements away from around SQL rows, and gives the column names found in them. */
function withoutSql(sql: string): { code: string; names: string[] } {
  if (!/\b(values|select|insert)\b/i.test(sql)) return { code: sql, names: [] };
  const [, inserted, aliased] = SQL_COLUMNS.exec(sql) ?? [];
  const declared = [...sql.matchAll(SQL_TABLE)][0]?.[1].replace(/\([^()]*\)/g, '');
  const names = (inserted ?? aliased ?? declared ?? '')
    .split(',')
    .flatMap((column) => /\w+/.exec(column) ?? []);
  const code = sql
    .replace(SQL_TABLE, keepingLines)
    .replace(SQL_AROUND, keepingLines)
    .replace(
      SQL_SELECT,
      (_, cells: string) =>
        `(${cells.replace(/(\S+|'[^']*')\s+(?:as\s+)?([a-z_]\w*)(?=\s*(?:,|$))/gi, '$2=$1')})`,
    );
  return { code, names };
}

export const withoutWrappers = (text: string): string =>
  WRAPPERS.reduce((code, [pattern, unwrap]) => code.replace(pattern, unwrap), text);

export function cellsOf(inside: string): [key: string | undefined, value: string][] {
  return [...inside.matchAll(CELL)]
    .filter(([whole]) => whole.trim())
    .map(([, key, value]) => [
      key,
      value
        .trim()
        .replace(/^(["'])(.*)\1$/s, '$2')
        .replaceAll("''", "'"),
    ]);
}

/** Gives null unless the text is records, with no other value outside them. */
export function recordRows(text: string): Rows | null {
  const { code, names: sqlNames } = withoutSql(withoutWrappers(text));
  if (/\b\d|['"]/.test(code.replace(RECORD, ''))) return null;

  const columns = new Map<string | number, number>();
  const rows: [cells: string[], at: number][] = [];
  let [line, scanned] = [1, 0];
  let isMarked = code !== text;
  let isHalfOpen = true;
  for (const { 1: type, 2: opening, 3: inside, 4: closing, index } of code.matchAll(RECORD)) {
    line += code.slice(scanned, index).split('\n').length - 1;
    scanned = index;
    const fields = cellsOf(inside);
    const cells: string[] = [];
    fields.forEach(([key, value], place) => {
      const name = key ?? place;
      // In SQL, only the first row names its columns.
      const column = columns.get(name) ?? (key ? columns.size : place);
      if (column === columns.size) columns.set(name, column);
      cells[column] = value;
    });
    if (fields.length > 0) rows.push([Array.from(cells, (cell) => cell ?? ''), line]);
    isMarked ||= Boolean(type) || fields.some(([key]) => key);
    isHalfOpen &&= type === 'range' || opening + closing === '[)' || /closed='left'/.test(inside);
  }

  // Bare pairs are a list, and one bare tuple of values is a question about pairs or points.
  const widths = new Set(rows.map(([cells]) => cells.length));
  const hasText = rows.some(([cells]) =>
    cells.some((cell) => /^\D/.test(cell) && !holdsData(cell)),
  );
  const isWide =
    widths.size === 1 && columns.size > 2 && (rows.length > 1 || hasText || /['"]/.test(code));
  if (columns.size < 2 || widths.has(1) || !(isMarked || isWide)) return null;
  return {
    type: /\b(values|select)\b/i.test(text) ? 'SQL rows' : 'rows of code',
    unit: 'line',
    notation: /^\s*\[\s*\[/.test(code) ? 'json' : 'tuples',
    ends: isHalfOpen ? 'half-open' : undefined,
    names: [...columns.keys()].map((key, place) =>
      typeof key === 'string' ? key : (sqlNames[place] ?? ''),
    ),
    leftOut: ['the code around the values'],
    ...rowsOfCells(rows),
  };
}
