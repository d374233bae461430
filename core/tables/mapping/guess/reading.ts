import type { Role } from '../../sheet/roles';
import type { Remedy } from '../../sheet/table-error';
import type { Column } from './draft';

/** Roles for some columns, which stand or fall together. */
export type Reading = ReadonlyMap<Column, Role>;

/** The remedy that states a reading. */
export function stating(label: string, reading: Reading): Remedy {
  const roles: Partial<Record<Role, string[]>> = {};
  for (const [column, role] of reading) (roles[role] ??= []).push(column.label);
  return { label, options: { roles } };
}
