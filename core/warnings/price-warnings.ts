import { type Code, Diagnostics } from '../language/diagnostics';
import { nearestOnStep } from '../language/price-ranges';
import type { Tree } from '../language/tree';
import { amountText, type Ticks } from '../market/amount';
import type { Market } from '../market/market';
import { isOnStep, keepsRule } from '../market/price-rules';
import { cite, listText } from '../wording';

/** Warns of each of today's prices that a solver could not have chosen. */
export function warnOfPrices(tree: Tree, market: Market, warnings: Diagnostics): void {
  const amount = (ticks: Ticks): string => amountText(ticks, market.decimals);
  market.items.forEach(({ name, price, cost = 0, min = 0, max = Infinity, competitor }, item) => {
    const span = tree.items[item].price?.value;
    if (competitor || price === undefined || !span) return;
    const warn = (code: Code, cause: string): void =>
      warnings.add(span, { code, message: `Today's price of ${cite(name)}, ${amount(price)}, is ${cause}.` });
    if (price < cost) warn('price-below-cost', `below its cost of ${amount(cost)}, so each sale loses money`);
    if (price < min) warn('price-out-of-range', `below its min of ${amount(min)}`);
    if (price > max) warn('price-out-of-range', `above its max of ${amount(max)}`);
    if (!isOnStep(market, price))
      warn('price-off-step', `not on the step, which allows ${nearestOnStep(market, price)}`);
  });

  const prices = market.items.map(({ price }) => price ?? null);
  market.rules?.forEach((rule, index) => {
    if (keepsRule(rule, prices)) return;
    const pair = [rule.item, rule.other];
    const today = pair.map((item) => `${cite(market.items[item].name)} is at ${amount(prices[item] ?? 0)}`);
    warnings.add(tree.rules[index], {
      code: 'price-breaks-rule',
      message: `Today's prices break this rule: ${listText(today, 'and')}.`,
      related: pair.map((item) => {
        const { start, end } = tree.items[item].price ?? tree.items[item];
        return { start, end, message: "Today's price" };
      }),
    });
  });
}
