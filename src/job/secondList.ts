import type { Ends } from '../engine/intervals/ends';
import type { Operation, SecondList } from '../engine/intervals/operation';
import { memoizeOne } from '../engine/memo';
import { asInstants, askForZone, inConventionOf, rebuilt } from '../read/dataset/convert';
import { EMPTY_DATASET, groupsOf, withNote, type Dataset } from '../read/dataset/dataset';
import { keyOf } from '../read/dataset/groups';
import { attempt, valueOf, type Outcome } from '../read/errors';
import { MAX_FIELD_LENGTH } from '../read/limits';
import { inheritedOptions, withoutKeys } from '../read/lists/single';
import { namesDay, readWeek, type Week } from '../read/lists/week';
import { note } from '../read/note';
import type { ReadOptions } from '../read/options';
import { hasTimes } from '../values/days';
import { KINDS } from '../values/kinds';
import { zoneNamed } from '../values/zone';
import { isPlainList, sourceOfText, type Source } from './document';
import { inEachWeek, onEachDay, refusal } from './repeat';

// The second list is read in the light of the first: like it, of its kind, and by its groups.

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

/** The first list, in the zone of either list. */
export const inZone = memoizeOne((list: Dataset, second: Dataset | undefined): Dataset => {
  const zone = zoneNamed(list.zone ?? second?.zone);
  if (zone && list.kind === 'datetime' && second?.kind === 'instant') return asInstants(list, zone);
  return zone && !list.zone ? { ...list, zone: zone.name } : list;
});

function inKindOf(list: Dataset, second: Dataset, { isAdded, isWindow }: SecondList): Dataset {
  if (!list.kind || !second.kind || list.kind === second.kind) return second;
  if (hasTimes(list.kind) && second.kind === 'clock' && !isAdded)
    return onEachDay(second, list, isWindow === true);
  if (!hasTimes(list.kind) || !hasTimes(second.kind))
    throw refusal(
      `This holds ${KINDS[second.kind].plural}, but the list holds ${KINDS[list.kind].plural}. Both must be one kind.`,
    );
  const zone = zoneNamed(list.zone);
  if (!zone) throw askForZone('Only one of the two lists has offsets from UTC.');
  return asInstants(second, zone);
}

/** Gives null while the second list is still being read. */
export const readSecondList = memoizeOne(
  (
    list: Dataset,
    listOptions: ReadOptions,
    source: Source,
    { second: role }: Operation,
    ends: Ends,
  ): Outcome<Dataset> | null => {
    if (!role) return { value: EMPTY_DATASET };
    const outcome = readLike(list, listOptions, source);
    if (!outcome) return null;
    return attempt(() => {
      const week = weekIn(source, list, outcome);
      if (week && role.isAdded)
        throw refusal('Days of the week repeat, so they cannot be a new interval.');
      if (week) return inEachWeek(week, list, role.isWindow === true, ends);
      const second = byGroupsOf(list, inConventionOf(list, valueOf(outcome)));
      const hasOwnBrackets =
        second.ends === 'half-open' && !second.table && list.ends !== 'half-open';
      return inKindOf(
        list,
        hasOwnBrackets ? withNote(second, note('secondBrackets')) : second,
        role,
      );
    });
  },
);
