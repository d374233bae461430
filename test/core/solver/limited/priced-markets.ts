import fc from 'fast-check';
import { markets } from '../../../fixtures/markets';

export const KINDS = [
  { name: 'single items', stock: 1, demand: 1, scenarios: 0 },
  { name: 'stock', stock: 3, demand: 1, scenarios: 0 },
  { name: 'demand', stock: 1, demand: 3, scenarios: 0 },
  { name: 'stock and demand', stock: 3, demand: 3, scenarios: 0 },
  { name: 'scenarios', stock: 2, demand: 2, scenarios: 3 },
];

/** Random markets with a price for most items, which the market also lists as today's. */
export function pricedMarkets(shape: Parameters<typeof markets>[0]) {
  const price = fc.option(fc.noBias(fc.nat(8)), { freq: 10 });
  return markets(shape).chain((market) =>
    fc.tuple(...market.items.map(() => price)).map((prices) => ({
      prices,
      market: {
        ...market,
        items: market.items.map((item, index) => ({ ...item, price: prices[index] ?? undefined })),
      },
    })),
  );
}
