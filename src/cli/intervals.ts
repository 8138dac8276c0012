import { suggestionsFor } from '../advice/advice';
import { describeReading } from '../advice/reading';
import { tableFile, tableOf } from '../answer/tables';
import { console } from '../checker/javascript/guest/console';
import type { Operation } from '../engine/intervals/operation';
import { OPERATIONS } from '../engine/intervals/operations';
import { writeTranscript } from '../engine/method';
import { runToEnd } from '../engine/task';
import {
  CALENDAR_IN_LINK,
  calendarOptionsFrom,
  EMPTY_DOCUMENT,
  holdsCalendar,
  isPlainList,
  sourceOfText,
  type IntervalsDocument,
  type Source,
} from '../job/document';
import { runJob, type Job } from '../job/job';
import { linkFields, OPTIONS, readSettings, SECOND_PREFIX, unusedOptions } from '../job/options';
import { loadReaderFor } from '../job/secondList';
import type { Settings } from '../job/settings';
import { COLUMN_OPTIONS, READ_OPTION_NAMES, type ReadOptions } from '../read/options';
import { outputFile } from '../write/file';
import { Query, type Fields } from '../write/link';
import {
  CommandError,
  parseArguments,
  usageError,
  type Arguments,
  type OptionTable,
} from './arguments';
import { OPERATION_COMMANDS } from './help';
import { operationHelp } from './operationHelp';
import { nameOf, readInput, withRemedies, type InputSource } from './readInput';
import { print, printLink, warn } from './terminal';

const PREFIXES = ['', SECOND_PREFIX];
const SETTINGS = OPTIONS.filter(({ isPageOnly }) => !isPageOnly);
/** A link says details=on, but here the bare flag is enough. */
const SWITCHES = SETTINGS.filter(({ takes }) => takes[0] === 'on').map(({ name }) => `--${name}`);

const FLAGS: OptionTable = {
  ...Object.fromEntries(
    [
      ...SETTINGS.map(({ name }) => name),
      ...PREFIXES.flatMap((prefix) => READ_OPTION_NAMES.map((name) => prefix + name)),
    ].map((name) => [name, { type: 'string' }]),
  ),
  also: { type: 'string', multiple: true },
  show: { type: 'string' },
  s: { type: 'string', short: 'S' },
  n: { type: 'string', short: 'N' },
  integer: { type: 'boolean', short: 'i' },
  verbose: { type: 'boolean', short: 'v' },
  link: { type: 'boolean' },
};

/** The first list, and the second if there is one. */
function sourcesOf(
  command: string,
  operation: Operation,
  { values, lists, positionals }: Arguments,
): InputSource[] {
  const paths = [...positionals];
  const take = (text: string | undefined, flag: string, path?: string): InputSource[] => {
    const source = text === undefined ? (paths.shift() ?? path) : undefined;
    return text !== undefined ? [{ text, flag }] : source === undefined ? [] : [{ path: source }];
  };
  const sources = [...take(values.s, '-S', '-'), ...take(values.n, '-N')];
  const refuse = (message: string): CommandError => usageError(command, message);
  if (paths.length > 0 || (sources.length > 1 && values.n !== '' && !operation.second))
    throw refuse(`It takes ${operation.second ? 'at most two lists' : 'one list'}.`);
  if (sources.length < 2 && operation.second?.isRequired)
    throw refuse('It needs a second list: give a second file, or -N.');
  if (
    command === 'insert' &&
    sources.length < 2 &&
    values.s === undefined &&
    positionals.length === 0
  )
    throw refuse('It needs a list and a new interval: give -S and -N.');
  if (sources.filter((source) => 'path' in source && source.path === '-').length > 1)
    throw refuse('Only one list can come from standard input.');
  if (lists.also && 'text' in sources[0])
    throw refuse('--also adds to a file, so it cannot go with -S.');
  return sources.with(0, { ...sources[0], also: lists.also });
}

/** The columns and the sheet that were given by name, which a link cannot do. */
function namesIn(values: Arguments['values'], prefix: string): ReadOptions['names'] {
  const named = [...COLUMN_OPTIONS, 'sheet'].flatMap((option) => {
    const value = values[prefix + option];
    return value === undefined || /^-?\d+$/.test(value) ? [] : [[option, value]];
  });
  return named.length > 0 ? Object.fromEntries(named) : undefined;
}

/** Options are read just as a link's are, so that they mean what they do on the page. */
function readOptionsOf(
  command: string,
  operation: Operation,
  { values, flags }: Arguments,
): { settings: Settings; reading: ReadOptions[] } {
  const rule = flags.has('integer')
    ? 'integer'
    : (values.rule ?? (values.gap === undefined ? undefined : 'gap'));
  const fields: Fields = { ...values, rule, op: operation.id };
  const names = PREFIXES.map((prefix) => namesIn(values, prefix));
  PREFIXES.forEach((prefix, place) => {
    for (const option in names[place]) fields[prefix + option] = null;
  });
  const query = new Query(fields);
  const settings = readSettings(query);
  const reading = PREFIXES.map((prefix, place) => ({
    ...query.readOptions(prefix),
    names: names[place],
  }));
  const [bad] = query.rejected;
  if (bad)
    throw usageError(
      command,
      `--${bad.name} cannot be "${values[bad.name]}".${bad.choices ? ` It takes ${bad.choices.join(', ')}.` : ''}`,
    );
  for (const { name, reason } of unusedOptions(query, settings))
    warn(`--${name} is not used: ${reason}.`);
  return { settings, reading };
}

