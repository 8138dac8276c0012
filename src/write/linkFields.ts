import { withCommas } from '../engine/sentence';
import { timeInForce } from '../job/context';
import type { IntervalsDocument, Source } from '../job/document';
import { OPTIONS, SECOND_PREFIX, whyUnused } from '../job/options';
import type { Fields } from '../job/query';
import type { Settings } from '../job/settings';
import { FIELD_SIZED, MAX_LINK_LENGTH } from '../read/limits';
import { READ_OPTION_NAMES, type ReadOptions } from '../read/options';

const readingFields = (options: ReadOptions, prefix: string): Fields =>
  Object.fromEntries(READ_OPTION_NAMES.map((name) => [prefix + name, options[name]]));

export function linkFields(doc: IntervalsDocument, settings: Settings): Fields {
  const { given: list, second, group } = doc;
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
    // A calendar's zone and range depend on where and when it is read, so those in force are written.
    ...readingFields({ ...list.options, ...timeInForce(doc, settings.operation) }, ''),
    ...readingFields(second.options, SECOND_PREFIX),
    // The text in a link is already that of one sheet.
    sheet: null,
    [`${SECOND_PREFIX}sheet`]: null,
    show: group,
  };
}

/** Says why some input is left out of a link. */
export function whyNoLink(doc?: IntervalsDocument): string {
  const lacksText = ({ text, parsed }: Source): boolean =>
    text === null && (parsed?.value?.list.starts.length ?? Infinity) < FIELD_SIZED;
  return doc && [doc.given, doc.second].some(lacksText)
    ? 'A link holds its input as one short text, and this input cannot be written as one.'
    : `This input is too large for a link, which holds ${withCommas(MAX_LINK_LENGTH)} characters.`;
}
