import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import { outcomeAt } from '../../evaluate/independent';
import type { AllowedPrices, PriceList } from '../../model/allowed-prices';
import type { Layer } from '../../model/problem';
import { scenariosOf, valuesIn } from '../../model/scenarios';
import type { Budget } from '../../support/budget';
import { listedItems, Payoff } from './payoff';
import { isCatalogue } from './catalogue-of';
import { LeastPayoff } from './least-payoff';
import { plainOptions } from './options';

/** The guaranteed profit of posted prices. */
export function guaranteeObjective(market: Market, allowed: AllowedPrices): LeastPayoff {
  const payoffs = scenariosOf(market).map((scenario) => guaranteePayoff(market, allowed, scenario));
  return new Guarantee(allowed, payoffs, market);
}

/** Someone with no surplus may take an item that is free, even one that a sparse payoff does not list for them. */
class Guarantee extends LeastPayoff {
  constructor(
    allowed: AllowedPrices,
    payoffs: Payoff[],
    private readonly market: Market,
  ) {
    super(allowed, payoffs, isCatalogue(market, allowed));
  }

  override valueAt(prices: PriceList, budget: Budget, floor = -Infinity): Ticks {
    const { allowed, market, payoffs } = this;
    const value = super.valueAt(prices, budget, floor);
    if (value < floor || !payoffs[0].sparse || allowed.movable.every((item) => prices[item] > 0))
      return value;
    budget.spend(10 * payoffs.length * market.low.length);
    return outcomeAt(market, allowed.toPrices(prices)).profit;
  }
}

function guaranteePayoff(market: Market, allowed: AllowedPrices, scenario?: number): Payoff {
  const { low, high } = valuesIn(market, scenario);
  return withEveryone(new Payoff(allowed, 'against'), market, [{ own: high, other: low }]);
}

/** The profit of the best plan that is envy-free at the prices, in every layer. */
export function envyFreeObjective(
  market: Market,
  allowed: AllowedPrices,
  layers: readonly Layer[],
): LeastPayoff {
  return new LeastPayoff(
    allowed,
    [withEveryone(new Payoff(allowed, 'for'), market, layers)],
    isCatalogue(market, allowed),
  );
}

function withEveryone(payoff: Payoff, { buyers, items }: Market, layers: readonly Layer[]): Payoff {
  buyers.forEach(({ count = 1, demand }, buyer) =>
    addPlainBuyer(payoff, count, demand, layers, buyer * items.length),
  );
  return payoff;
}

/** Adds a buyer who pays the margin on what they take. Their values start at `row` in each layer. */
export function addPlainBuyer(
  payoff: Payoff,
  count: number,
  demand: number,
  layers: readonly Layer[],
  row: number,
): void {
  if (demand > 1 || layers.length > 1) {
    payoff.bundleBuyers.push({ count, demand, row, layers });
    return;
  }
  const { costs } = payoff.allowed;
  const [own, other] = [layers[0].own, layers[0].other].map((values) =>
    values.subarray(row, row + costs.length - 1),
  );
  const items = listedItems(payoff.allowed, own, other);
  payoff.addBuyer(count, items, other, plainOptions(items, own, costs, payoff.sense < 0));
}
