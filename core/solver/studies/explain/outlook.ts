import type { Ticks } from '../../../market/amount';
import type { Choices, Guaranteed, Outlook } from '../../../market/insight';
import { hasAmpleStock, type Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { Arrival, Units } from '../../../market/result';
import { choicesAt, outcomeAt, poorestItems, type Choice } from '../../evaluate/independent';
import { guaranteeAt } from '../../strategies/limited/guarantee-at';
import { Budget } from '../../support/budget';
import type { Deadline } from '../../support/deadline';
import { sameItems, type Takings } from './moves';
import { casesOf } from '../../model/scenarios';

/** Steps for a guarantee with limited stock: one of many points, or a figure on the first screen. */
const STEPS = { quick: 2e6, thorough: 5e7 };

/** An open sale at some prices. */
export interface Sale {
  readonly outlook: Outlook;
  readonly takings: Takings;
  readonly choices: (buyer: number) => Choices;
}

interface Effort {
  readonly thorough?: boolean;
  /** What another search has shown of the same prices. */
  readonly known?: Guaranteed;
}

/** Evaluates any prices in one market, as Evaluate would, but without their regret. */
export class Shop {
  readonly isAmple: boolean;
  /** Whether `sweep` applies. */
  readonly canSweep: boolean;

  constructor(
    readonly market: Market,
    private readonly deadline: Deadline,
  ) {
    this.isAmple = hasAmpleStock(market);
    this.canSweep = this.isAmple && market.buyers.every(({ demand }) => demand === 1);
  }

  saleAt(prices: Prices, effort: Effort = {}): Sale {
    return this.isAmple ? this.ampleSale(prices) : this.limitedSale(prices, effort);
  }

  /** The worst case's takings without its figures, where that is quicker. */
  quickTakings(prices: Prices): Takings | undefined {
    if (!this.canSweep || this.market.scenarios.length > 0) return undefined;
    const single = poorestItems(this.market, prices);
    return { ...this.takingsOf((buyer) => (single[buyer] < 0 ? [] : [single[buyer]])), single };
  }

  private takingsOf(bundle: (buyer: number) => readonly number[]): Takings {
    return { of: (buyer) => [{ items: bundle(buyer), people: this.market.buyers[buyer].count ?? 1 }] };
  }

  private ampleSale(prices: Prices): Sale {
    const { market } = this;
    const { profit, bestProfit, units, scenario } = outcomeAt(market, prices);
    let chosen: Choice[] | undefined;
    const takings =
      this.quickTakings(prices) ??
      this.takingsOf((buyer) => ascending((chosen ??= choicesAt(market, prices, scenario))[buyer].worst));
    const choices = (buyer: number): Choices => {
      const taken = takings.of(buyer);
      const scenarios = market.scenarios.length > 0 ? [...market.scenarios.keys()] : [undefined];
      const possible = new Set(scenarios.flatMap((each) => choicesAt(market, prices, each)[buyer].possible));
      const canAffordNothing = casesOf(market).some(({ low }) =>
        prices.every((price, item) => price === null || low[buyer * prices.length + item] < price),
      );
      return {
        taken,
        others: ascending([...possible].filter((item) => !taken[0].items.includes(item))),
        mightLeave: canAffordNothing && taken[0].items.length > 0,
      };
    };
    return { outlook: { prices, profit, worstProfit: profit, bestProfit, units }, takings, choices };
  }

  private limitedSale(prices: Prices, { thorough, known }: Effort): Sale {
    const { market } = this;
    const budget = new Budget(STEPS[thorough ? 'thorough' : 'quick'], this.deadline);
    const { bound, run, units } = guaranteeAt(market, prices, budget);
    let groups: Map<number, Choices['taken']> | undefined;
    const takings: Takings = { of: (buyer) => (groups ??= byBuyer(run.arrivals)).get(buyer) ?? [] };
    const outlook = {
      prices,
      profit: Math.max(bound, known?.profit ?? bound),
      worstProfit: Math.min(run.profit, known?.worstProfit ?? run.profit),
      bestProfit: profitCeiling(market, prices, units),
      units,
    };
    return {
      outlook,
      takings,
      choices: (buyer) => ({ taken: takings.of(buyer), others: [], mightLeave: false }),
    };
  }
}

function ascending(items: readonly number[]): readonly number[] {
  return items.length < 2 ? items : items.toSorted((a, b) => a - b);
}

function byBuyer(arrivals: readonly Arrival[]): Map<number, Choices['taken']> {
  const groups = new Map<number, { items: readonly number[]; people: number }[]>();
  for (const { buyer, count = 1, items: taken } of arrivals) {
    const [own, items] = [groups.get(buyer) ?? [], ascending(taken)];
    const same = own.find((group) => sameItems(group.items, items));
    if (same) same.people += count;
    else groups.set(buyer, [...own, { items, people: count }]);
  }
  return groups;
}

/** No run earns more: the items of highest margin together sell no more than their units, or their buyers, allow. */
function profitCeiling({ items, buyers, high }: Market, prices: Prices, units: readonly Units[]): Ticks {
  const gainful = prices
    .flatMap((price, item) =>
      price === null || items[item].competitor
        ? []
        : { item, price, margin: price - (items[item].cost ?? 0) },
    )
    .filter(({ margin }) => margin > 0)
    .sort((a, b) => b.margin - a.margin);
  const room = Float64Array.from(buyers, ({ demand }) => demand);
  let [wanted, sold, profit] = [0, 0, 0];
  for (const { item, price, margin } of gainful) {
    buyers.forEach(({ count = 1 }, buyer) => {
      if (high[buyer * items.length + item] >= price && room[buyer]-- > 0) wanted += count;
    });
    const more = Math.min(units[item].most, wanted - sold);
    sold += more;
    profit += more * margin;
  }
  return profit;
}
