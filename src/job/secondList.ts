import type { SecondList } from '../engine/intervals/operation';
import { memoizeOne } from '../engine/memo';
import { inConventionOf, rebuilt } from '../read/dataset/convert';
import { EMPTY_DATASET, groupsOf, withNote, type Dataset } from '../read/dataset/dataset';
import { keyOf } from '../read/dataset/groups';
import { attempt, valueOf, type Outcome } from '../read/errors';
import { MAX_FIELD_LENGTH } from '../read/limits';
import { inheritedOptions, withoutKeys } from '../read/lists/single';
import { namesDay, readWeek, type Week } from '../read/lists/week';
import { note } from '../read/note';
import type { ReadOptions } from '../read/options';
import { isPlainList, sourceOfText, type Source } from './document';
import { refusal } from './repeat';

// The second list is read in the light of the first: like it, in its convention, and by its groups.

/** A short, plain list is read again with the first list's date order and meaning of numbers. */
function readLike(
  list: Dataset,
  listOptions: ReadOptions,
  source: Source,
): Outcome<Dataset> | null {
  const { text, options, parsed, isRewritten } = source;
  if (text === null || text.length > MAX_FIELD_LENGTH || isRewritten) return parsed;
  const keyless = withoutKeys(text);
  if (keyless === text && !isPlainList(source)) return parsed;
  const inherited = inheritedOptions(list, listOptions);
  return sourceOfText(keyless, { ...inherited, ...options }).parsed ?? parsed;
}

/** Reads the text as days of the week, unless its day names are labels, groups or parts of dates. */
function weekIn(
  { text }: Source,
  list: Dataset,
  { value, error }: Outcome<Dataset>,
): Week | undefined {
  if (text === null || text.length > MAX_FIELD_LENGTH || value?.kind === list.kind) return;
  if (!/\b(mo|tu|we|th|fr|sa|su|daily)|day|24\/7/i.test(text)) return;
  if (value?.kind && !(value.table ?? namesDay(text))) return;
  if (value?.groups?.some((name) => list.groups?.includes(name))) return;
  const week = readWeek(text);
  const [line] = text.trim().split('\n');
  // The week's error is the clearer one only if the text was meant as a week.
  const isMeant = error
    ? !/\b\d{4}\b|[([{]/.test(line) &&
      error.asks !== 'year' &&
      (namesDay(line) || /^[a-z -]+ \d+(:|[ap]m)/i.test(line))
    : value.kind === 'clock' && namesDay(line) && !/,.*,/.test(line);
  return isMeant ? valueOf(week) : week.value;
}

function byGroupsOf(list: Dataset, second: Dataset): Dataset {
  const keyLength = !groupsOf(list) ? 0 : list.keys ? 2 : 1;
  if (!second.groups || keyOf(second, 0).length <= keyLength) return second;
  const ignored = note('secondGroups', keyLength === 0 ? 'groups' : 'subgroups');
  return withNote(rebuilt(second, [(interval) => interval], keyLength), ignored);
}

/** Gives null while the second list is still being read. */
export const readSecondList = memoizeOne(
  (
    list: Dataset,
    listOptions: ReadOptions,
    source: Source,
    role: SecondList | null,
  ): Outcome<Dataset | Week> | null => {
    if (!role) return { value: EMPTY_DATASET };
    const outcome = readLike(list, listOptions, source);
    if (!outcome) return null;
    return attempt(() => {
      const week = weekIn(source, list, outcome);
      if (week && role.isAdded)
        throw refusal('Days of the week repeat, so they cannot be a new interval.');
      if (week) return week;
      const second = byGroupsOf(list, inConventionOf(list, valueOf(outcome)));
      const hasOwnBrackets =
        second.ends === 'half-open' &&
        !second.table &&
        list.ends !== 'half-open' &&
        second.kind === list.kind;
      return hasOwnBrackets ? withNote(second, note('secondBrackets')) : second;
    });
  },
);
