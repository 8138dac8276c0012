import { Query, type Fields } from '../job/query';

/** A tab's input, held in memory because no link can hold it. */
export interface Snapshot {
  restore(): void;
  /** Whether the input is also in a file, so that closing the page would not lose it. */
  isSaved(): boolean;
}

/** What links and the browser's history need to know about a tab. */
export interface Page {
  /** The names of the fields that hold input. Such a field is null when it has no text form. */
  inputs: string[];
  fields(): Fields;
  load(query: Query, keepInput: boolean): void;
  snapshot?(): Snapshot;
}
