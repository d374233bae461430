import type { Segment, Spending } from '../../../market/insight';
import type { Market } from '../../../market/market';
import type { Plan, Prices } from '../../../market/plan';
import type { Takings } from './moves';

/** Who takes what, at which prices. */
export interface Purchases {
  readonly prices: Prices;
  readonly takings: Takings;
}

export function hasSegments({ buyers }: Market): boolean {
  return buyers.some(({ segment }) => segment !== undefined);
}

/** What each segment buys and pays, the largest first. Buyers without one come last. */
export function segmentsOf(market: Market, now: Purchases, before?: Purchases): Segment[] {
  const members = new Map<string | undefined, number[]>();
  market.buyers.forEach(({ segment }, buyer) => {
    if (!members.get(segment)?.push(buyer)) members.set(segment, [buyer]);
  });
  return [...members]
    .map(([name, buyers]) => ({
      name,
      lines: buyers.length,
      people: buyers.reduce((sum, buyer) => sum + (market.buyers[buyer].count ?? 1), 0),
      now: spendingOf(market, buyers, now),
      before: before && spendingOf(market, buyers, before),
    }))
    .sort((a, b) => Number(a.name === undefined) - Number(b.name === undefined) || b.people - a.people);
}

function spendingOf({ items }: Market, buyers: readonly number[], { prices, takings }: Purchases): Spending {
  const units = new Map<number, number>();
  let paid = 0;
  for (const { items: taken, people } of buyers.flatMap((buyer) => takings.of(buyer))) {
    for (const item of taken) {
      units.set(item, (units.get(item) ?? 0) + people);
      if (!items[item].competitor) paid += people * (prices[item] ?? 0);
    }
  }
  return { units: [...units].sort(([a], [b]) => a - b), paid };
}

/** A plan does not say which of a buyer's people get several items, so each item stands alone. */
export function takingsOf({ buyers }: Market, { holders, counts }: Plan): Takings {
  const held = buyers.map((): { item: number; people: number }[] => []);
  holders.forEach((own, item) =>
    own.forEach((buyer, at) => held[buyer].push({ item, people: counts?.[item][at] ?? 1 })),
  );
  return { of: (buyer) => held[buyer].map(({ item, people }) => ({ items: [item], people })) };
}
