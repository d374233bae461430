import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Arrival, WorstArrival } from '../../../market/result';
import { costsOf, listOf, marginsAt } from '../../model/allowed-prices';
import { withBuyers } from '../../model/groups';
import { keepChoice, raisedValues, rangesOf } from '../../model/ranges';
import { hasKnownCases, marketIn, scenariosOf } from '../../model/scenarios';
import { Budget } from '../../support/budget';
import type { Deadline } from '../../support/deadline';
import type { Guarantee } from '../guarantee/guarantee';
import { emptyWitness, plainHindsightBound, totalOf, type Witness } from '../result/witness';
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
}

/** Brackets the regret of prices where stock is limited. With listed scenarios or known values it may be exact. */
export function regretRange(
  market: Market,
  guarantee: Guarantee,
  engine: Engine,
  deadline: Deadline,
): RegretRange {
  const { prices } = guarantee;
  let worst: Found | undefined;
  const note = (found: Found): Found => {
    if (found.regret > (worst?.regret ?? 0)) worst = found;
    return found;
  };
  const against = (
    scenario: number | undefined,
    plan: HindsightPlan,
    end: 'least' | 'greatest',
    work: number,
  ): Found & { guaranteed: Ticks } => {
    const base = marketIn(market, scenario);
    const narrowed = narrowedTo(base, plan, end);
    const { run, bound } = engine.judge(narrowed, prices, new Budget(work, deadline));
    const arrivals = run.arrivals.map((arrival): WorstArrival => {
      const { buyer, items: hindsight } = plan.sales[arrival.buyer];
      return {
        ...arrival,
        buyer,
        hindsight,
        raised: raisedValues(rangesOf(narrowed, arrival.buyer), arrival.items, rangesOf(base, buyer).low),
      };
    });
    const regret = totalOf(marginsAt(costsOf(market), plan.prices), plan.sales) - run.profit;
    return { scenario, prices: plan.prices, arrivals, regret, guaranteed: bound };
  };

  if (hasKnownCases(market)) {
    let bound = 0;
    for (const scenario of scenariosOf(market)) {
      const known = marketIn(market, scenario);
      let most = plainHindsightBound(known) - guarantee.bound;
      if (most > (worst?.regret ?? 0) && !deadline.passed) {
        const { plan, bound: richest } = engine.hindsight(known, 'full', deadline.share(0.5));
        const found = plan && against(scenario, plan, 'least', RUN_WORK.known);
        if (found) note(found);
        most = Math.min(most, richest - Math.max(guarantee.bound, found?.guaranteed ?? -Infinity));
      }
      bound = Math.max(bound, most);
    }
    return { bound, witness: worst };
  }

  const richest = engine.hindsight(market, 'full', deadline.share(0.5));
  const answer = (arrivals: readonly WorstArrival[]): HindsightPlan | undefined =>
    deadline.passed ? undefined : planFor(market, arrivals, engine, deadline.share(0.3));
  const { arrivals: inWorstRun } = emptyWitness(market, guarantee.run);
  for (const first of [() => richest.plan, () => answer(inWorstRun)]) {
    for (let plan = first(), round = 1, last = -Infinity; plan; round++) {
      const [least, greatest] = [
        note(against(undefined, plan, 'least', RUN_WORK.narrowed)),
        note(against(undefined, plan, 'greatest', RUN_WORK.narrowed)),
      ];
      const { regret, arrivals } = least.regret >= greatest.regret ? least : greatest;
      plan = regret > last && round < ROUNDS ? answer(arrivals) : undefined;
      last = regret;
    }
  }
  return { bound: Math.min(richest.bound, plainHindsightBound(market)) - guarantee.bound, witness: worst };
}

/** A buyer for each sale of the plan, with just those values that keep the plan envy-free. */
function narrowedTo(market: Market, { prices, sales }: HindsightPlan, end: 'least' | 'greatest'): Market {
  const narrowed = withGroups(market, sales);
  const list = listOf(prices);
  sales.forEach(({ buyer, items }, group) =>
    keepChoice(rangesOf(narrowed, group), list, items, market.buyers[buyer].demand, end),
  );
  return narrowed;
}

/** Hindsight's plan at the values of some arrivals, with people who take the same joined again. */
function planFor(
  market: Market,
  arrivals: readonly WorstArrival[],
  engine: Engine,
  deadline: Deadline,
): HindsightPlan | undefined {
  const known = withGroups(market, arrivals);
  arrivals.forEach(({ raised }, group) =>
    raised.forEach(([item, value]) => (rangesOf(known, group).low[item] = value)),
  );
  const { plan } = engine.hindsight({ ...known, high: known.low }, 'quick', deadline);
  const joined = new Map<string, Arrival>();
  for (const { buyer: group, count = 1, items } of plan?.sales ?? []) {
    const { buyer } = arrivals[group];
    const key = [buyer, ...items].join();
    joined.set(key, { buyer, items, count: count + (joined.get(key)?.count ?? 0) });
  }
  return plan && { prices: plan.prices, sales: [...joined.values()] };
}

function withGroups(market: Market, groups: readonly Arrival[]): Market {
  return withBuyers(
    market,
    groups.map(({ buyer }) => buyer),
    groups.map(({ count = 1 }) => count),
  );
}
