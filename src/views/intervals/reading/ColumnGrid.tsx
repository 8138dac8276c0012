import type { ReactNode } from 'react';
import { columnsInUse, type ReadOptions, type TableReading } from '../../../read/options';
import { Select } from '../../controls/Select';
import { assignRole, rolesOf, rolesOnOffer, columnsToPick, type ColumnRole } from './columnRoles';

interface ColumnGridProps {
  table: TableReading;
  onChange(change: ReadOptions): void;
}

const nameOf = (role: ColumnRole): string => (role === 'day' ? 'date' : role);

function RoleSelect({ table, column, onChange }: ColumnGridProps & { column: number }): ReactNode {
  const held = rolesOf(table, column);
  const choices = rolesOnOffer(table, column).map((role) => [role, nameOf(role)] as const);
  return (
    <Select<ColumnRole | 'several'>
      label={`Role of ${table.columns[column]}`}
      caption="unseen"
      value={held.length > 1 ? 'several' : (held[0] ?? 'none')}
      choices={held.length > 1 ? [['several', held.map(nameOf).join(', ')], ...choices] : choices}
      onChange={(role) => role !== 'several' && onChange(assignRole(table, column, role))}
    />
  );
}

/** The first rows of a table, under headings in which each column's role is picked. */
export function ColumnGrid({ table, onChange }: ColumnGridProps): ReactNode {
  const columns = columnsToPick(table);
  const classOf = (column: number): string | undefined =>
    columnsInUse(table).includes(column) ? 'in-use' : undefined;
  return (
    <div className="column-grid">
      <table aria-label="First rows">
        <thead>
          <tr>
            <th scope="col">{table.unit}</th>
            {columns.map(([column, name]) => (
              <th key={column} scope="col" className={classOf(column)}>
                <RoleSelect {...{ table, column, onChange }} />
                <bdi title={name}>{name}</bdi>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.preview?.map(({ at, cells }, row) => (
            <tr key={row}>
              <th scope="row">{at}</th>
              {columns.map(([column]) => (
                <td key={column} className={classOf(column)}>
                  <bdi>{cells[column]}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
