import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Random } from '../../../market/random';
import type { Run } from '../../evaluate/run';
import type { Budget } from '../../support/budget';
import { ScarceItems, type Leftovers } from '../../evaluate/people/scarce-items';
import { guessLeftovers } from '../../evaluate/people/guess-leftovers';
import type { PostedPrices } from '../../evaluate/people/posted-prices';
import { SalesFlow } from '../../evaluate/people/sales-flow';

/** Sets of leftovers remembered for each scenario. */
const MEMORY = 1000;
/** Rounds of local search in an attack; few items need fewer. */
const MOST_ROUNDS = 7;

/** The worst end of the sale that the adversary knows. */
export interface Attack extends Leftovers {
  readonly flow: SalesFlow;
}

/** Estimates guarantees quickly, from above, by recalling and varying the leftovers that hurt before. */
export class Adversary {
  /** For each scenario, the most recently useful first. */
  private readonly memory = new Map<number | undefined, (readonly number[])[]>();

  constructor(private readonly random: Random) {}

  /** Stops as soon as it finds a profit below `floor`. `raised` is an item whose price has just risen. */
  attack(offers: readonly PostedPrices[], floor: Ticks, budget: Budget, raised?: number): Attack {
    let worst = this.attackOne(offers[0], floor, budget, raised);
    for (let index = 1; index < offers.length && worst.profit >= floor; index++) {
      const next = this.attackOne(offers[index], floor, budget, raised);
      if (next.profit < worst.profit) worst = next;
    }
    return worst;
  }

  learn(market: Market, run: Run): void {
    const stock = market.items.map((item) => item.stock);
    for (const { items } of run.arrivals) for (const item of items) stock[item]--;
    this.remember(
      run.scenario,
      [...stock.keys()].filter((item) => stock[item] > 0),
    );
  }

  private attackOne(offer: PostedPrices, floor: Ticks, budget: Budget, raised?: number): Attack {
    const items = [...offer.price.keys()].filter((item) => offer.possibleBuyers[item].length > 0);
    const buyers = [...offer.possibleItems.keys()];
    budget.spend(100 * (offer.price.length + buyers.length));
    const flow = new SalesFlow(offer, items);
    const scarce = new ScarceItems(flow, { items, buyers }, budget);
    const indexOf = new Array<number>(offer.price.length).fill(-1);
    scarce.items.forEach((item, index) => (indexOf[item] = index));
    const forced = scarce.forcedSets(2);

    let worst: Leftovers = { items: [], profit: scarce.soldOutProfit };
    let mostSales = Infinity;
    let source: readonly number[] | undefined;
    const memory = this.memory.get(offer.scenario) ?? [];
    for (const remembered of memory) {
      let [loss, sales] = [0, 0];
      for (const item of remembered) {
        if (indexOf[item] < 0) continue;
        sales = scarce.force(forced, loss === 0 ? 0 : 1, 1, indexOf[item]);
        loss += scarce.losses[indexOf[item]];
      }
      budget.spend(remembered.length * (scarce.words + 2));
      if (sales > mostSales || scarce.soldOutProfit - loss >= worst.profit) continue;
      const left = remembered.filter((item) => indexOf[item] >= 0);
      flow.leaveOnly(left);
      const profit = flow.leastProfit(budget);
      if (profit >= worst.profit) continue;
      [worst, source, mostSales] = [{ items: left, profit }, remembered, scarce.mostSalesBelow(profit)];
      if (profit < floor) break;
    }
    if (source) memory.unshift(...memory.splice(memory.indexOf(source), 1));
    if (worst.profit >= floor) {
      // A new flaw leaves the item whose price rose.
      const suspect = raised !== undefined && indexOf[raised] >= 0 ? raised : undefined;
      const start =
        suspect === undefined || worst.items.includes(suspect)
          ? worst
          : { items: [suspect], profit: Infinity };
      const rounds = Math.min(MOST_ROUNDS, scarce.items.length / 7);
      const guess = guessLeftovers(scarce, start, rounds, this.random, budget, suspect);
      if (guess.profit < worst.profit) this.remember(offer.scenario, (worst = guess).items);
    }
    return { ...worst, flow };
  }

  private remember(scenario: number | undefined, items: readonly number[]): void {
    const memory = this.memory.get(scenario) ?? [];
    if (memory.unshift(items) > MEMORY) memory.pop();
    this.memory.set(scenario, memory);
  }
}
