import type { Ticks } from '../../../market/amount';
import type { PriceList } from '../../model/allowed-prices';
import type { Budget } from '../../support/budget';
import type { Line } from '../objective';
import type { Payoff } from './payoff';
import type { Part } from './payoff-along';
import { bundlesValue, paidBy } from './payoff-at';

/** Values a sparse payoff at one price list after another. Only those who list a changed price are asked again. */
export class PayoffTracker {
  private readonly buyersOf: number[][];
  private readonly prices: PriceList;
  /** What each buyer pays at those prices, the sum of what is finite, and how many buyers have no option. */
  private readonly paid: Float64Array;
  private sum = 0;
  private stranded = 0;
  /** The last search for buyers in which each turned up. */
  private readonly seen: Float64Array;
  private searches = 0;

  constructor(private readonly payoff: Payoff) {
    const { count, row, rival, allowed } = payoff;
    this.buyersOf = Array.from({ length: allowed.size }, () => []);
    for (let buyer = 0; buyer < count.length; buyer++) {
      for (let at = row[buyer]; at < row[buyer + 1]; at++) this.buyersOf[rival[at]].push(buyer);
    }
    this.prices = new Float64Array(allowed.size).fill(NaN);
    [this.paid, this.seen] = [new Float64Array(count.length), new Float64Array(count.length)];
  }

  at(prices: PriceList, budget: Budget): Ticks {
    const { payoff, paid } = this;
    const changed: number[] = [];
    for (let item = 0; item < prices.length; item++)
      if (prices[item] !== this.prices[item]) changed.push(item);
    this.prices.set(prices);
    let work = prices.length;
    for (const buyer of this.buyersOfAny(changed)) {
      this.tally(buyer, -1);
      paid[buyer] = paidBy(payoff, buyer, prices);
      this.tally(buyer, 1);
      work += 10 + 2 * (payoff.start[buyer + 1] - payoff.start[buyer]);
    }
    budget.spend(work);
    return this.stranded > 0 ? -Infinity : payoff.constant + this.sum + bundlesValue(payoff, prices, budget);
  }

  partOn({ prices, group }: Line, budget: Budget): Part {
    const buyers = this.buyersOfAny(group);
    this.at(prices, budget);
    for (const buyer of buyers) this.tally(buyer, -1);
    const rest = this.stranded > 0 ? -Infinity : this.payoff.constant + this.sum;
    for (const buyer of buyers) this.tally(buyer, 1);
    return { buyers, rest };
  }

  private tally(buyer: number, sign: 1 | -1): void {
    if (this.paid[buyer] === -Infinity) this.stranded += sign;
    else this.sum += sign * this.paid[buyer];
  }

  private buyersOfAny(items: readonly number[]): number[] {
    const buyers: number[] = [];
    const search = ++this.searches;
    for (const item of items) {
      for (const buyer of this.buyersOf[item]) {
        if (this.seen[buyer] !== search) buyers.push(buyer);
        this.seen[buyer] = search;
      }
    }
    return buyers;
  }
}
