import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { Units } from '../../../market/result';
import { hasCounts, writeOutCounts } from '../../model/groups';
import type { Budget } from '../../support/budget';
import type { Guarantee } from '../../evaluate/people/guarantee';
import { BY_FLOWS } from './by-flows';
import { BY_PEOPLE } from './by-people';
import { suitsFlows } from './solve-limited';
import { unitBounds } from '../../evaluate/unit-bounds';

/** The guarantee and the units of any prices where stock can run out: an evaluation without its regret. */
export function guaranteeAt(market: Market, prices: Prices, budget: Budget): Guarantee & { units: Units[] } {
  const engine = suitsFlows(market, prices) ? BY_FLOWS : BY_PEOPLE;
  const people = engine === BY_PEOPLE && hasCounts(market) ? writeOutCounts(market) : undefined;
  const { bound, run } = engine.judge(people?.market ?? market, prices, budget);
  const arrivals = run.arrivals.map((arrival) =>
    people ? { ...arrival, buyer: people.lineOf[arrival.buyer] } : arrival,
  );
  const units = engine.units?.(market, prices, budget) ?? unitBounds(market, prices, bound);
  return { prices, bound, run: { ...run, arrivals }, units };
}
