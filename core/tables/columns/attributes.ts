import type { Layout } from '../mapping/mapping';
import { ownerOf, type Role } from '../sheet/roles';
import type { Column, Columns } from './columns';
import type { Side } from './keys';

/** A role for a column that holds no values. */
export interface Extra {
  readonly role: Role;
  readonly isSure: boolean;
}

type Keys = Readonly<Partial<Record<Side, Column>>>;

/** Those of the `open` columns that say something else about each row: an attribute, its scenario or its currency. */
export function extrasOf(
  columns: Columns,
  open: readonly Column[],
  layout: Layout,
  keys: Keys,
): Map<Column, Extra> {
  const extras = new Map<Column, Extra>();
  const taken = new Set(columns.all.map(({ stated }) => stated));
  for (const column of open) {
    const extra = extraOf(columns, column, layout, keys);
    if (extra && taken.size < taken.add(extra.role).size) extras.set(column, extra);
  }
  return extras;
}

function extraOf(columns: Columns, column: Column, layout: Layout, keys: Keys): Extra | undefined {
  const { clues, profile, text, isKept } = column;
  if (isKept) return undefined;
  const isCurrency =
    profile.holds === 'currencies' ||
    (/^(?:currency|ccy|währung|devise)(?:[ _]code)?$/i.test(text) && profile.holds === 'text');
  if (isCurrency) return { role: 'currency', isSure: true };
  if (
    clues.meaning === 'scenario' &&
    profile.filled > 0 &&
    (profile.holds !== 'amounts' || layout === 'list')
  )
    return { role: 'scenario', isSure: true };

  const weight = layout === 'items in rows' ? undefined : weightIn(columns, column, keys.buyer);
  const role = weight ? 'count' : (clues.meaning as Role);
  const owner = ownerOf(role);
  if (!owner) return undefined;
  if (layout !== 'list') {
    const fits =
      owner === (layout === 'items in rows' ? 'item' : 'buyer') &&
      (profile.holds !== 'text' || role === 'stock' || weight);
    const isSure = weight !== 'possible' || clues.meaning === 'count';
    return fits && (isSure || !columns.hasStatedValues) ? { role, isSure } : undefined;
  }
  // In a list, an attribute is the same on every row of its buyer or item.
  const key = keys[owner];
  const isSteady = !key || columns.agreement(column, key).disagree === 0;
  if (weight === 'possible')
    return isSteady && !columns.follows(column, keys.item) ? { role, isSure: false } : undefined;
  const fits =
    role === 'stock' || role === 'demand' ? profile.filled > 0 : isSteady && profile.holds === 'amounts';
  return fits ? { role, isSure: true } : undefined;
}

/** Of the columns that would be left out, one that puts each buyer in a group. */
export function segmentAmong(
  columns: Columns,
  unused: readonly Column[],
  buyers?: Column,
): Column | undefined {
  return unused.find(
    (column) =>
      column.clues.isGroup &&
      !column.clues.weight &&
      column.profile.filled > 0 &&
      (!buyers || columns.agreement(column, buyers).disagree === 0),
  );
}

/** Whether a column says how many people each buyer stands for. */
function weightIn(columns: Columns, column: Column, buyers?: Column): 'sure' | 'possible' | undefined {
  const { clues, profile } = column;
  if (profile.filled === 0 || profile.priced > 0 || profile.ranges > 0) return undefined;
  const texts = profile.holds === 'amounts' ? undefined : columns.textsOf(column);
  if (texts && !texts.every((text) => /^$|\d ?%$/.test(text))) return undefined;
  const addsUp = texts && Math.abs(texts.reduce((sum, text) => sum + (parseFloat(text) || 0), 0) - 100) < 2;
  const weight = clues.weight ?? (clues.meaning === 'count' || addsUp ? 'possible' : undefined);
  // A survey's weights average 1, and shares add up to it.
  const sum = profile.numbers.reduce((total, number) => total + number, 0);
  const isScaled =
    !profile.isWhole && [sum, sum / profile.numbers.length].some((each) => Math.abs(each - 1) < 0.25);
  const isSure = isScaled || texts !== undefined || buyers?.clues.isGroup === true;
  return weight && (isSure || columns.options.population !== undefined ? 'sure' : weight);
}
