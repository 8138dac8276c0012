import { EMPTY_DOCUMENT, PASTED, type IntervalsDocument, type Source } from '../job/document';
import { SECOND_PREFIX } from '../job/options';
import type { Fields } from '../job/query';
import { DEFAULT_SETTINGS, type Settings } from '../job/settings';
import { MAX_LINK_LENGTH } from '../read/limits';
import { linkFields } from './linkFields';

// These write the command that repeats what is on the page, for a POSIX shell.

function shellWord(text: string): string {
  return /^[\w.,:/+=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function commandOf(words: string[]): string | null {
  const command = ['isomerge', ...words.map(shellWord)].join(' ');
  return command.length <= MAX_LINK_LENGTH && !command.includes('\0') ? command : null;
}

export function stringsCommand(a: string, b: string, methodId: string | null): string | null {
  const method = methodId ? ['--method', methodId] : [];
  const endOfOptions = a.startsWith('-') || b.startsWith('-') ? ['--'] : [];
  return commandOf(['strings', ...method, ...endOfOptions, a, b]);
}

/** A list that is too long to write out and has no file of its own must first be saved under the fallback name. */
function fileNameOf({ text, file }: Source, fallback: string): string | null {
  if (file && file.name !== PASTED) return file.name.startsWith('-') ? `./${file.name}` : file.name;
  return text === null ? fallback : null;
}

export function intervalsCommand(doc: IntervalsDocument, settings: Settings): string | null {
  const { given: list, second } = doc;
  const { operation } = settings;
  const [listFile, secondFile] = [fileNameOf(list, 'list.txt'), fileNameOf(second, 'second.txt')];
  const usual = linkFields(EMPTY_DOCUMENT, { ...DEFAULT_SETTINGS, operation });
  const fields: Fields = {
    ...linkFields(doc, settings),
    sheet: listFile && list.options.sheet,
    [`${SECOND_PREFIX}sheet`]: secondFile && second.options.sheet,
  };
  const options = Object.entries(fields).flatMap(([name, value]) =>
    ['s', 'n', 'method', 'gaps'].includes(name) ||
    value === null ||
    value === undefined ||
    value === usual[name]
      ? []
      : [`--${name}`, String(value)],
  );
  const secondWords = secondFile
    ? [secondFile]
    : second.text || operation.second?.isRequired
      ? ['-N', second.text ?? '']
      : [];
  return commandOf([
    operation.id,
    ...(listFile ? [listFile] : ['-S', list.text ?? '']),
    ...(operation.second ? secondWords : []),
    ...(list.also ?? []).flatMap(({ name }) => ['--also', name]),
    ...options,
  ]);
}
