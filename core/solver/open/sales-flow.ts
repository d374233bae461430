import type { Ticks } from '../../market/amount';
import type { Budget } from './budget';
import type { Offer } from './offer';

/** How an item ends the sale: with stock left, sold out, or either. */
export type Fate = 'left' | 'sold-out' | 'undecided';

/**
 * The cheapest sales that are consistent with the items' fates, whatever the order of arrival. A buyer who
 * can surely afford an item with stock left holds it, or is full of items that might be as good. The cost
 * of a sale depends on the item alone, so moving buyers along alternating paths finds the minimum.
 *
 * Every buyer holds a valid bundle at all times; items may be oversold until `leastRevenue` is called.
 * A figure means nothing if the budget ran out while it was computed.
 */
export class SalesFlow {
  readonly holders: number[][];
  readonly bundles: number[][];
  private readonly fates: Fate[];
  private readonly capacity: number[];
  /** The price, or 0 for an item that is paid for in full because it sells out. */
  private readonly cost: number[];
  /** How many of a buyer's `possibleItems` they may hold. */
  private readonly reach: number[];
  /** A change to an item of less surplus than this does not affect the buyer. */
  private readonly indifference: number[];
  /** Buyers with too few such items. */
  private readonly starved = new Set<number>();
  /** Includes every item that is oversold. */
  private readonly crowded: number[] = [];
  readonly byFallingPrice: readonly number[];
  private readonly seenAt: number[];
  private readonly cameFrom: number[];
  private readonly mover: number[];
  private readonly queue: number[];
  private stamp = 0;
  private steps = 0;

  /** `items` must include all that their buyers might afford. They start sold out, unless they are ample. */
  constructor(
    readonly offer: Offer,
    readonly items: readonly number[],
  ) {
    const { market, price } = offer;
    const zeros = (length = price.length): number[] => new Array<number>(length).fill(0);
    this.holders = new Array<number[]>(price.length);
    this.bundles = new Array<number[]>(market.buyers.length);
    this.fates = new Array<Fate>(price.length).fill('sold-out');
    [this.capacity, this.cost, this.reach] = [zeros(), zeros(), zeros(market.buyers.length)];
    [this.seenAt, this.cameFrom, this.mover, this.queue] = [zeros(), zeros(), zeros(), zeros()];
    this.indifference = zeros(market.buyers.length);
    this.byFallingPrice = items.toSorted((a, b) => price[b] - price[a]);
    for (const item of items) {
      this.holders[item] = [];
      this.capacity[item] = market.items[item].stock;
      for (const buyer of offer.possibleBuyers[item]) this.bundles[buyer] ??= [];
    }
    for (const item of items) if (offer.isAmple(item)) this.setFate(item, 'left');
  }

  setFate(item: number, fate: Fate): void {
    const before = this.fates[item];
    if (fate === before) return;
    this.fates[item] = fate;
    this.capacity[item] = this.offer.market.items[item].stock - (fate === 'left' ? 1 : 0);
    this.cost[item] = fate === 'sold-out' ? 0 : this.offer.price[item];
    if (fate !== 'left' && before !== 'left') return;
    if (this.holders[item].length > this.capacity[item]) this.crowded.push(item);
    const buyers = this.offer.sureBuyers[item];
    this.steps += buyers.length;
    for (const buyer of buyers) {
      if (this.offer.lowSurplus(buyer, item) >= this.indifference[buyer]) this.refill(buyer);
    }
  }

  /** Leaves stock of `left`, and sells out every other item that can sell out. */
  leaveOnly(left: readonly number[]): void {
    const stamp = ++this.stamp;
    this.steps += this.items.length;
    for (const item of left) this.seenAt[item] = stamp;
    for (const item of this.items) {
      if (this.seenAt[item] !== stamp && !this.offer.isAmple(item)) this.setFate(item, 'sold-out');
    }
    for (const item of this.items) if (this.seenAt[item] === stamp) this.setFate(item, 'left');
  }

  /** The least revenue with these fates; infinite if they are impossible. */
  leastRevenue(budget: Budget): Ticks {
    const revenue = this.fit(budget) ? this.cheapen(budget) : Infinity;
    this.charge(budget);
    return revenue;
  }

  /** A lower bound on the copies of `item` that sell with these fates; infinite if they are impossible. */
  leastSales(item: number, budget: Budget): number {
    const possible = this.fit(budget);
    while (possible && this.shed(item, Infinity, budget));
    this.charge(budget);
    return possible ? this.holders[item].length : Infinity;
  }

  private charge(budget: Budget): void {
    budget.spend(this.steps + 10);
    this.steps = 0;
  }

  /** Moves buyers off oversold items. False if that cannot be done. */
  private fit(budget: Budget): boolean {
    if (this.starved.size > 0) return false;
    this.stamp++;
    for (const { crowded } = this; crowded.length > 0;) {
      const item = crowded[crowded.length - 1];
      if (this.holders[item].length <= this.capacity[item]) crowded.pop();
      else if (!this.shed(item, Infinity, budget)) return false;
    }
    return true;
  }

