import { sortIntoGroups, type GroupedList } from '../../engine/intervals/grouped';

export const FIRST_CAPACITY = 256;

/** A copy with eight times the room. Memory that is never written to costs nothing. */
export function grown<Numbers extends Float64Array | Uint32Array>(values: Numbers): Numbers {
  const copy = new (values.constructor as new (length: number) => Numbers)(8 * values.length);
  copy.set(values);
  return copy;
}

/** Collects intervals straight into typed arrays, because plain arrays are copied often as they grow. */
export class ListBuilder {
  length = 0;
  #starts = new Float64Array(FIRST_CAPACITY);
  #stops = new Float64Array(FIRST_CAPACITY);
  #groups = new Uint32Array(FIRST_CAPACITY);

  /** Two spellings of one accented name have the same index. */
  readonly #groupIndices = new Map<string, number>();
  readonly #names: string[] = [];

  /** The names of the groups in order of first appearance, or null if no interval has one. */
  get groups(): string[] | null {
    return this.#names.some(Boolean) ? this.#names : null;
  }

  #addGroup(spelling: string): number {
    const name = spelling.normalize();
    const index = this.#groupIndices.get(name) ?? this.#names.push(name) - 1;
    this.#groupIndices.set(name, index).set(spelling, index);
    return index;
  }

  add(start: number, stop: number, name: string): void {
    const group = this.#groupIndices.get(name) ?? this.#addGroup(name);
    if (this.length === this.#starts.length) this.#grow();
    this.#starts[this.length] = start;
    this.#stops[this.length] = stop;
    this.#groups[this.length++] = group;
  }

  #grow(): void {
    this.#starts = grown(this.#starts);
    this.#stops = grown(this.#stops);
    this.#groups = grown(this.#groups);
  }

  sorted(): GroupedList {
    const [starts, stops] = [this.#starts, this.#stops].map((column) =>
      column.subarray(0, this.length),
    );
    return sortIntoGroups({ starts, stops }, this.#groups, Math.max(1, this.#names.length));
  }
}
