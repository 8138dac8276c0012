import { FIRST_CAPACITY, grown } from '../../engine/intervals/column';
import { sortIntoGroups, type GroupedList } from '../../engine/intervals/grouped';
import { groupsByKeys, hashOf, type GroupKey, type Groups } from './groups';

/** Collects intervals straight into typed arrays, because plain arrays are copied often as they grow. */
export class ListBuilder {
  length = 0;
  #starts = new Float64Array(FIRST_CAPACITY);
  #stops = new Float64Array(FIRST_CAPACITY);
  #groups = new Uint32Array(FIRST_CAPACITY);

  /** Two spellings of one accented name have the same index. */
  readonly #groupIndices = new Map<string, number>();
  readonly #keys: GroupKey[] = [];

  /** The index of a group, which is added if it is new. One list has subgroups throughout, or none. */
  groupOf(name: string, subgroup?: string): number {
    const spelling = subgroup === undefined ? name : hashOf([name, subgroup]);
    const known = this.#groupIndices.get(spelling);
    if (known !== undefined) return known;
    const key = (subgroup === undefined ? [name] : [name, subgroup]).map((part) =>
      part.normalize(),
    );
    const normal = subgroup === undefined ? key[0] : hashOf(key);
    const index = this.#groupIndices.get(normal) ?? this.#keys.push(key) - 1;
    this.#groupIndices.set(normal, index).set(spelling, index);
    return index;
  }

  add(start: number, stop: number, name = '', subgroup?: string): void {
    const known = subgroup === undefined ? this.#groupIndices.get(name) : undefined;
    const group = known ?? this.groupOf(name, subgroup);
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

  /** The groups are in order of first appearance. There are none if no interval has one. */
  build(): Groups & { list: GroupedList } {
    const [starts, stops] = [this.#starts, this.#stops].map((column) =>
      column.subarray(0, this.length),
    );
    const { groups, keys } = groupsByKeys(this.#keys);
    const list = sortIntoGroups({ starts, stops }, this.#groups, Math.max(1, this.#keys.length));
    return { list, keys, groups: groups?.some(Boolean) ? groups : null };
  }
}