  private cheapen(budget: Budget): Ticks {
    // What a failed search has seen leads to nothing cheaper, so the searches that follow may skip it.
    for (const item of this.byFallingPrice)
      while (this.cost[item] > 0 && this.shed(item, this.cost[item], budget));
    this.steps += 2 * this.items.length;
    let revenue = 0;
    for (const item of this.items) {
      const sold = this.fates[item] === 'sold-out' ? this.capacity[item] : this.holders[item].length;
      revenue += sold * this.offer.price[item];
    }
    return revenue;
  }

  /** Moves one sale from `source` to an item with room that costs less than `limit`, by a chain of swaps. */
  private shed(source: number, limit: Ticks, budget: Budget): boolean {
    const { holders, seenAt, queue, stamp, offer } = this;
    if (holders[source].length === 0 || seenAt[source] === stamp) return false;
    if (this.steps > 100_000) this.charge(budget);
    if (budget.exhausted) return false;
    seenAt[source] = stamp;
    queue[0] = source;
    for (let head = 0, tail = 1; head < tail; head++) {
      const item = queue[head];
      for (const buyer of holders[item]) {
        const bundle = this.bundles[buyer];
        if (this.fates[item] === 'left' && this.mustHold(buyer, item)) continue;
        const options = offer.possibleItems[buyer];
        const reach = this.reach[buyer];
        this.steps += reach + 4;
        for (let rank = 0; rank < reach; rank++) {
          const next = options[rank];
          if (seenAt[next] === stamp || (bundle.length > 1 && bundle.includes(next))) continue;
          seenAt[next] = stamp;
          this.cameFrom[next] = item;
          this.mover[next] = buyer;
          queue[tail++] = next;
          if (holders[next].length >= this.capacity[next] || this.cost[next] >= limit) continue;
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

  /** Whether too few other items might be as good for the buyer to pass over `item` while it is in stock. */
  private mustHold(buyer: number, item: number): boolean {
    const options = this.offer.possibleItems[buyer];
    const { demand } = this.offer.market.buyers[buyer];
    const rival = demand < options.length ? this.offer.highSurplus(buyer, options[demand]) : -1;
    return this.offer.lowSurplus(buyer, item) > rival;
  }

  /** Gives a buyer a bundle that the items with stock left allow, keeping what can be kept. */
  private refill(buyer: number): void {
    const { offer, fates } = this;
    const { demand } = offer.market.buyers[buyer];
    const sure = offer.sureItems[buyer];
    const options = offer.possibleItems[buyer];
    const bundle = this.bundles[buyer];
    let need = 0;
    let threshold = Infinity;
    for (let rank = 0; rank < sure.length && need < demand; rank++) {
      const item = sure[rank];
      if (fates[item] !== 'left') continue;
      threshold = offer.lowSurplus(buyer, item);
      if (demand > 1 && this.mustHold(buyer, item) && !bundle.includes(item)) this.hold(buyer, item);
      // The only copy of an item cannot be both held and left, so the buyer is full.
      need = this.capacity[item] === 0 ? demand : need + 1;
    }
    this.indifference[buyer] = need === demand ? threshold : 0;
    let reach = 0;
    while (reach < options.length && offer.highSurplus(buyer, options[reach]) >= threshold) reach++;
    this.reach[buyer] = reach;
    this.steps += 12 + reach + (sure.length >> 1) + bundle.length * bundle.length;
    if (reach < need) this.starved.add(buyer);
    else if (this.starved.size > 0) this.starved.delete(buyer);

    for (let index = bundle.length - 1; index >= 0; index--) {
      const item = bundle[index];
      const spare = bundle.length > need && !(this.fates[item] === 'left' && this.mustHold(buyer, item));
      if (spare || offer.highSurplus(buyer, item) < threshold) this.release(buyer, item);
    }
    for (let rank = 0; rank < 2 * reach && bundle.length < need; rank++) {
      const item = options[rank < reach ? rank : rank - reach];
      const hasRoom = this.holders[item].length < this.capacity[item];
      if ((hasRoom || rank >= reach) && !bundle.includes(item)) this.hold(buyer, item);
    }
  }

  private hold(buyer: number, item: number): void {
    this.bundles[buyer].push(item);
    if (this.holders[item].push(buyer) === this.capacity[item] + 1) this.crowded.push(item);
  }

  private release(buyer: number, item: number): void {
    remove(this.bundles[buyer], item);
    remove(this.holders[item], buyer);
    this.steps += 8;
  }
}

function remove(list: number[], entry: number): void {
  let index = list.length - 1;
  while (list[index] !== entry) index--;
  list[index] = list[list.length - 1];
  list.pop();
}
