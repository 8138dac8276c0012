import { counted, quoted } from '../../engine/sentence';
import { attempt, InputException, located, type InputError } from '../errors';
import { note, type Note } from '../note';
import type { ReadOptions } from '../options';
import { propertyOf, type Component } from './components';

/** Runs the reading of an event. If that fails, it records why and gives nothing. */
export type Guard = <Item>(file: string, source: Component, read: () => Item[]) => Item[];

const MAX_NAMED = 5;

/** Keeps the reason that each event could not be read. */
export class Failures {
  readonly #errors = new Map<Component, InputError>();
  readonly #namesFiles: boolean;

  constructor(namesFiles: boolean) {
    this.#namesFiles = namesFiles;
  }

  readonly guard: Guard = (file, source, read) => {
    if (this.#errors.has(source)) return [];
    const { value, error } = attempt(read);
    if (value) return value;
    const summary = attempt(() => propertyOf(source, 'SUMMARY')).value;
    const name = `the event ${summary ? `${quoted(summary)} ` : ''}on line ${source.at}`;
    const message = located(this.#namesFiles ? `${name} of ${file}` : name, error.message);
    this.#errors.set(source, { ...error, message });
    return [];
  };

  /** Gives a note on those that were skipped, or throws if the user has not agreed to that. */
  resolve({ bad }: ReadOptions): Note[] {
    const errors = [...this.#errors.values()];
    if (errors.length === 0) return [];
    const events = counted(errors.length, 'event');
    const named = errors.slice(0, MAX_NAMED).map(({ message }) => message);
    if (errors.length > MAX_NAMED) named.push(`And ${errors.length - MAX_NAMED} more.`);
    if (bad) return [note('skippedEvents', errors.length, named.join(' '))];
    throw new InputException(named.join(' '), {
      fixes: [...errors[0].fixes, { label: `Skip ${events}`, options: { bad: 'skip' } }],
    });
  }
}
