import type { Market } from '../../../market/market';
import type { AllowedPrices } from '../../model/allowed-prices';
import type { Layer } from '../../model/problem';
import { scenariosOf, valuesIn } from '../../model/scenarios';
import { Payoff } from './payoff';
import { LeastPayoff } from './least-payoff';
import { plainOptions } from './options';

/** The guaranteed profit of posted prices. */
export function guaranteeObjective(market: Market, allowed: AllowedPrices): LeastPayoff {
  const payoffs = scenariosOf(market).map((scenario) => guaranteePayoff(market, allowed, scenario));
  return new LeastPayoff(allowed, payoffs);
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
  return new LeastPayoff(allowed, [withEveryone(new Payoff(allowed, 'for'), market, layers)]);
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
  payoff.addBuyer(count, other, plainOptions(own, costs, payoff.sense < 0));
}
