import { counted } from '../../engine/sentence';
import { note, type Note } from '../note';

// Programs print a table with rules, boxes, types and counts around it. This takes those away.

const TYPE_NAME = String.raw`(?:<[\w<>[\], ]+>|(?:[iuf](?:8|16|32|64)|u?int\d*|float\d*|double|str|string\d*|varchar|bool|boolean|cat|date|datetime|timestamp|time|duration)(?:\[[^\]]*\])?\??)`;
const COUNT = String.raw`\d[\d,]* (?:more )?(?:rows?|row\(s\)|records?|ranges?)\b`;

const DECORATIONS: [noun: string, pattern: RegExp][] = [
  [
    'ruled line',
    /^(?=.*(?:-{3}|--:? ?\||={3}|[\u2500\u2501\u2550\u254c]{2}))[-=+|:_,;\s\u2500-\u257f]+$/,
  ],
  // Words such as "date" are headings too, so a row of types must hold one that is not.
  [
    'line of column types',
    new RegExp(String.raw`^(?=.*(?:[<\d[]|varchar|\bstr\b))[\s|]*(?:${TYPE_NAME}[\s|]*){2,}$`, 'i'),
  ],
  [
    'line of row counts and the like',
    new RegExp(
      String.raw`^[\s|([#ℹi….]*(?:with )?${COUNT}|^\s*(?:only showing top \d|(?:completion |elapsed |run )?time: \d|shape: \(|d?type: |seqinfo: |name: .*dtype|\d+×\d+ \w+|\w+ object with \d)`,
      'i',
    ),
  ],
  ['line of omitted rows', /^[\s|]*(?:(?:\.{2,}|…|⋮)[\s|.]*)+$/],
];

const CUT_SHORT = /more rows|only showing top|rows omitted|^[\s|│]*(?:\.{2,}|…|⋮)[\s|│┆.…⋮]*$/im;
const BOX_BARS = /[│┃┆┊║]/g;
/** R's output is often pasted as a comment, line by line. */
const COMMENT_PREFIX = /^ *(?:#>|##|#)(?= |$)/;
const EDGE_LENGTH = 4000;

export interface Printout {
  /** The same lines in the same places, with the decorations blank. */
  text: string;
  leftOut: string[];
  notes: Note[];
}

const decorationOf = (line: string): string | undefined =>
  line.length < EDGE_LENGTH
    ? DECORATIONS.find(([, pattern]) => pattern.test(line))?.[0]
    : undefined;

const FOOTNOTE_MARK =
  /^[\s"]*(?:[*†‡§¹²³]+|\(\w\)|\[\d\]|(?:notes?|sources?|nb|key|legend)\b[^:,;\t]{0,9}:)\s*-?\s*\p{L}/iu;
const SENTENCE = /^[^\t|;,]*?(?:\p{L}+ ){3}\p{L}[^\t|;]*$/u;
const TWO_VALUES = /\d\s*(?:[-–,;|\t]|\s\s|to)\s*\d/;

/** Takes away the last lines, if they are marked as notes or are a paragraph of prose. */
function withoutFootnotes(text: string): { text: string; count: number } {
  const tail = text.slice(-EDGE_LENGTH).split('\n');
  let [from, count] = [tail.length, 0];
  for (let at = tail.length - 1, lines = 0; at > 1; at--) {
    const line = tail[at];
    if (/^[\s,;]*$/.test(line)) [from, count] = [at, lines];
    else if (FOOTNOTE_MARK.test(line) && !TWO_VALUES.test(line.replace(/\d{4}(-\d\d)+/g, '')))
      [from, count] = [at, ++lines];
    else if (SENTENCE.test(line) && !TWO_VALUES.test(line)) lines++;
    else break;
  }
  return { text: count > 0 ? text.slice(0, -tail.slice(from).join('\n').length) : text, count };
}

const DATA_STEP = /^([^]{0,2000}?^\s*(?:cards|datalines)\s*;.*)([^]*?)^\s*;[^]{0,200}$(?![^])/im;

/** Leaves the rows of a SAS data step, under the names in its `input` statement. */
function withoutDataStep(text: string): string {
  const [, code, rows] = (/^\s*data\b/i.test(text) && DATA_STEP.exec(text)) || [];
  if (!code) return text;
  const names = /\binput\s([^;]*)/i.exec(code)?.[1].match(/(?<![:$\w])[a-z_]\w*\b(?!\.)/gi);
  return code.replace(/.+/g, '') + (names?.join(' ') ?? '') + rows;
}

export function stripDecorations(printed: string): Printout {
  const { text: bare, leftOut, notes } = withoutRules(withoutDataStep(printed));
  const { text, count } = withoutFootnotes(bare);
  return {
    text,
    notes,
    leftOut: count > 0 ? [...leftOut, counted(count, 'footnote line')] : leftOut,
  };
}

function withoutRules(printed: string): Printout {
  // Decorations show at the top or the bottom, so a large plain file is not read twice.
  const edges = `${printed.slice(0, EDGE_LENGTH)}\n${printed.slice(-EDGE_LENGTH)}`.split('\n');
  const isCommented =
    printed.length < EDGE_LENGTH * 10 &&
    printed.split('\n').every((line) => !line.trim() || COMMENT_PREFIX.test(line));
  const plain = (line: string): string =>
    (isCommented ? line.replace(COMMENT_PREFIX, '') : line).replace(BOX_BARS, '|');
  if (!edges.some((line) => plain(line) !== line || decorationOf(line)))
    return { text: printed, leftOut: [], notes: [] };

  const counts = new Map<string, number>();
  const lines = printed.split('\n').map((original) => {
    const line = plain(original);
    const noun = decorationOf(line);
    if (noun) counts.set(noun, (counts.get(noun) ?? 0) + 1);
    return noun ? '' : line;
  });
  const isCutShort = CUT_SHORT.test(printed);
  return {
    text: lines.join('\n'),
    leftOut: [...counts].map(([noun, count]) =>
      noun.replace(/^(ruled )?line/, (lines) => counted(count, lines)),
    ),
    notes: isCutShort ? [note('cutPrintout')] : [],
  };
}
