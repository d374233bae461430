import type { Ticks } from './amount';

/** For each item, the buyers who hold a copy of it, in ascending order. */
type Allocation = readonly (readonly number[])[];

/** For each item, its price, or null if it is withheld. */
export type Prices = readonly (Ticks | null)[];

/** Who holds what, at which price. Under `open` prices are posted and nobody holds anything yet. */
export interface Plan {
  readonly holders: Allocation;
  /** In a market with counts: for each entry of `holders`, how many of that buyer's people hold a copy. */
  readonly counts?: Allocation;
  readonly prices: Prices;
}

export function samePrices(prices: Prices, others: Prices): boolean {
  return prices.every((price, item) => price === others[item]);
}
