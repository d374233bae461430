import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { Arrival, WorstArrival } from '../../../market/result';
import { costsOf, listOf, marginsAt } from '../../model/allowed-prices';
import { withBuyers } from '../../model/groups';
import { keepChoice } from '../../evaluate/choice';
import { raisedValues, rangesOf } from '../../model/ranges';
import { pricesIfPassed } from '../../evaluate/rationing';
import { hasKnownCases, marketIn, scenariosOf } from '../../model/scenarios';
import { Budget } from '../../support/budget';
import type { Deadline } from '../../support/deadline';
import type { Guarantee } from '../../evaluate/people/guarantee';
import { emptyWitness, plainHindsightBound, totalOf, unitsOf, type Witness } from '../../results/witness';
import type { Engine, HindsightPlan } from './engine';

/** Work for one worst run of our prices: within narrowed ranges, and in a case that also needs its proof. */
const RUN_WORK = { narrowed: 5e6, known: 1e8 };
/** Rounds of answering a scenario with hindsight's plan, and that plan with a worse scenario. */
const ROUNDS = 4;

/** The regret of posted prices lies between what the witness shows and the bound. */
export interface RegretRange {
  readonly bound: Ticks;
  readonly witness?: Witness;
}

interface Found extends Witness {
  readonly regret: Ticks;
  /** Proven: our prices earn this much wherever the plan was held still. */
  readonly guaranteed: Ticks;
}

/** Brackets the regret of prices where stock is limited. With listed scenarios or known values it may be exact. */
export function regretRange(
  market: Market,
  guarantee: Guarantee,
  engine: Engine,
  deadline: Deadline,
): RegretRange {
  const search = new WitnessSearch(market, guarantee.prices, engine, deadline);
  const bound = hasKnownCases(market) ? search.inKnownCases(guarantee.bound) : search.inIntervals(guarantee);
  return { bound, witness: search.worst };
}

class WitnessSearch {
  worst?: Found;

  constructor(
    private readonly market: Market,
    private readonly prices: Prices,
    private readonly engine: Engine,
    private readonly deadline: Deadline,
  ) {}

  /** Solves each case that may be the worst, and returns a bound on the regret. */
  inKnownCases(guaranteed: Ticks): Ticks {
    const { market, engine, deadline } = this;
    let bound = 0;
    for (const scenario of scenariosOf(market)) {
      const known = marketIn(market, scenario);
      let most = plainHindsightBound(known) - guaranteed;
      if (most > (this.worst?.regret ?? -Infinity) && !deadline.passed) {
        const { plan, bound: richest } = engine.hindsight(known, 'full', deadline.share(0.5));
        const found = plan && this.worstRun(plan, withGroups(known, plan.sales), RUN_WORK.known, scenario);
        most = Math.min(most, richest - Math.max(guaranteed, found?.guaranteed ?? -Infinity));
      }
      bound = Math.max(bound, most);
    }
    return bound;
  }

  /** Alternates from the richest hindsight and from our worst run, and returns a bound on the regret. */
  inIntervals({ run, bound: guaranteed }: Guarantee): Ticks {
    const { market, engine, deadline } = this;
    const richest = engine.hindsight(market, 'full', deadline.share(0.5));
    this.alternate(richest.plan);
    this.alternate(this.planFor(emptyWitness(market, run).arrivals));
    return Math.min(richest.bound, plainHindsightBound(market)) - guaranteed;
  }

  private alternate(first: HindsightPlan | undefined): void {
    for (let plan = first, round = 1, last = -Infinity; plan; round++) {
      const [least, greatest] = [this.against(plan, 'least'), this.against(plan, 'greatest')];
      const { regret, arrivals } = least.regret >= greatest.regret ? least : greatest;
      plan = regret > last && round < ROUNDS ? this.planFor(arrivals) : undefined;
      last = regret;
    }
  }

  /** Our worst run among values that keep the plan envy-free. */
  private against(plan: HindsightPlan, end: 'least' | 'greatest'): Found {
    const narrowed = withGroups(this.market, plan.sales);
    const list = listOf(plan.prices);
    const ifPassed = pricesIfPassed(this.market, list, unitsOf(this.market, plan.sales));
    plan.sales.forEach(({ items }, group) => {
      const prices = ifPassed.slice();
      for (const item of items) prices[item] = list[item];
      keepChoice(rangesOf(narrowed, group), prices, items, narrowed.buyers[group].demand, end);
    });
    return this.worstRun(plan, narrowed, RUN_WORK.narrowed);
  }

  /** Hindsight's plan at the values of some arrivals, with people who take the same joined again. */
  private planFor(arrivals: readonly WorstArrival[]): HindsightPlan | undefined {
    if (this.deadline.passed) return undefined;
    const grouped = withGroups(this.market, arrivals);
    const known = { ...grouped, high: grouped.low };
    arrivals.forEach(({ raised }, group) =>
      raised.forEach(([item, value]) => (rangesOf(known, group).low[item] = value)),
    );
    const { plan } = this.engine.hindsight(known, 'quick', this.deadline.share(0.3));
    if (!plan) return undefined;
    const sales = plan.sales.map((sale) => ({ ...sale, buyer: arrivals[sale.buyer].buyer }));
    this.worstRun({ ...plan, sales }, withGroups(known, plan.sales), RUN_WORK.narrowed);
    const joined = new Map<string, Arrival>();
    for (const { buyer, count = 1, items } of sales) {
      const key = [buyer, ...items].join();
      joined.set(key, { buyer, items, count: count + (joined.get(key)?.count ?? 0) });
    }
    return { ...plan, sales: [...joined.values()] };
  }

  /** `groups` has a buyer for each sale of the plan, with values at which they keep to it. */
  private worstRun(plan: HindsightPlan, groups: Market, work: number, scenario?: number): Found {
    const base = marketIn(this.market, scenario);
    const { run, bound } = this.engine.judge(groups, this.prices, new Budget(work, this.deadline));
    const arrivals = run.arrivals.map(({ buyer: group, count, items }): WorstArrival => {
      const { buyer, items: hindsight } = plan.sales[group];
      const raised = raisedValues(rangesOf(groups, group), items, rangesOf(base, buyer).low);
      return count === undefined
        ? { buyer, items, hindsight, raised }
        : { buyer, count, items, hindsight, raised };
    });
    const regret = totalOf(marginsAt(costsOf(base), plan.prices), plan.sales) - run.profit;
    const found = { scenario, prices: plan.prices, arrivals, regret, guaranteed: bound };
    if (regret > (this.worst?.regret ?? -Infinity)) this.worst = found;
    return found;
  }
}

function withGroups(market: Market, groups: readonly Arrival[]): Market {
  return withBuyers(
    market,
    groups.map(({ buyer }) => buyer),
    groups.map(({ count = 1 }) => count),
  );
}
