import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import { outcomeAt } from '../../evaluate/independent';
import { isCatalogue } from '../payoffs/catalogue-of';
import { LeastPayoff } from '../payoffs/least-payoff';
import { envyFreeObjective } from '../payoffs/objectives';
import { type AllowedPrices, marginsAt, type PriceList } from '../../model/allowed-prices';
import { hasKnownCases, marketIn, scenariosOf, valuesIn } from '../../model/scenarios';
import { PriceIncumbent } from '../price-incumbent';
import { PriceSearch } from '../price-search';
import { startingPrices } from '../starts';
import type { Budget } from '../../support/budget';
import { type Choices, regretPayoff, sumOf, worstChoices } from './regret-payoffs';

/** Earlier hindsight prices that a new search climbs from. */
const REMEMBERED_STARTS = 3;

/** What is known of the regret of some prices. */
export interface Regret {
  readonly prices: PriceList;
  /** The regret in the scenario below, and a proven bound on the worst. */
  readonly found: Ticks;
  readonly bound: Ticks;
  readonly hindsight: PriceList;
  readonly scenario?: number;
  /** One for each buyer. */
  readonly choices: readonly Choices[];
}

/** The search for hindsight's prices in one listed scenario, or within the intervals. */
interface Case {
  readonly scenario?: number;
  readonly search: PriceSearch;
  /** What our prices earn in the case, unless the search counts that itself. */
  readonly earned: (ours: PriceList) => Ticks;
  stage: number;
}

/** Local search alone, then a few quick passes of the tree, then a proof if that is within reach. */
const STAGES = { estimate: 1, bound: 2, prove: 3 };
export type Effort = keyof typeof STAGES;

/** Finds the regret of posted prices where nothing sells out, by a search over hindsight's prices. */
export class RegretSearch {
  /** Where each case fixes every value, hindsight is the same whatever our prices are. */
  private knownCases?: readonly Case[];
  /** With intervals, the case of the prices last asked about. */
  private last?: { readonly key: string; readonly cases: readonly Case[] };
  private byCells?: boolean;
  private readonly remembered: PriceList[] = [];

  /** A `rough` search only climbs, and from fewer starts. */
  constructor(
    private readonly market: Market,
    private readonly allowed: AllowedPrices,
    private readonly budget: Budget,
    private readonly rough = false,
  ) {}

  *search(ours: PriceList, effort: Effort): Generator<void, Regret> {
    const cases = this.casesOf(ours).map((each) => ({ each, earned: each.earned(ours) }));
    const boundOf = ({ each, earned }: (typeof cases)[number]): Ticks => each.search.incumbent.bound - earned;
    const foundOf = ({ each, earned }: (typeof cases)[number]): Ticks => each.search.incumbent.value - earned;
    let worst = cases.reduce((most, next) => (foundOf(next) > foundOf(most) ? next : most));
    for (const stage of new Set([STAGES.estimate, STAGES[effort]])) {
      for (const next of cases.toSorted((a, b) => boundOf(b) - boundOf(a))) {
        const { each } = next;
        if (each.stage >= stage || boundOf(next) <= foundOf(worst) || this.budget.exhausted) continue;
        if (each.stage === 0) yield* each.search[this.rough ? 'climb' : 'begin'](this.startsFor(each, ours));
        if (stage > STAGES.estimate)
          yield* stage === STAGES.bound ? each.search.tighten() : each.search.finish(true);
        each.stage = stage;
        if (foundOf(next) > foundOf(worst)) worst = next;
      }
    }
    const { scenario, search } = worst.each;
    const hindsight = search.incumbent.best;
    if (this.remembered.unshift(hindsight) > 4 * REMEMBERED_STARTS) this.remembered.pop();
    const choices = worstChoices(marketIn(this.market, scenario), this.allowed, ours, hindsight);
    const [ourMargins, theirMargins] = [ours, hindsight].map((prices) =>
      marginsAt(this.allowed.costs, prices),
    );
    const found = this.market.buyers.reduce((sum, { count = 1 }, buyer) => {
      return (
        sum +
        count * (sumOf(theirMargins, choices[buyer].hindsight) - sumOf(ourMargins, choices[buyer].items))
      );
    }, 0);
    const bound = cases.reduce((most, next) => Math.max(most, boundOf(next)), 0);
    return { prices: ours, found: Math.max(0, found), bound, hindsight, scenario, choices };
  }

  private casesOf(ours: PriceList): readonly Case[] {
    const { market, allowed, budget } = this;
    const searchOf = (objective: LeastPayoff): PriceSearch =>
      new PriceSearch(allowed, new PriceIncumbent(objective, allowed.nearest(ours), budget));
    if (this.knownCases || hasKnownCases(market)) {
      return (this.knownCases ??= scenariosOf(market).map((scenario) => {
        const { low } = valuesIn(market, scenario);
        const search = searchOf(envyFreeObjective(market, allowed, [{ own: low, other: low }]));
        return { scenario, search, earned: (prices) => this.earnedIn(scenario, prices), stage: 0 };
      }));
    }
    if (this.last?.key !== ours.join()) {
      const search = searchOf(
        new LeastPayoff(
          allowed,
          [regretPayoff(market, allowed, ours)],
          (this.byCells ??= isCatalogue(market, allowed)),
        ),
      );
      this.last = { key: ours.join(), cases: [{ search, earned: () => 0, stage: 0 }] };
    }
    return this.last.cases;
  }

  private earnedIn(scenario: number | undefined, ours: PriceList): Ticks {
    const prices = this.market.items.map((_, item) => (ours[item] < Infinity ? ours[item] : null));
    this.budget.spend(10 * this.market.low.length);
    return outcomeAt(marketIn(this.market, scenario), prices).profit;
  }

  private startsFor({ scenario, search }: Case, ours: PriceList): PriceList[] {
    const { objective } = search.incumbent;
    const ranked = this.remembered.map((prices) => ({
      prices,
      value: objective.valueAt(prices, this.budget),
    }));
    const best = ranked.sort((a, b) => b.value - a.value).slice(0, this.rough ? 1 : REMEMBERED_STARTS);
    const fresh = best.length > 0 ? [] : startingPrices(marketIn(this.market, scenario), this.allowed);
    return [this.allowed.nearest(ours), ...best.map(({ prices }) => prices), ...fresh];
  }
}
