import type { InputError } from '../errors';
import { plainPunctuation } from '../../values/punctuation';

// These read whole problem statements, as copied from a challenge, a judge or a command line.

export interface IntervalStatement {
  list: string;
  /** Null when the statement has no new interval. */
  added: string | null;
  /** Whether it has the `-i` flag, which asks for the integer rule. */
  integer: boolean;
  /** Whether it holds other intervals, besides those of its output, that were not taken. */
  hasMore: boolean;
}

const BRACKETED = String.raw`(?=["']?[[({\s]*[[({]\s*(?:[-+\d"'\])}]|\w+\s*:))`;
const ANY_LIST = String.raw`(?:${BRACKETED}|(?=["']?-?\d|""|''))`;

function assignment(short: string, long: string): RegExp {
  // "S=1" in a cell and "Intervals: 12" in a title are not statements.
  const shortName = String.raw`(?:[$@]|(?<![\w-])--?|^ *|(?<=[:;,] ))${short}`;
  const assigned = String.raw`(?:${shortName}|\b${long}(?:\[\])*) *=\s*(?:new \w+(?:\[\])+ *)?${ANY_LIST}`;
  return new RegExp(String.raw`${assigned}|"?\b${long}"? *:\s*${BRACKETED}`, 'im');
}

const LIST_NAME = assignment('S', '(?:intervals|arr)');
const ADDED_NAME = assignment('N', 'new(?:[_ ]?(?:interval|event))?');
const PROSE = /\b(?:output|explanation)\b|"\w+"\s*:/iy;
const CALL = /^\s*(?:insert|merge)\(\s*(\[.*?\]\s*\]|\[\s*\])\s*(?:,\s*(\[[^\]]*\])\s*)?\);?\s*$/s;
const STATED_ANSWER = /\b(?:output|explanation)\b\s*:?\s*.*/gi;
const PAIR = /[[({]\s*-?\d[\d.]*\s*,\s*-?\d/;

/** Where the value that starts at `from` ends: at its closing quote, or where prose resumes. */
function valueAt(text: string, from: number, limit: number): [number, number] {
  if ('"\''.includes(text[from])) {
    const closing = text.indexOf(text[from], from + 1);
    return [from + 1, closing < 0 ? limit : closing];
  }
  let [depth, end] = [0, from];
  for (; end < limit; end++) {
    if ('([{'.includes(text[end])) depth++;
    else if (')]}'.includes(text[end]) && --depth < 0) break;
    if (depth > 0) continue;
    PROSE.lastIndex = end;
    const leavesList = text[end] === '\n' && !/^\s*[-\d([{]/.test(text.slice(end, end + 80));
    if (leavesList || PROSE.test(text)) break;
  }
  while (end > from && /[\s;,.]/.test(text[end - 1])) end--;
  return [from, end];
}

/** Null when the text is not a statement. */
export function readIntervalStatement(typed: string): IntervalStatement | null {
  const call = CALL.exec(typed);
  if (call) return { list: call[1], added: call[2] ?? null, integer: false, hasMore: false };
  // The list is named near the top, and a huge table should not be searched to its end.
  if (!LIST_NAME.test(plainPunctuation(typed.slice(0, 4000)))) return null;
  const text = plainPunctuation(typed);
  const listName = LIST_NAME.exec(text);
  if (!listName) return null;
  // The new interval of a later example does not belong to this list.
  const afterName = listName.index + listName[0].length;
  const ownEnd = afterName + (LIST_NAME.exec(text.slice(afterName))?.index ?? Infinity);
  const addedName = ADDED_NAME.exec(text.slice(0, ownEnd));
  const valueOf = (name: RegExpExecArray, other: RegExpExecArray | null): string => {
    const limit = other && other.index > name.index ? other.index : text.length;
    return typed.slice(...valueAt(text, name.index + name[0].length, limit));
  };
  const [list, added] = [valueOf(listName, addedName), addedName && valueOf(addedName, listName)];
  const rest = typed.replace(list, '').replace(added ?? '', '');
  return {
    list,
    added,
    integer: /(^|\s)(-i|--integer)(\s|$)/.test(text),
    hasMore: PAIR.test(plainPunctuation(rest).replace(STATED_ANSWER, '')),
  };
}

const QUOTED = String.raw`\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|[“‘]([^”’]*)[”’])`;
const STRING_PAIR = new RegExp(
  String.raw`\b(?:a|s)${QUOTED}[\s;,]*(?:my )?[$-]*(?:b|t)${QUOTED}`,
  'i',
);

/** The two strings of `$A = "…"; $B = "…"` or `s = "…", t = "…"`, or null. */
export function readStringStatement(text: string): { a: string; b: string } | null {
  const match = STRING_PAIR.exec(text.slice(0, 4000));
  if (!match) return null;
  const stringAt = (group: number): string =>
    match[group]?.replace(/\\(["\\])/g, '$1') ?? match[group + 1] ?? match[group + 2];
  return { a: stringAt(1), b: stringAt(4) };
}

/** A fix to a statement's list must keep the rest of the statement. */
export function errorInStatement(error: InputError, whole: string, list: string): InputError {
  const fixes = error.fixes.map((fix) =>
    'text' in fix ? { ...fix, text: whole.replace(list, () => fix.text) } : fix,
  );
  return { ...error, fixes };
}
