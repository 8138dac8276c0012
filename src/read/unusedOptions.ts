import type { Dataset } from './dataset/dataset';
import { CALENDAR_TYPE, COLUMN_OPTIONS, type ReadOptionName, type ReadOptions } from './options';

/**
 * Names the options that cannot apply to this sort of input. One that only settles a doubt, such as
 * the date order, is in force even where the doubt never comes up.
 */
export function unusedOptionNotes(options: ReadOptions, { table, kind }: Dataset): string[] {
  const isGiven = (name: ReadOptionName): boolean =>
    (options[name] ?? -1) !== -1 || name in (options.names ?? {});
  const unused: [ReadOptionName, string | false][] = table
    ? [
        ...COLUMN_OPTIONS.map((name): [ReadOptionName, string | false] => [
          name,
          (options[name] ?? 0) >= table.columns.length && 'there is no such column',
        ]),
        ['subgroup', table.group < 0 && 'it needs a group to divide'],
        ['length', table.end >= 0 && 'the table is read by its end column'],
        ['unit', table.length < 0 && 'there is no column of lengths'],
        ['lone', 'this is a table'],
      ]
    : [...COLUMN_OPTIONS, 'from' as const, 'total' as const, 'unit' as const].map((name) => [
        name,
        'this is a list, not a table',
      ]);
  const noCalendar = table?.type !== CALENDAR_TYPE && 'this is not a calendar';
  unused.push(['between', noCalendar], ['events', noCalendar]);
  return unused.flatMap(([name, reason]) =>
    kind && reason && isGiven(name) ? `The option “${name}” is not used: ${reason}.` : [],
  );
}
