/** What tells a group from the others: its cell in the group column, then in any subgroup column. */
export type GroupKey = string[];

export interface Groups {
  /** The names that groups are shown and written by. Null when the list is not grouped. */
  groups: string[] | null;
  /** Null when each key is only its group's name. */
  keys: GroupKey[] | null;
}

const SUBGROUP_SIGN = ' · ';

/** Stands for a key in a map. The length keeps ("a", "bc") apart from ("ab", "c"). */
export const hashOf = ([name, subgroup]: GroupKey): string =>
  subgroup === undefined ? `:${name}` : `${name.length}:${name}${subgroup}`;

export const keyOf = ({ groups, keys }: Groups, group: number): GroupKey =>
  keys?.[group] ?? [groups?.[group] ?? ''];

export const keysOf = ({ groups, keys }: Groups): GroupKey[] =>
  keys ?? groups?.map((name) => [name]) ?? [];

export function groupsByKeys(keys: GroupKey[]): Groups {
  const groups = keys.map((key) => key.join(SUBGROUP_SIGN));
  return { groups, keys: keys.some((key) => key.length > 1) ? keys : null };
}

/** A download has one cell for a group and its subgroup. This gives their keys back. */
export function keysInNames(names: string[] | null): GroupKey[] | null {
  const hasSigns = names?.every((name) => name.split(SUBGROUP_SIGN).length === 2);
  return names && hasSigns ? names.map((name) => name.split(SUBGROUP_SIGN)) : null;
}
