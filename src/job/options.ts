import { END_NAMES } from '../engine/intervals/ends';
import type { Operation, OperationOption } from '../engine/intervals/operation';
import { OPERATIONS } from '../engine/intervals/operations';
import { RULE_NAMES } from '../engine/intervals/rules';
import { FORMATS } from '../read/dataset/dataset';
import type { Fields, Query } from '../write/link';
import { READ_OPTION_NAMES } from '../read/options';
import { KINDS } from '../values/kinds';
import type { IntervalsDocument, Source } from './document';
import { PERIOD_NAMES } from './periods';
import { DEFAULT_SETTINGS, hasRowsToKeep, answerKindOf, methodOf, type Settings } from './settings';

/** One setting, as a link's field and as the command's flag. */
export interface Option {
  name: string;
  /** The words that it may be, or else the name of what it takes. */
  takes: readonly string[] | string;
  /** Gives undefined if the text is not valid. */
  read(text: string): Partial<Settings> | undefined;
  /** Gives null to leave it out of a link. */
  write(settings: Settings): string | null;
  /** What a link falls back to, in words. */
  instead?: string;
  /** Its line in the command's help. */
  help?: string;
  /** Whether the command has no such flag. */
  isPageOnly?: true;
  /** An operation uses it only if it lists this among its own options. */
  needs?: OperationOption;
  /** Says why it would change nothing with these settings, if it would not. */
  whyUnused?(settings: Settings): string | false;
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
    help: 'When intervals join (default touch)',
    needs: 'rule',
  },
  {
    name: 'gap',
    ...typed('gapText', 'length', isLength),
    write: ({ gapText }) => gapText,
    instead: DEFAULT_SETTINGS.gapText,
    whyUnused: ({ rule }) => rule !== 'gap' && 'it is only for the gap rule',
    help: 'The widest space to join across; it implies --rule gap',
    needs: 'rule',
  },
  {
    name: 'min',
    ...typed('minText', 'length', isLength),
    instead: 'no minimum',
    help: 'Leave out shorter results',
    needs: 'min',
  },
  {
    name: 'depth',
    ...typed('depthText', 'number', (text) => /^\d+$/.test(text) && Number(text) >= 1),
    instead: DEFAULT_SETTINGS.depthText,
    help: 'How many intervals must overlap (default 2)',
    needs: 'depth',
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
    ...oneOf('format', [...FORMATS, 'ics']),
    instead: 'the notation typed',
    help: 'How to write the result (default: like the input)',
  },
  { name: 'ends', ...oneOf('ends', END_NAMES), help: 'What an end means' },
  {
    name: 'lastday',
    takes: ['yes', 'no'],
    read: (text) => (/^(yes|no)$/.test(text) ? { lastDayCounts: text === 'yes' } : undefined),
    write: ({ lastDayCounts }) => (lastDayCounts === null ? null : lastDayCounts ? 'yes' : 'no'),
  },
  {
    name: 'details',
    ...onOrOff('details'),
    help: "Add each row's count and labels to csv, tsv or json",
    needs: 'details',
    whyUnused: (settings) =>
      answerKindOf(settings) !== 'intervals' && `${answerKindOf(settings)} have their own columns`,
  },
  {
    name: 'keep',
    ...oneOf('keep', ['rows']),
    help: "Answer in the table's own rows and columns",
    whyUnused: ({ operation, totals }) =>
      totals
        ? 'totals have their own rows'
        : !hasRowsToKeep(operation) && `${operation.id} has no rows to keep`,
  },
  {
    name: 'per',
    ...oneOf('per', PERIOD_NAMES),
    help: 'Cut dates and times where each period begins',
  },
  { name: 'totals', ...onOrOff('totals'), help: 'Give a total for each group and period' },
  { name: 'gaps', ...onOrOff('showGaps'), isPageOnly: true },
];

export const appliesTo = ({ needs }: Option, { options }: Operation): boolean =>
  !needs || options.includes(needs);

function whyUnused(option: Option, settings: Settings): string | false | undefined {
  const { operation } = settings;
  return appliesTo(option, operation)
    ? option.whyUnused?.(settings)
    : `it does not apply to ${operation.id}`;
}

/** The options that a query sets to something other than their defaults, to no effect. */
export function unusedOptions(
  query: Query,
  settings: Settings,
): { name: string; reason: string }[] {
  return OPTIONS.flatMap((option) => {
    const { name, read, instead } = option;
    const text = query.text(name);
    const reason = text && text !== instead && read(text) && whyUnused(option, settings);
    return reason ? { name, reason } : [];
  });
}

/** Gives `settings` with the changes that a query makes. */
export function readSettings(query: Query, settings = DEFAULT_SETTINGS): Settings {
  const changes = OPTIONS.map(({ name, read, instead, takes }) =>
    query.read(name, read, instead, typeof takes === 'string' ? undefined : takes),
  );
  return Object.assign({}, settings, ...changes);
}

/** The second list's reading options have this before their names. */
export const SECOND_PREFIX = 'n-';

/** A calendar's zone and range depend on where and when it is read, so those in force are written. */
function readingFields({ options: given, parsed }: Source, prefix: string): Fields {
  const { zone, between } = parsed?.value ?? {};
  const options = { ...given, zone: zone ?? given.zone, between: between ?? given.between };
  return Object.fromEntries(READ_OPTION_NAMES.map((name) => [prefix + name, options[name]]));
}

export function linkFields(
  { given: list, second, group }: IntervalsDocument,
  settings: Settings,
): Fields {
  const { op, ...chosen } = Object.fromEntries(
    OPTIONS.map((option) => [
      option.name,
      option.name !== 'method' && whyUnused(option, settings) ? null : option.write(settings),
    ]),
  );
  return {
    op,
    s: list.text,
    n: second.text,
    ...chosen,
    ends: chosen.ends ?? list.options.ends,
    ...readingFields(list, ''),
    ...readingFields(second, SECOND_PREFIX),
    // The text in a link is already that of one sheet.
    sheet: null,
    [`${SECOND_PREFIX}sheet`]: null,
    show: group,
  };
}
