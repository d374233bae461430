import type { Ticks } from '../../../market/amount';
import { hasAmpleStock, type Market } from '../../../market/market';
import { BundlePicker } from '../../evaluate/bundle-picker';
import { envyFreeObjective } from '../../price-search/payoffs/objectives';
import { marginsAt, type PriceList } from '../../model/allowed-prices';
import { mergeEqualBuyers } from '../../model/groups';
import { noSales, type Pair, type PricedAllocation, type Problem } from '../../model/problem';
import type { Search, SearchSpace } from '../../model/search';
import { PriceIncumbent } from '../../price-search/price-incumbent';
import type { PriceObjective } from '../../price-search/objective';
import { PriceSearch } from '../../price-search/price-search';
import { startingPrices } from '../../price-search/starts';
import type { Effort } from '../../plan-search/allocation-search';
import type { Workspace } from '../../plan-search/workspace';
import { StockedPlans } from '../../price-search/stocked-plans';
import { Budget } from '../../support/budget';
import { Incumbent } from '../../support/incumbent';

/** The work of one step of the regret loop. */
const STEP_WORK = 5e6;

/** An objective over prices, with the allocation behind its value. */
interface Plans {
  readonly objective: PriceObjective;
  readonly pairsAt: (prices: PriceList, budget: Budget) => Pair[];
}

/** Searches a workspace's plans by their prices. It maximises plain profit, which is all that `fixed` asks. */
export function plansByPrices(workspace: Workspace, effort: Effort, market: Market): SearchSpace {
  const { problem } = workspace;
  const adopted = new WeakMap<PricedAllocation, PricedAllocation | undefined>();
  return {
    problem,
    search: () => new PlanSearch(market, workspace, effort),
    adopt(allocation) {
      if (!adopted.has(allocation)) adopted.set(allocation, workspace.pricer.price(allocation.pairs));
      return adopted.get(allocation);
    },
  };
}

class PlanSearch extends Incumbent<PricedAllocation> implements Search {
  private readonly budget: Budget;
  private readonly plans: Plans;
  private readonly prices: PriceIncumbent;
  private readonly steps: Iterator<void>;
  private exhausted = false;

  constructor(
    market: Market,
    private readonly workspace: Workspace,
    effort: Effort,
  ) {
    super(noSales(workspace.problem), ({ profit }) => profit);
    const { problem, deadline } = workspace;
    const { allowed } = problem;
    this.budget = new Budget(Infinity, deadline);
    this.plans = (hasAmpleStock(market) ? amplePlans : stockedPlans)(market, problem);
    this.prices = new PriceIncumbent(this.plans.objective, allowed.highest, this.budget);
    this.tighten(this.prices.bound);
    const search = new PriceSearch(allowed, this.prices);
    this.steps = (function* (): Generator<void> {
      yield* search.begin([...startingPrices(market, allowed), allowed.highest]);
      if (effort === 'exact') yield* search.finish(true);
    })();
  }

  get finished(): boolean {
    return this.exhausted || this.proven;
  }

  advance(): void {
    const { budget, prices, plans } = this;
    for (const end = budget.spent + STEP_WORK; !this.finished && budget.spent < end;) {
      if (this.steps.next().done) this.exhausted = true;
      this.tighten(prices.bound);
    }
    if (prices.value > this.value)
      this.consider(this.workspace.pricer.price(plans.pairsAt(prices.best, budget)));
  }

  protected override take(allocation: PricedAllocation, profit: Ticks): void {
    super.take(allocation, profit);
    this.prices.consider(this.workspace.problem.allowed.nearest(allocation.prices));
  }
}

/** The problem's layers as values of a market, so that equal buyers can be merged. */
function mergedOf(
  market: Market,
  { layers }: Problem,
): { market: Market; lineOf: readonly number[]; layers: Problem['layers'] } {
  const scenarios = layers.flatMap(({ own, other }) => [own, other].map((values) => ({ name: '', values })));
  const merged = mergeEqualBuyers({ ...market, scenarios });
  const tables = merged.market.scenarios.map(({ values }) => values);
  return {
    ...merged,
    layers: layers.map((_, layer) => ({ own: tables[2 * layer], other: tables[2 * layer + 1] })),
  };
}

function amplePlans(market: Market, problem: Problem): Plans {
  const { allowed, layers, items } = problem;
  const merged = mergedOf(market, problem);
  const pairsAt = (prices: PriceList): Pair[] => {
    const picker = new BundlePicker(prices, marginsAt(allowed.costs, prices), 1, false);
    return market.buyers.flatMap(({ demand }, buyer) => {
      picker.loadAll(layers, buyer * items, demand);
      picker.pick(demand);
      return picker.bundle.map((item) => buyer * items + item);
    });
  };
  return { objective: envyFreeObjective(merged.market, allowed, merged.layers), pairsAt };
}

/** For a market without counts. */
function stockedPlans(market: Market, problem: Problem): Plans {
  const merged = mergedOf(market, problem);
  const objective = new StockedPlans(merged.market, problem.allowed, merged.layers);
  const pairsAt = (prices: PriceList, budget: Budget): Pair[] => {
    const members = merged.market.buyers.map((): number[] => []);
    merged.lineOf.forEach((line, buyer) => members[line].push(buyer));
    return objective
      .placementsAt(prices, budget)
      .flatMap(({ buyer, place, count }) => {
        const placed = members[buyer].splice(0, count);
        return place < problem.items ? placed.map((person) => person * problem.items + place) : [];
      })
      .sort((a, b) => a - b);
  };
  return { objective, pairsAt };
}
