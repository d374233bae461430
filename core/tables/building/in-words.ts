import { quoteName } from '../../language/names';
import { amountText } from '../../market/amount';
import type { Market } from '../../market/market';
import { capitalised, cite, count, listText, shorten } from '../../wording';
import { KINDS } from '../kinds/kinds';
import type { Mapping } from '../mapping/mapping';
import type { Table } from '../mapping/table';
import { linesText } from '../sheet/lines';
import type { Role } from '../sheet/roles';

// How a table was read, so that a person sees a misreading at once.

const MOST_ITEMS = 3;

export function summary(
  { buyers, items, scenarios }: Market,
  { headings }: Table,
  { kind = 'list', layout, columns }: Mapping,
): string {
  const has = (role: Role): boolean => columns.some((line) => line.role === role);
  const under = (role: Role): string => {
    const label = headings.at(columns.findIndex((line) => line.role === role))?.label;
    return !has(role)
      ? `numbered ${role}s`
      : label
        ? `${role}s under ${cite(label)}`
        : `${role}s in a column`;
  };
  const { title, method } = KINDS[kind];
  const [down, across] =
    layout === 'items in rows' ? (['item', 'buyer'] as const) : (['buyer', 'item'] as const);
  const keys = `with ${under('buyer')} and ${under('item')}`;
  const shape = method
    ? ` from ${title}${layout === 'list' ? `, ${keys}` : ''}. ${method}`
    : layout === 'list'
      ? `, from one row for each pair, ${keys}.`
      : `, with ${has(down) ? '' : 'numbered '}${down}s in rows and ${across}s in columns${has('low') ? ', with low and high in pairs' : ''}.`;
  const cases = scenarios.length > 0 ? ` in ${count(scenarios.length, 'scenario')}` : '';
  return `Read ${count(buyers.length, 'buyer')} and ${count(items.length, 'item')}${cases}${shape}`;
}

/** `Row 2 would pay from 20 to 40 for Lamp.`, for a buyer whose values come from `lines`. */
export function wouldPay(
  { buyers, items, low, high, decimals }: Market,
  buyer: number,
  lines: readonly string[],
): string {
  const valued = [...items.keys()].filter((item) => high[buyer * items.length + item] > 0);
  const parts = valued.slice(0, MOST_ITEMS).map((item) => {
    const [least, most] = [low, high].map((values) =>
      amountText(values[buyer * items.length + item], decimals),
    );
    return `${least === most ? most : `from ${least} to ${most}`} for ${shorten(quoteName(items[item].name))}`;
  });
  if (valued.length > MOST_ITEMS)
    parts.push(`something for ${count(valued.length - MOST_ITEMS, 'more item')}`);
  const people = buyers[buyer].count ?? 1;
  const who = people > 1 ? `${count(people)} people in ${linesText(lines)}` : capitalised(linesText(lines));
  return `${who} would pay ${listText(parts, 'and') || 'nothing'}.`;
}
