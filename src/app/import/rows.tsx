import type { JSX } from 'preact';
import type { ReadOptions } from '../../formats/options';
import type { ColumnRole, Detected } from '../../formats/report';

export interface Settings {
  detected: Detected;
  options: ReadOptions;
  change: (options: ReadOptions) => void;
}

const ROLES: Record<ColumnRole, string> = {
  source: 'Source',
  target: 'Target',
  type: 'Type or sign',
  weight: 'Weight',
};
const TAKES_ROLES = ['table', 'biogrid', 'string'];
const SIF_ROLES: ColumnRole[] = ['source', 'type'];

/** The options that give a column a role. Making the source's column the target, or the reverse, swaps the two. */
function assignRole(
  roles: NonNullable<Detected['roles']>,
  column: number,
  role: ColumnRole | '',
): ReadOptions {
  const isEnd = (each: string): boolean => each === 'source' || each === 'target';
  const options: ReadOptions = {};
  for (const each of Object.keys(ROLES) as ColumnRole[]) {
    const now = roles[each] ?? -1;
    const next =
      each === role
        ? column
        : now !== column
          ? now
          : role && isEnd(each) && isEnd(role)
            ? (roles[role] ?? -1)
            : -1;
    if (next >= 0 && (isEnd(each) || next !== now)) options[each] = String(next + 1);
    else if (now === column) options[each] = isEnd(each) ? undefined : 'none';
  }
  return options;
}

/** The first rows, under a choice of role for each column. */
export function RowPreview({ detected, options, change }: Settings): JSX.Element | null {
  const { rows = [], header, format } = detected;
  if (rows.length === 0) return null;
  const width = Math.max(header?.length ?? 0, ...rows.map(({ length }) => length));
  const columns = Array.from({ length: width }, (_, column) => column);
  // After an error, only what the user chose is known.
  const roles =
    detected.roles ??
    Object.fromEntries(
      Object.keys(ROLES)
        .map((role) => [role, Number(options[role as ColumnRole]) - 1])
        .filter(([, column]) => Number(column) >= 0),
    );
  const roleOf = (column: number): ColumnRole | '' =>
    format === 'sif'
      ? (SIF_ROLES[column] ?? 'target')
      : ((Object.keys(ROLES) as ColumnRole[]).find((role) => roles[role] === column) ?? '');
  const classOf = (column: number): string =>
    roleOf(column) ? 'used' : format === 'matrix' ? '' : 'unused';
  const isZero = (cell: string): boolean => format === 'matrix' && Number(cell) === 0;
  const showsRoles = format === 'sif' || TAKES_ROLES.includes(format ?? '');
  return (
    <div class="first-rows" tabIndex={0} role="group" aria-label="The first rows">
      <table>
        <thead>
          {showsRoles && (
            <tr>
              {columns.map((column) => (
                <td key={column} class={classOf(column)}>
                  <select
                    aria-label={`Role of column ${column + 1}`}
                    value={roleOf(column)}
                    onChange={({ currentTarget }) => {
                      const sif = format === 'sif' ? { source: 0, type: 1, target: 2 } : null;
                      change({
                        ...(sif && { format: 'table' }),
                        ...assignRole(sif ?? roles, column, currentTarget.value as ColumnRole | ''),
                      });
                    }}
                  >
                    <option value="">{header ? 'Attribute' : 'Not used'}</option>
                    {Object.entries(ROLES).map(([role, title]) => (
                      <option key={role} value={role}>
                        {title}
                      </option>
                    ))}
                  </select>
                </td>
              ))}
            </tr>
          )}
          {header && (
            <tr>
              {columns.map((column) => (
                <th key={column} class={classOf(column)} title={header[column]}>
                  {header[column]}
                </th>
              ))}
            </tr>
          )}
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {columns.map((column) => (
                <td
                  key={column}
                  class={isZero(cells[column]) ? 'unused' : classOf(column)}
                  title={cells[column]}
                >
                  {cells[column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
