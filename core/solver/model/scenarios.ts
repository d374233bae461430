import type { Market, Values } from '../../market/market';

/** The cases that a guarantee must cover: each listed scenario, or the intervals as one. */
export function scenariosOf(market: Market): (number | undefined)[] {
  return market.scenarios.length > 0 ? market.scenarios.map((_, scenario) => scenario) : [undefined];
}

export function valuesIn(market: Market, scenario: number | undefined): { low: Values; high: Values } {
  if (scenario === undefined) return market;
  const { values } = market.scenarios[scenario];
  return { low: values, high: values };
}

/** The values of each case. A listed scenario has intervals of no width. */
export function casesOf(market: Market): { low: Values; high: Values }[] {
  return scenariosOf(market).map((scenario) => valuesIn(market, scenario));
}

/** The market in which only that case can occur. */
export function marketIn(market: Market, scenario: number | undefined): Market {
  const { low, high } = valuesIn(market, scenario);
  return { ...market, low, high, scenarios: [] };
}

/** Whether each case fixes every value, so that hindsight in it does not depend on our prices. */
export function hasKnownCases({ scenarios, low, high }: Market): boolean {
  return scenarios.length > 0 || low.every((value, pair) => value === high[pair]);
}
