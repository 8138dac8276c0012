import type { Dataset } from '../../read/dataset/dataset';
import type { GroupKey } from '../../read/dataset/groups';

// These move a dataset from the worker to the page without freezing it. Typed arrays are moved
// without a copy. Strings must be copied, so they are sent first, in chunks.

const CHUNK_LENGTH = 1_000_000;
/** Making a string at all costs about as much as copying this many characters. */
const STRING_COST = 50;

/** A string, or the few that make a group's key. */
type Text = string | GroupKey;

export interface Chunk {
  /** Which of the dataset's lists of strings these continue. */
  list: number;
  strings: Text[];
}

const stringListsOf = ({ groups, keys, rows }: Dataset): Text[][] => [
  groups ?? [],
  keys ?? [],
  rows?.blocks ?? [],
];

export function buffersOf({ list, rows }: Dataset): ArrayBuffer[] {
  const columns = [list.starts, list.stops, list.ids, list.ascendingStops];
  const arrays = [...columns.map(({ source }) => source), ...(rows ? [rows.offsets] : [])];
  return arrays.map(({ buffer }) => buffer as ArrayBuffer);
}

/** Takes the strings out of a dataset. */
export function extractChunks(dataset: Dataset): Chunk[] {
  return stringListsOf(dataset).flatMap((all, list) => {
    const chunks: Chunk[] = [];
    let room = 0;
    for (const text of all.splice(0)) {
      if (room <= 0) {
        chunks.push({ list, strings: [] });
        room = CHUNK_LENGTH;
      }
      chunks[chunks.length - 1].strings.push(text);
      room -= STRING_COST + String(text).length;
    }
    return chunks;
  });
}

/** Collects chunks as they arrive, and puts their strings back into the dataset that follows them. */
export class ChunkReceiver {
  readonly #lists: Text[][] = [[], [], []];

  add({ list, strings }: Chunk): void {
    this.#lists[list].push(...strings);
  }

  restore(dataset: Dataset): void {
    const [groups, keys, blocks] = this.#lists as [string[], GroupKey[], string[]];
    dataset.groups &&= groups;
    dataset.keys &&= keys;
    if (dataset.rows) dataset.rows.blocks = blocks;
  }
}
