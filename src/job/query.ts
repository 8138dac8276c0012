import { quoted } from '../engine/sentence';
import { READ_OPTIONS, type ReadOptions } from '../read/options';

export type Fields = Record<string, string | number | null | undefined>;

export function paramsOf(fields: Fields): URLSearchParams {
  const given = Object.entries(fields).filter(([, value]) => value !== null && value !== undefined);
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
}

/** A zone may go by a name that has to be looked up, so it is checked when the list is read. */
const TEXT_FORMS = {
  zone: /./,
  names: /^[^=,]+=[^=,]+(,[^=,]+=[^=,]+)*$/,
  range: /^\d{4}-\d\d-\d\d\/\d{4}-\d\d-\d\d$/,
};

/** A link's query, or a command's options. A bad option falls back to its default and adds a note. */
export class Query {
  readonly notes: string[] = [];
  /** The fields behind those notes, and what each may be if that is one of a few words. */
  readonly rejected: { name: string; choices?: readonly string[] }[] = [];
  readonly #params: URLSearchParams;

  constructor(query: string | Fields) {
    this.#params = typeof query === 'string' ? new URLSearchParams(query) : paramsOf(query);
  }

  /** A query that only chooses the view still opens on the example. */
  get isEmpty(): boolean {
    return [...this.#params.keys()].every((name) => name === 'view' || name === 'code');
  }

  get omitsInput(): boolean {
    return this.text('input') === 'omitted';
  }

  text(name: string): string | null {
    return this.#params.get(name);
  }

  /** Gives `parse`'s value, or undefined when the field is missing or `parse` gives undefined. */
  read<Value>(
    name: string,
    parse: (text: string) => Value | undefined,
    instead = 'the default',
    choices?: readonly string[],
  ): Value | undefined {
    const text = this.text(name);
    const value = text === null ? undefined : parse(text);
    if (text !== null && value === undefined) {
      this.notes.push(`The link's ${name}, ${quoted(text)}, is not valid, so ${instead} is used.`);
      this.rejected.push({ name, choices });
    }
    return value;
  }

  choice<Choice extends string>(
    name: string,
    choices: readonly Choice[],
    instead?: string,
  ): Choice | undefined {
    return this.read(name, (text) => choices.find((choice) => choice === text), instead, choices);
  }

  wholeNumber(name: string, least: number, instead?: string): number | undefined {
    return this.read(
      name,
      (text) => (/^-?\d+$/.test(text) && Number(text) >= least ? Number(text) : undefined),
      instead,
    );
  }

  /** The second list's options have the same names after a prefix. */
  readOptions(prefix = ''): ReadOptions {
    const entries = Object.entries(READ_OPTIONS).map(([name, { takes }]) => [
      name,
      takes === 'zone' || takes === 'names' || takes === 'range'
        ? this.read(prefix + name, (text) => (TEXT_FORMS[takes].test(text) ? text : undefined))
        : typeof takes === 'string'
          ? this.wholeNumber(prefix + name, -1)
          : this.choice(prefix + name, takes),
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
}