function jobFor(doc: IntervalsDocument, settings: Settings, sources: InputSource[]): Job {
  const { value: job, errors = {} } = runToEnd(runJob(doc, settings)) ?? {};
  if (job) return job;
  const [field, error] = Object.entries(errors).find(([, found]) => found) ?? [];
  const source = sources[['given', 'second'].indexOf(field ?? '')];
  const message = withRemedies(error, field === 'second' ? SECOND_PREFIX : '');
  throw new CommandError(`${source ? nameOf(source) : `--${field}`}: ${message}`);
}

/** Names the flags that only change what the page shows, or that have no list to act on. */
function unusedFlags(
  { values, flags }: Arguments,
  { operation, groups, holds, periods }: Job,
  sources: InputSource[],
): string[] {
  const showsSteps = flags.has('verbose') || flags.has('link');
  const { show } = values;
  const reasons = Object.entries({
    show:
      show !== undefined && !groups?.includes(show.normalize())
        ? `there is no group called "${show}"`
        : !showsSteps &&
          !(operation.second?.isAdded && sources[1]) &&
          'it only picks the group for -v',
    ...Object.fromEntries(
      ['keep', 'per', 'totals'].map((name) => [
        name,
        flags.has('verbose') && '-v prints only the steps',
      ]),
    ),
    ends:
      !showsSteps &&
      !operation.options.includes('ends') &&
      holds !== 'totals' &&
      !periods &&
      'what joins depends only on --rule',
    ...Object.fromEntries(
      READ_OPTION_NAMES.map((name) => [
        SECOND_PREFIX + name,
        !sources[1] && 'there is no second list',
      ]),
    ),
  });
  return reasons.flatMap(([name, reason]) =>
    reason && name in values ? `--${name} is not used: ${reason}.` : [],
  );
}

/**
 * A plain list is left for the evaluation, which reads it with the first list's date order. So is
 * text that cannot be read alone, which may be days of the week.
 */
async function readSecond(input: InputSource, options: ReadOptions): Promise<Source> {
  const typed = 'text' in input && sourceOfText(input.text, options);
  return typed && (isPlainList(typed) || typed.parsed?.error)
    ? typed
    : (await readInput(input, options, SECOND_PREFIX)).source;
}

export async function runIntervals(command: string, args: string[]): Promise<void> {
  const operation = OPERATIONS.find(
    ({ id }) => id === OPERATION_COMMANDS[command].operation,
  ) as Operation;
  const given = parseArguments(
    command,
    args.map((arg, at) => (SWITCHES.includes(arg) && args[at + 1] !== 'on' ? `${arg}=on` : arg)),
    FLAGS,
  );
  const { values, flags } = given;
  if (flags.has('help')) return console.log(operationHelp(command, operation));
  const sources = sourcesOf(command, operation, given);
  const { settings, reading } = readOptionsOf(command, operation, given);

  const list = await readInput(sources[0], reading[0], PREFIXES[0]);
  const { added, integer } = list.statement ?? {};
  if (added) sources[1] ??= { text: added, flag: 'the new interval' };
  if (integer && !values.rule) settings.rule = 'integer';
  const second = sources[1]
    ? await readSecond(sources[1], {
        ...calendarOptionsFrom(list.source, nameOf(sources[1])),
        ...reading[1],
      })
    : EMPTY_DOCUMENT.second;
  await loadReaderFor(second);
  const doc = { given: list.source, second, group: values.show ?? null };
  const job = jobFor(doc, settings, sources);

  const lead = (place: number): string => (place > 0 ? `${nameOf(sources[place])}: ` : '');
  [doc.given, second].forEach(({ parsed }, place) => {
    const isWeek = place > 0 && job.sides.second.dataset.repeats === 'weekly';
    if (parsed?.value?.table && !isWeek) warn(lead(place) + describeReading(parsed.value));
  });
  for (const note of [...unusedFlags(given, job, sources), ...job.notes]) warn(note);
  for (const { field, ...suggestion } of runToEnd(suggestionsFor(job))) {
    const place = Number(field === 'second');
    warn(lead(place) + withRemedies(suggestion, PREFIXES[place]));
  }
  if (flags.has('link') && holdsCalendar(doc)) warn(CALENDAR_IN_LINK);
  // Scripts rely on a printed link naming its rule, and any doubt about that was voiced above.
  if (flags.has('link'))
    return printLink('intervals', linkFields(doc, { ...settings, rule: job.rule.name }));
  if (flags.has('verbose')) return print(writeTranscript(job.run), '\n');
  if (job.writesEvents) {
    const { eventsFile } = await import('../write/eventsFile');
    const { value: file, error } = runToEnd(eventsFile(job));
    if (error) throw new CommandError(error.message);
    return print(file.pieces);
  }
  if (job.holds === 'intervals') return print(outputFile(job).pieces);
  const { value: table, error } = runToEnd(tableOf(job));
  if (error) throw new CommandError(error.message);
  return print(tableFile(job, table).pieces);
}
