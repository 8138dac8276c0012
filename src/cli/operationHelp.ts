import { appliesTo, OPTIONS } from '../job/options';
import { READ_OPTION_NAMES, READ_OPTIONS } from '../read/options';
import type { IntervalCommand } from './commands';
import { helpQuestions } from './helpQuestions';
import { OPTION_HELP, READ_HELP } from './optionHelp';

const FLAG_WIDTH = 24;

/** One option's lines. A long list of words puts the explanation on a line of its own. */
function lineFor(name: string, takes: string | readonly string[], help: string): string {
  const value = typeof takes === 'string' ? `<${takes}>` : takes.join('|').replace(/^on$/, '');
  const flag = `${name} ${value}`;
  const gap = flag.length < FLAG_WIDTH ? '' : `\n${''.padEnd(FLAG_WIDTH + 2)}`;
  return `  ${flag.padEnd(FLAG_WIDTH)}${gap}${help}`;
}

export function operationHelp(command: IntervalCommand): string {
  const { name, operation, operands, summary, questions } = command;
  const { options, second, methods } = operation;
  const settings = [
    lineFor('-S', 'list', 'The list as text, in place of a file'),
    lineFor('--also', 'file', 'Another file to make one table with the first; it can be repeated'),
    second && lineFor('-N', 'list', 'The second list as text, in place of a second file'),
    options.includes('rule') && lineFor('-i', [], 'The same as --rule integer'),
    ...OPTIONS.map(
      (option) =>
        OPTION_HELP[option.name] &&
        appliesTo(option, operation) &&
        lineFor(`--${option.name}`, option.takes, OPTION_HELP[option.name]),
    ),
    lineFor('-v, --verbose', [], 'Print the transcript of each step'),
    methods.length > 1 &&
      lineFor(
        '--method',
        methods.map(({ id }) => id),
        'The method for -v',
      ),
    lineFor(
      '--show',
      'group',
      `The group for -v${second?.isAdded ? ', and for -N to go into' : ''}`,
    ),
    lineFor('--link', [], 'Print the address of this job on the page, instead of the result'),
  ];
  const reading = READ_OPTION_NAMES.map((flag) =>
    lineFor(`--${flag}`, READ_OPTIONS[flag].takes, READ_HELP[flag]),
  );
  return `${helpQuestions(name, questions)}
Usage: isomerge ${name} ${operands} [options]

${summary}.
A file may be a list, a table, BED, GFF, JSON, a workbook or a calendar.
With no file, or -, standard input is read. Notes go to standard error.

Options:
${settings.filter(Boolean).join('\n')}

How to read it. These are detected, and a message names any that must be given.
A column or a sheet is its name, or its number from 0.
${reading.join('\n')}${second ? '\n\nPut n- before one of these for the second list, as in --n-group.' : ''}`;
}
