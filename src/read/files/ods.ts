import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

// SheetJS does not say which sheets of an ods file are hidden, and it drops fractions of a second.

const HIDDEN_STYLE =
  /<style:style [^>]*?style:name="([^"]*)"[^>]*>\s*<style:table-properties [^>]*table:display="false"/g;
const TABLE = /<table:table [^>]*>/g;
const FRACTIONAL_TIME =
  /office:value-type="time"([^>]*?) office:time-value="PT(\d+)H(\d+)M(\d+\.\d*[1-9]\d*)S"/g;

const twoDigits = (text: string): string => text.replace(/^\d(?!\d)/, '0$&');

/** Gives the file with such times written as text, and whether each sheet is hidden. Null if it is not ods. */
export function prepareOds(bytes: Uint8Array): { bytes: Uint8Array; hidden: boolean[] } | null {
  const { 'content.xml': content } = unzipSync(bytes, {
    filter: ({ name }) => name === 'content.xml',
  });
  if (!content) return null;
  const xml = strFromU8(content);
  const styles = [...xml.matchAll(HIDDEN_STYLE)].map(([, name]) => `table:style-name="${name}"`);
  const hidden = [...xml.matchAll(TABLE)].map(([tag]) =>
    styles.some((style) => tag.includes(style)),
  );
  const exact = xml.replace(FRACTIONAL_TIME, (_, between, hours, minutes, seconds) => {
    const time = [String(Number(hours)), minutes, seconds].map(twoDigits).join(':');
    return `office:value-type="string"${between} office:string-value="${time}"`;
  });
  if (exact === xml) return { bytes, hidden };
  return {
    bytes: zipSync({ ...unzipSync(bytes), 'content.xml': strToU8(exact) }, { level: 0 }),
    hidden,
  };
}
