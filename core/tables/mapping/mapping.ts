import { withRole, type ImportOptions, type KindName } from '../sheet/import-options';
import { ALL_ROLES, isKey, isMeasure, type Role } from '../sheet/roles';
import { columnLetters } from '../sheet/sheet';

/**
 * In a list, each row gives one buyer's value for one item. Otherwise the rows are the buyers and the
 * columns of values are the items, or the other way round.
 */
export type Layout = 'list' | 'buyers in rows' | 'items in rows';

/** What a column or a row is read as. */
export interface Line {
  readonly role: Role;
  /** The buyer or item that its values are about. Empty if the table has only one, and does not name it. */
  readonly name?: string;
  /** The price that a column of answers is about, as it is written. */
  readonly price?: string;
}

/** Which part of a table means what, as plain data that a person can see and change. */
export interface Mapping {
  /** Absent while no kind fits. */
  readonly kind?: KindName;
  readonly layout: Layout;
  /** Empty if the table has no headings. */
  readonly headingRows: readonly number[];
  /** Whether the headings lack their corner. */
  readonly isShifted: boolean;
  readonly columns: readonly Line[];
  /** By number, the rows below the headings that hold anything other than values. */
  readonly rows: Readonly<Partial<Record<number, Line>>>;
}

/** Checked options that state the headings and the role of every column, so that changing one shifts no other. */
export function statingColumns(options: ImportOptions, mapping: Mapping): ImportOptions {
  const { headingRows: rows, columns } = mapping;
  const hasNames = columns.some(({ role }) => role === 'buyer' || role === 'item');
  return ALL_ROLES.reduce<ImportOptions>(
    (stated, role) =>
      withRole(
        stated,
        role,
        columns.flatMap((line, index) => (line.role === role ? columnLetters(index) : [])),
      ),
    {
      ...options,
      // Roles imply their kind, and the next role may imply another.
      kind: columns.some(({ role }) => isMeasure(role)) ? undefined : options.kind,
      headerRow: rows.length > 1 ? `${rows[0]}-${rows[rows.length - 1]}` : (rows.at(0) ?? 'none'),
      shiftHeadings: mapping.isShifted || options.shiftHeadings,
      transpose: (!hasNames && mapping.layout === 'items in rows') || undefined,
    },
  );
}

/** Only one column can name the buyers, so the one that did is then ignored. */
export function withColumnRole(mapping: Mapping, column: number, role: Role): Mapping {
  const columns = mapping.columns.map((line, index): Line =>
    index === column ? { role } : isKey(role) && line.role === role ? { role: 'ignored' } : line,
  );
  return { ...mapping, columns };
}

/** Checked options under which the buyers are the items, and the items the buyers. */
export function swapped(options: ImportOptions, mapping: Mapping): ImportOptions {
  const { buyer = [], item = [] } = options.roles ?? {};
  if (buyer.length + item.length === 0) {
    const transpose = mapping.layout === 'list' ? !options.transpose : mapping.layout === 'buyers in rows';
    return { ...options, transpose };
  }
  const opposite: Partial<Record<Role, Role>> = { buyer: 'item', item: 'buyer' };
  return statingColumns(options, {
    ...mapping,
    columns: mapping.columns.map(({ role }) => ({ role: opposite[role] ?? role })),
  });
}
