import type { Market } from '../market/market';
import type { Reason, Result } from '../market/result';
import { count } from '../wording';
import { copiesSold, possibleSales } from './sales';

/** Why a robust plan leaves most of the market unsold. Each front end adds its way to the open model. */
export interface Advice {
  readonly headline: string;
  readonly cause: string;
  readonly suggestion: string;
}

export function advice(market: Market, result: Result): Advice | undefined {
  if (result.open) return undefined;
  const sold = copiesSold(result.plan);
  const possible = possibleSales(market);
  if (2 * sold >= possible) return undefined;
  const nothing = result.status === 'optimal' ? 'Nothing can be sold safely.' : 'This plan sells nothing.';
  return {
    headline:
      sold === 0 ? nothing : `This plan makes only ${count(sold)} of ${count(possible)} possible sales.`,
    cause: commonestCause(market, result),
    suggestion:
      'If you simply post prices and let buyers come, the open model fits better: it does not need to know who will buy.',
  };
}

function commonestCause(market: Market, result: Result): string {
  const itemsWith = (...kinds: Reason['kind'][]): number =>
    result.reasons.filter((reason) => kinds.includes(reason.kind)).length;
  // Until most items are proven unsellable, an unproven plan may owe its gaps to the search alone.
  if (result.status !== 'optimal' && 2 * itemsWith('unsellable') <= market.items.length) {
    return 'The search ended without a proof, so a longer one may sell more. Where ranges overlap, no robust plan will.';
  }
  const overlapping = itemsWith('unsellable', 'contested');
  const protecting = itemsWith('protects');
  const unvalued = itemsWith('unvalued');
  const partlySold = result.plan.holders.filter(
    (holders, item) => holders.length > 0 && holders.length < market.items[item].stock,
  ).length;
  const causes: [items: number, cause: string][] = [
    [
      overlapping,
      'A robust plan names each buyer in advance, so they must be the winner whatever the true values. ' +
        `For ${count(overlapping, 'item')} a rival might pay more than the winner is sure to, because the buyers' ranges overlap.`,
    ],
    [protecting, `${count(protecting, 'item is', 'items are')} held back to protect the prices of others.`],
    [unvalued, `For ${count(unvalued, 'item')}, nobody is sure to pay anything.`],
    [
      partlySold,
      `Copies of ${count(partlySold, 'item')} are left over: all copies share one price, and at that price every other buyer must be sure not to want one.`,
    ],
  ];
  const [items, cause] = causes.reduce((most, next) => (next[0] > most[0] ? next : most));
  return items > 0 ? cause : 'The buyers who are sure to pay already get all they want.';
}
