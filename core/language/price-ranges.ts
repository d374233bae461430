import { amountText, type Ticks } from '../market/amount';
import type { Item, Market } from '../market/market';
import { priceRange, stepDown, stepUp } from '../market/price-rules';
import { cite, listText } from '../wording';
import { Diagnostics } from './diagnostics';
import { quoteName } from './names';
import type { Tree } from './tree';

/** Reports a competitor without a price, and an item for which no price may be chosen. */
export function checkPrices(tree: Tree, market: Market, diagnostics: Diagnostics): void {
  tree.items.forEach(({ kind, name, price, max, end }, item) => {
    if (
      kind === 'competitor' &&
      name.sound &&
      !price &&
      !tree.unread.some((span) => span.start < end && end <= span.end)
    ) {
      const message = `A competitor needs the price at which it is on offer, as in competitor ${quoteName(name.text)} price 45.`;
      diagnostics.add(name, { code: 'missing-price', message });
    }
    const { least, greatest } = priceRange(market, item);
    if (!max || least <= greatest) return;
    const message = `No price can be chosen for ${cite(name.text)}: ${whyNoPrice(market, market.items[item])}.`;
    diagnostics.add(max.value, { code: 'impossible-price', message });
  });
}

function whyNoPrice(market: Market, { cost = 0, min = 0, max = 0 }: Item): string {
  const amount = (ticks: Ticks): string => amountText(ticks, market.decimals);
  if (min > max) return `its max of ${amount(max)} is below its min of ${amount(min)}`;
  if (cost > max) return `its max of ${amount(max)} is below its cost of ${amount(cost)}`;
  const least = Math.max(min, cost);
  const wanted =
    least === max ? `${amount(max)} is not` : `nothing from ${amount(least)} to ${amount(max)} is`;
  return `${wanted} on the step, which allows ${nearestOnStep(market, max)}`;
}

/** The prices on the step on either side of an amount that is off it. */
export function nearestOnStep(market: Market, amount: Ticks): string {
  const nearest = [stepDown(market, amount), stepUp(market, amount)].filter((price) => price >= 0);
  return listText(
    nearest.map((price) => amountText(price, market.decimals)),
    'or',
  );
}
