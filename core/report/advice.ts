import { hasAmpleStock, type Market } from '../market/market';
import { priceRange } from '../market/price-rules';
import type { Reason, Result } from '../market/result';
import { count } from '../wording';
import type { Note } from './note';
import type { Words } from './words';

/** Why a plan that names its buyers leaves most of the market unsold. */
export function unsoldNote(words: Words, result: Result): Note | undefined {
  const { market } = words;
  // With known values and ample stock, whoever goes without is simply priced out.
  if (result.open || (hasAmpleStock(market) && words.allKnown())) return undefined;
  const sold = result.units.reduce((sum, { least }) => sum + least, 0);
  const possible = possibleSales(market);
  if (2 * sold >= possible) return undefined;
  const nothing = result.status === 'optimal' ? 'Nothing can be sold safely.' : 'This plan sells nothing.';
  return {
    headline:
      sold === 0 ? nothing : `This plan makes only ${count(sold)} of ${count(possible)} possible sales.`,
    text: [
      `${commonestCause(market, result)} If you simply post prices and let buyers come, the open model fits better: it does not need to know who will buy.`,
    ],
    isWarning: true,
    offer: { kind: 'open-model', label: 'Try the Open Model', hint: 'To try it, solve with --model open.' },
  };
}

/** No plan sells more copies than this at a gain: stock and demand, as far as anyone may pay for them. */
function possibleSales(market: Market): number {
  const { buyers, items, high } = market;
  const lowest = items.map((_, item) => Math.max(1, priceRange(market, item).least));
  const bidders = new Float64Array(items.length);
  let wanted = 0;
  buyers.forEach(({ demand, count: people = 1 }, buyer) => {
    let valued = 0;
    for (let item = 0; item < items.length; item++) {
      if (high[buyer * items.length + item] < lowest[item]) continue;
      bidders[item] += people;
      valued++;
    }
    wanted += people * Math.min(demand, valued);
  });
  const supply = items.reduce((sum, item, index) => sum + Math.min(item.stock, bidders[index]), 0);
  return Math.min(wanted, supply);
}

function commonestCause(market: Market, result: Result): string {
  const itemsWith = (...kinds: Reason['kind'][]): number =>
    result.reasons.filter((reason) => kinds.includes(reason.kind)).length;
  // Until most items are proven unsellable, an unproven plan may owe its gaps to the search alone.
  if (result.status !== 'optimal' && 2 * itemsWith('unsellable') <= market.items.length) {
    return 'The search ended without a proof, so a longer one may sell more. Where ranges overlap, no plan that names its buyers will.';
  }
  const overlapping = itemsWith('unsellable', 'contested');
  const protecting = itemsWith('protects');
  const unvalued = itemsWith('unvalued');
  const ruledOut = itemsWith('below-min', 'house-rules');
  const partlySold = result.units.filter(
    ({ least }, item) => least > 0 && least < market.items[item].stock,
  ).length;
  const causes: [items: number, cause: string][] = [
    [
      overlapping,
      'This model names each buyer in advance, so they must be the winner whatever anyone is willing to pay. ' +
        `For ${count(overlapping, 'item')} a rival might pay more than the winner is sure to, because the buyers' ranges overlap.`,
    ],
    [protecting, `${count(protecting, 'item is', 'items are')} held back to protect the prices of others.`],
    [unvalued, `For ${count(unvalued, 'item')}, nobody is sure to pay anything.`],
    [ruledOut, `For ${count(ruledOut, 'item')}, no price that you allow makes a safe sale.`],
    [
      partlySold,
      `Units of ${count(partlySold, 'item')} are left over: all units share one price, and at that price every other buyer must be sure not to want one.`,
    ],
  ];
  const [items, cause] = causes.reduce((most, next) => (next[0] > most[0] ? next : most));
  return items > 0 ? cause : 'The buyers who are sure to pay already get all they want.';
}
