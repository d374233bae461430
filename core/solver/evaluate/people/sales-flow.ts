import type { Ticks } from '../../../market/amount';
import type { Budget } from '../../support/budget';
import { Holdings, zeros } from './holdings';

/**
 * The cheapest sales that are consistent with the items' fates. The cost of a sale depends on the item
 * alone, so moving buyers along alternating paths finds the minimum, starting from the last one found.
 * A figure means nothing if the budget ran out while it was computed.
 */
export class SalesFlow extends Holdings {
  readonly byFallingMargin: readonly number[] = this.items.toSorted(
    (a, b) => this.offer.margin[b] - this.offer.margin[a],
  );
  private readonly seenAt = zeros(this.offer.price.length);
  private readonly cameFrom = zeros(this.offer.price.length);
  private readonly mover = zeros(this.offer.price.length);
  private readonly queue = zeros(this.items.length);
  private stamp = 0;

  /** The least profit with these fates; infinite if they are impossible. */
  leastProfit(budget: Budget): Ticks {
    const profit = this.fit(budget) ? this.cheapen(budget) : Infinity;
    this.charge(budget);
    return profit;
  }

  /** The fewest copies of `item` that sell with these fates; infinite if they are impossible. */
  leastSales(item: number, budget: Budget): number {
    const possible = this.fit(budget);
    while (possible && this.shed(item, Infinity, budget));
    this.charge(budget);
    return possible ? this.holders[item].length : Infinity;
  }

  /** Brings the bundles up to date, and moves buyers off oversold items. False if that cannot be done. */
  private fit(budget: Budget): boolean {
    const { stale, crowded } = this;
    for (let buyer = stale.pop(); buyer !== undefined; buyer = stale.pop()) {
      this.refill(buyer);
      if (this.overspent(budget)) return false;
    }
    if (this.starved.size > 0) return false;
    this.stamp++;
    while (crowded.length > 0) {
      const item = crowded[crowded.length - 1];
      if (this.holders[item].length <= this.capacity[item]) crowded.pop();
      else if (!this.shed(item, Infinity, budget)) return false;
    }
    return true;
  }

  private cheapen(budget: Budget): Ticks {
    // What a failed search has seen leads to nothing cheaper, so the searches that follow may skip it.
    for (const item of this.byFallingMargin) {
      const cost = this.costOf(item);
      while (cost > 0 && this.shed(item, cost, budget));
    }
    this.steps += 2 * this.items.length;
    let profit = 0;
    for (const item of this.items) {
      const sold = this.fates[item] === 'sold-out' ? this.capacity[item] : this.holders[item].length;
      profit += sold * this.offer.margin[item];
    }
    return profit;
  }

  /** An item that sells out is paid for in full, so one more sale of it costs nothing. */
  private costOf(item: number): Ticks {
    return this.fates[item] === 'sold-out' ? 0 : this.offer.margin[item];
  }

  /** Moves one sale from `source` to an item with room that costs less than `limit`, by a chain of swaps. */
  private shed(source: number, limit: Ticks, budget: Budget): boolean {
    const { holders, seenAt, queue, stamp } = this;
    if (holders[source].length === 0 || seenAt[source] === stamp) return false;
    seenAt[source] = stamp;
    queue[0] = source;
    for (let head = 0, tail = 1; head < tail && !this.overspent(budget); head++) {
      const item = queue[head];
      for (const buyer of holders[item]) {
        this.steps += 4;
        if (this.mustHold(buyer, item)) continue;
        const options = this.offer.possibleItems[buyer];
        const reach = this.reach[buyer];
        const several = this.bundles[buyer].length > 1;
        if (several) this.mark(this.bundles[buyer]);
        this.steps += reach;
        for (let rank = 0; rank < reach; rank++) {
          const next = options[rank];
          if (seenAt[next] === stamp || (several && this.isMarked(next))) continue;
          seenAt[next] = stamp;
          this.cameFrom[next] = item;
          this.mover[next] = buyer;
          queue[tail++] = next;
          if (holders[next].length >= this.capacity[next] || this.costOf(next) >= limit) continue;
          for (let to = next; to !== source; to = this.cameFrom[to]) {
            this.release(this.mover[to], this.cameFrom[to]);
            this.hold(this.mover[to], to);
          }
          while (tail > 0) seenAt[queue[--tail]] = 0;
          return true;
        }
      }
    }
    return false;
  }

  /** Consults the budget only now and then, since this is the innermost loop. */
  private overspent(budget: Budget): boolean {
    if (this.steps < 50_000) return false;
    if (budget.exhausted) return true;
    this.charge(budget);
    return false;
  }

  private charge(budget: Budget): void {
    budget.spend(this.steps + 10);
    this.steps = 0;
  }
}
