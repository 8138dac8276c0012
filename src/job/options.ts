import { END_NAMES } from '../engine/intervals/ends';
import type { Operation, OperationOption } from '../engine/intervals/operation';
import { OPERATIONS } from '../engine/intervals/operations';
import { INPUT_LANES } from '../engine/intervals/picture';
import { ENDS_BY_RULE, RULE_NAMES } from '../engine/intervals/rules';
import { KINDS } from '../values/kinds';
import { isPartOfDay, isPeriodName, PERIOD_NAMES } from '../values/periods';
import { FORMAT_NAMES, misfitOf } from './formats';
import type { Job } from './job';
import { Query } from './query';
import { answerKindOf, DEFAULT_SETTINGS, isPerRow, methodOf, type Settings } from './settings';

/** One setting, as a link's field and as the command's flag. */
export interface Option {
  name: string;
  /** The words that it may be, or else the name of what it takes. */
  takes: readonly string[] | string;
  /** What it may be, in words, where that is not one of a few. */
  choices?: readonly string[];
  /** Gives undefined if the text is not valid. */
  read(text: string): Partial<Settings> | undefined;
  /** Gives null to leave it out of a link. */
  write(settings: Settings): string | null;
  /** What a link falls back to, in words. */
  instead?: string;
  /** Whether the command has no such flag. */
  isPageOnly?: true;
  /** Whether an operation has any use for it. */
  appliesTo?(operation: Operation): boolean;
  /** These say why it changes nothing with these settings, or on this job's input, if it does not. */
  whyUnused?(settings: Settings): string | false;
  whyUnusedOn?(job: Job): string | false;
  /** What it still does for an operation that it does not apply to. */
  sideEffect?(settings: Settings): string | false;
}

type Behaviour = Pick<Option, 'takes' | 'read' | 'write'>;
type KeyOf<Value> = {
  [Key in keyof Settings]: Settings[Key] extends Value ? Key : never;
}[keyof Settings];

function oneOf<Key extends KeyOf<string | null>>(
  key: Key,
  takes: readonly (Settings[Key] & string)[],
): Behaviour {
  return {
    takes,
    read: (text) => (takes.some((word) => word === text) ? { [key]: text } : undefined),
    write: (settings) => settings[key],
  };
}

function onOrOff(key: KeyOf<boolean>): Behaviour {
  return {
    takes: ['on'],
    read: (text) => (text === 'on' ? { [key]: true } : undefined),
    write: (settings) => (settings[key] ? 'on' : null),
  };
}

/** It is kept as typed, because what it means depends on the kind of value in the list. */
function typed(
  key: 'gapText' | 'minText' | 'depthText',
  takes: string,
  isValid: (text: string) => boolean,
): Behaviour {
  return {
    takes,
    read: (text) => (isValid(text) ? { [key]: text || DEFAULT_SETTINGS[key] } : undefined),
    write: (settings) => (settings[key] === DEFAULT_SETTINGS[key] ? null : settings[key]),
  };
}

const isLength = (text: string): boolean =>
  !text || Object.values(KINDS).some((kind) => kind.readLength(text) !== null);

const listedAs =
  (name: OperationOption) =>
  (operation: Operation): boolean =>
    operation.options.includes(name);

const METHOD_IDS = [...new Set(OPERATIONS.flatMap(({ methods }) => methods.map(({ id }) => id)))];

