import { headingCurrency } from '../cells/headings';
import { isLiteral } from '../cells/name-cells';
import type { Sighting } from '../cells/one-currency';
import type { Mapping } from '../mapping/mapping';
import type { Table } from '../mapping/table';
import { METER, type Role } from '../sheet/roles';
import type { Cell, Place } from '../sheet/sheet';

/** The columns from which, in any row, one value is read. */
export type Source = {
  /** Of the buyer or item. Empty in a list, and where the table does not name its one item. */
  readonly name: string;
  readonly heading: Place;
  /** The currency that the heading names. */
  readonly currency?: Sighting & { readonly place: Place };
} & (
  | { readonly kind: 'value'; readonly column: number }
  /** In a list, `fallback` holds the value of a row that has no ends. */
  | { readonly kind: 'ends'; readonly column: number; readonly high: number; readonly fallback?: number }
  /** The price is in a column of its own, or in the heading. */
  | { readonly kind: 'answer'; readonly column: number; readonly price: number | Place }
  /** In the order of `METER`. */
  | { readonly kind: 'meter'; readonly column: number; readonly columns: readonly (number | undefined)[] }
);

export function sourcesOf({ headings }: Table, { columns, layout }: Mapping): Source[] {
  const nameAt = (column: number): string => columns[column].name ?? '';
  const byRole = new Map<string, number[]>();
  const positions = columns.map(({ role }, column) => {
    const key = `${role} ${role === 'answer' || role === 'asked' ? '' : nameAt(column)}`;
    byRole.set(key, byRole.get(key) ?? []);
    return (byRole.get(key)?.push(column) ?? 0) - 1;
  });
  const hasEnds = layout === 'list' && byRole.has('low ');
  const fallback = hasEnds ? byRole.get('value ')?.[0] : undefined;

  return columns.flatMap(({ role, price }, column): Source[] => {
    const { label, place } = headings[column];
    const name = nameAt(column);
    const partner = (other: Role, of = name): number | undefined =>
      byRole.get(`${other} ${of}`)?.at(positions[column]);
    const labelled =
      role === 'answer'
        ? partner('asked', '')
        : role === 'low'
          ? [column, partner('high') ?? column].find((end) => headingCurrency(headings[end].label))
          : column;
    const text =
      labelled === undefined || isLiteral(label) ? undefined : headingCurrency(headings[labelled].label);
    const common = {
      name,
      column,
      heading: place,
      currency: text ? { text, place: headings[labelled ?? column].place, isLabel: true } : undefined,
    };
    if (role === 'value' && column !== fallback) return [{ ...common, kind: 'value' }];
    if (role === 'low') return [{ ...common, kind: 'ends', high: partner('high') ?? column, fallback }];
    if (role === 'answer')
      return [{ ...common, kind: 'answer', price: partner('asked', '') ?? withText(place, price ?? '') }];
    return role === 'cheap'
      ? [{ ...common, kind: 'meter', columns: METER.map((each) => partner(each)) }]
      : [];
  });
}

/** Part of a heading, as a cell at the heading's address. */
function withText({ row, column }: Place, text: string): Place {
  const cells: Cell[] = [];
  cells[column] = text;
  return { row: { number: row.number, cells }, column };
}
