import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { AllowedPrices, PriceList } from '../../model/allowed-prices';
import { PriceIncumbent } from '../price-incumbent';
import { PriceSearch } from '../price-search';
import type { Budget } from '../../support/budget';
import { finish } from '../../support/steps';
import { Cuts } from './cuts';
import type { Effort, Regret, RegretSearch } from './regret-search';

/** Cuts that cannot follow our prices are made at lower ones too: by a share that halves, and starts anew. */
const UNDERCUT = { first: 1 / 8, halvings: 8 };
/** Such cuts may never close the gap, so there are at most this many. */
const MOST_LAGGING_CUTS = 80;

/** Work for bounding leaders on the way, as a share of the work between them. */
const CHECKPOINT_SHARE = 0.4;

/**
 * Cut generation for the prices of least regret. Each hindsight price list gives a lower bound on the regret of
 * all prices. The master searches our prices against these cuts, and whenever it finds better ones, a search
 * for their worst case adds the next cut without restarting it.
 */
export class LeastRegret {
  private readonly cuts: Cuts;
  private readonly master: PriceSearch;
  /** Whether the tree is at work, and regrets have been provable. A wrong estimate would then waste its proof. */
  private careful = false;
  private checked?: PriceList;
  private nextCheckpoint: number;

  /** `best` is always the prices with the least proven regret, and `onBest` hears of each change. */
  constructor(
    market: Market,
    private readonly allowed: AllowedPrices,
    private readonly regrets: RegretSearch,
    public best: Regret,
    private readonly budget: Budget,
    private readonly onBest: (regret: Regret) => void,
  ) {
    this.nextCheckpoint = budget.spent / CHECKPOINT_SHARE;
    this.cuts = new Cuts(market, allowed, best);
    const refine = (prices: PriceList): void => this.refine(prices);
    this.master = new PriceSearch(
      allowed,
      new PriceIncumbent(this.cuts, best.prices, budget, { keepTies: true, refine }),
    );
    this.master.incumbent.tighten(0);
  }

  /** Proven: no prices have less regret. */
  get lowerBound(): Ticks {
    return Math.max(0, -this.master.incumbent.bound);
  }

  /** Returns the price lists that tie against the cuts in the end. */
  search(effort: Exclude<Effort, 'estimate'>): readonly PriceList[] {
    const { master, budget } = this;
    const { incumbent } = master;
    // A cut can undo the last climb, so climbing goes on until it brings none.
    for (let known = 0; known < this.cuts.count && !budget.exhausted;) {
      known = this.cuts.count;
      finish(master.begin([incumbent.best]), () => this.checkpoint());
    }
    for (let searched = false; ; searched = true) {
      const leader = incumbent.best;
      const regret = this.offer(leader, effort);
      const worse = this.addCut(regret);
      if (worse) incumbent.revalue(this.best.prices);
      this.careful = regret.found === regret.bound;
      if (effort !== 'prove' || budget.exhausted || (searched && !(worse && this.careful))) break;
      finish(master.finish(false), () => this.checkpoint());
      if (incumbent.best === leader) break;
    }
    return incumbent.ties;
  }

  /** Bounds the regret of some prices, and takes them unless the best so far are proven to have less. */
  offer(prices: PriceList, effort: Effort): Regret {
    const regret = finish(this.regrets.search(prices, effort));
    if (regret.bound <= this.best.bound) this.onBest((this.best = regret));
    return regret;
  }

  /** Now and then bounds the leader's regret, so that a run that is stopped has more to show than its start. */
  private checkpoint(): void {
    const { budget } = this;
    const { best: prices, value } = this.master.incumbent;
    if (budget.spent < this.nextCheckpoint || prices === this.checked || -value >= this.best.found) return;
    const before = budget.spent;
    this.checked = prices;
    this.offer(prices, 'bound');
    this.nextCheckpoint = budget.spent + (budget.spent - before) / CHECKPOINT_SHARE;
  }

  private refine(prices: PriceList): void {
    const { cuts, regrets, allowed } = this;
    const estimate = finish(regrets.search(prices, 'estimate'));
    const leads = -estimate.found > this.master.incumbent.value;
    const regret = this.careful && leads ? this.offer(prices, 'prove') : estimate;
    if (!this.addCut(regret) || !cuts.lagging) return;
    const share = 1 - UNDERCUT.first / 2 ** ((cuts.count >> 1) % UNDERCUT.halvings);
    this.addCut(finish(regrets.search(allowed.nearest(prices.map((price) => price * share)), 'estimate')));
  }

  /** True if the cuts so far understated this regret. */
  private addCut(regret: Regret): boolean {
    const { cuts } = this;
    const understated = -cuts.valueAt(regret.prices, this.budget) < regret.found;
    const room = !cuts.lagging || cuts.count < MOST_LAGGING_CUTS;
    if (understated && room) cuts.add(regret);
    return understated && room;
  }
}