export const OPTIONS: Option[] = [
  {
    name: 'op',
    takes: OPERATIONS.map(({ id }) => id),
    read: (text) =>
      OPERATIONS.flatMap((operation) => (operation.id === text ? { operation } : []))[0],
    write: ({ operation }) => (operation === DEFAULT_SETTINGS.operation ? null : operation.id),
    instead: DEFAULT_SETTINGS.operation.id,
    isPageOnly: true,
  },
  {
    name: 'rule',
    ...oneOf('rule', RULE_NAMES),
    instead: 'touch',
    sideEffect: ({ rule, ends }) =>
      !ends &&
      !!rule &&
      rule in ENDS_BY_RULE &&
      `to make ${ENDS_BY_RULE[rule]} the default for ends`,
    appliesTo: listedAs('rule'),
  },
  {
    name: 'gap',
    ...typed('gapText', 'length', isLength),
    write: ({ gapText }) => gapText,
    instead: DEFAULT_SETTINGS.gapText,
    whyUnused: ({ rule }) => rule !== 'gap' && 'it is only for the gap rule',
    whyUnusedOn: ({ answerKind, operation }) =>
      answerKind === 'rows' && operation.rows?.gives !== 'whole' && 'rows are not merged first',
    appliesTo: listedAs('rule'),
  },
  {
    name: 'min',
    ...typed('minText', 'length', isLength),
    instead: 'no minimum',
    appliesTo: listedAs('min'),
  },
  {
    name: 'depth',
    ...typed('depthText', 'number', (text) => /^\d+$/.test(text) && Number(text) >= 1),
    instead: DEFAULT_SETTINGS.depthText,
    appliesTo: listedAs('depth'),
    whyUnused: (settings) => answerKindOf(settings) === 'rows' && 'rows are listed in pairs',
  },
  {
    name: 'method',
    ...oneOf('methodId', METHOD_IDS),
    write: (settings) => methodOf(settings).id,
    instead: DEFAULT_SETTINGS.methodId,
    whyUnused: (settings) =>
      methodOf(settings).id !== settings.methodId && `${settings.operation.id} has no such method`,
  },
  {
    name: 'format',
    ...oneOf('format', FORMAT_NAMES),
    instead: 'the notation typed',
    whyUnusedOn({ settings, answerKind, kind }) {
      const misfit = settings.format && misfitOf(settings.format, answerKind, kind);
      return !!misfit && `${settings.format} has no place for ${misfit}, so they are given in csv`;
    },
  },
  { name: 'ends', ...oneOf('ends', END_NAMES) },
  {
    name: 'lastday',
    takes: ['yes', 'no'],
    read: (text) => (/^(yes|no)$/.test(text) ? { lastDayCounts: text === 'yes' } : undefined),
    write: ({ lastDayCounts }) => (lastDayCounts === null ? null : lastDayCounts ? 'yes' : 'no'),
    whyUnusedOn: ({ sides, doc }) =>
      !!sides.given.dataset.kind &&
      !INPUT_LANES.some((lane) => doc[lane].parsed?.value?.kind === 'date') &&
      'it is only for dates',
  },
  {
    name: 'details',
    ...onOrOff('details'),
    whyUnused(settings) {
      const [answerKind, { id, options }] = [answerKindOf(settings), settings.operation];
      if (answerKind === 'rows' || isPerRow(settings)) return 'rows have their own columns';
      const hasNone = answerKind === 'intervals' && !options.includes('details');
      return hasNone && `it does not apply to ${id}, except with totals`;
    },
    whyUnusedOn: ({ format }) =>
      format === 'tuples' && 'tuples have no place for details, as csv, tsv and json do',
  },
  {
    name: 'keep',
    ...oneOf('keep', ['rows']),
    appliesTo: ({ rows }) => rows !== null,
    whyUnused: (settings) =>
      answerKindOf(settings) === 'totals' && !isPerRow(settings) && 'totals have their own rows',
  },
  {
    name: 'per',
    takes: [...PERIOD_NAMES, '15m', 'row'],
    choices: [...PERIOD_NAMES, 'row', 'or minutes that divide a day, such as 15m'],
    read: (text) => (text === 'row' || isPeriodName(text) ? { per: text } : undefined),
    write: ({ per }) => per,
    whyUnused: (settings) =>
      settings.per === 'row' &&
      !isPerRow(settings) &&
      `${settings.operation.id} has no total for each row`,
    whyUnusedOn({ sides, kind, settings: { per }, periods, answerKind, operation }) {
      if (per && per !== 'row' && sides.given.dataset.kind && !periods)
        return `it is only for ${isPartOfDay(per) ? 'times' : 'dates'}, and these are ${kind.plural}`;
      const isWhole = operation.rows?.gives === 'whole' || operation.rows?.gives === 'chosen';
      return answerKind === 'rows' && isWhole && `${operation.id} leaves each row whole`;
    },
  },
  { name: 'totals', ...onOrOff('totals') },
  {
    name: 'lengths',
    ...onOrOff('lengths'),
    whyUnused: (settings) => answerKindOf(settings) === 'totals' && 'a total is already a length',
    whyUnusedOn: ({ format }) =>
      (format === 'tuples' || format === 'ics') && 'only csv, tsv and json have a place for them',
  },
  { name: 'gaps', ...onOrOff('showGaps'), isPageOnly: true },
];

export const appliesTo = (option: Option, operation: Operation): boolean =>
  option.appliesTo?.(operation) ?? true;

export function whyUnused(option: Option, settings: Settings): string | false | undefined {
  const { operation } = settings;
  if (appliesTo(option, operation)) return option.whyUnused?.(settings);
  const effect = option.sideEffect?.(settings);
  return `it does not apply to ${operation.id}${effect ? `, except ${effect}` : ''}`;
}

/** Gives `settings` with the changes that a query makes. */
export function readSettings(query: Query, settings = DEFAULT_SETTINGS): Settings {
  const changes = OPTIONS.map(({ name, read, instead, takes, choices }) =>
    query.read(name, read, instead, typeof takes === 'string' ? undefined : (choices ?? takes)),
  );
  return Object.assign({}, settings, ...changes);
}

/** The second list's reading options have this before their names. */
export const SECOND_PREFIX = 'n-';
