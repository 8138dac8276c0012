import { distinctHeadings, type SourceTable } from '../dataset/sourceTable';

/** The columns of several tables as one: ends and groups go by their role, and the rest by name. */
export interface JoinedColumns {
  /** The last is that of the files' names. */
  headings: string[];
  /** For each table, where each of its columns goes. */
  places: number[][];
  /** The two plain columns of the ends, unless all tables have the same other way to give them. */
  ends: SourceTable['ends'];
}

export function joinColumns(tables: SourceTable[], needsEnds: boolean): JoinedColumns {
  const [first] = tables;
  const headings = [...first.headings];
  const ends =
    first.ends ?? (needsEnds ? [headings.push('start') - 1, headings.push('end') - 1] : null);
  const places = tables.map((table) => {
    const byRole = new Map<number, number>();
    if (ends) table.ends?.forEach((column, side) => byRole.set(column, ends[side]));
    if (table.keys[0] >= 0 && first.keys[0] >= 0) byRole.set(table.keys[0], first.keys[0]);
    const taken = new Set([...(ends ?? []), ...byRole.values()]);
    return table.headings.map((heading, column) => {
      const isFree = (other: string, at: number): boolean =>
        !taken.has(at) && other.toLowerCase() === heading.toLowerCase();
      const known = byRole.get(column) ?? headings.findIndex(isFree);
      const place = known < 0 ? headings.push(heading) - 1 : known;
      taken.add(place);
      return place;
    });
  });
  return { headings: distinctHeadings([...headings, 'file']), places, ends };
}
