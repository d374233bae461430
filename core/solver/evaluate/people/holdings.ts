import type { PostedPrices } from './posted-prices';

/** How an item ends the sale: with stock left, sold out, or either. */
type Fate = 'left' | 'sold-out' | 'undecided';

/**
 * What each buyer must hold, whatever the order of arrival, given the items' fates. A buyer who can surely
 * afford an item with stock left holds it, or is full of items that might be as good. Each buyer is
 * considered alone, so items may be oversold.
 */
export class Holdings {
  readonly holders: number[][];
  readonly bundles: number[][];
  protected readonly fates: Fate[];
  protected readonly capacity: number[];
  /** How many of a buyer's `possibleItems` they may hold. */
  protected readonly reach: number[];
  /** Buyers with too few such items. */
  protected readonly starved = new Set<number>();
  /** Includes every item that is oversold. */
  protected readonly crowded: number[] = [];
  /** Buyers whose bundles are out of date. */
  protected readonly stale: number[] = [];
  /** Work not yet charged to a budget. */
  protected steps = 0;
  /** The fate of an item of less surplus than this does not affect the buyer; infinite while stale. */
  private readonly indifference: number[];
  private readonly markedAt: number[];
  private marking = 0;

  /** `items` must include all that their buyers might afford. They start sold out, unless they are ample. */
  constructor(
    readonly offer: PostedPrices,
    readonly items: readonly number[],
  ) {
    const [itemCount, buyerCount] = [offer.price.length, offer.market.buyers.length];
    this.holders = new Array<number[]>(itemCount);
    this.bundles = new Array<number[]>(buyerCount);
    this.fates = new Array<Fate>(itemCount).fill('sold-out');
    [this.capacity, this.markedAt] = [zeros(itemCount), zeros(itemCount)];
    [this.reach, this.indifference] = [zeros(buyerCount), zeros(buyerCount)];
    for (const item of items) {
      this.holders[item] = [];
      this.capacity[item] = offer.market.items[item].stock;
      for (const buyer of offer.possibleBuyers[item]) this.bundles[buyer] ??= [];
      if (offer.neverSellsOut(item)) this.setFate(item, 'left');
    }
  }

  setFate(item: number, fate: Fate): void {
    const { offer, indifference } = this;
    const before = this.fates[item];
    this.fates[item] = fate;
    if ((fate === 'left') === (before === 'left')) return;
    this.capacity[item] += fate === 'left' ? -1 : 1;
    if (this.holders[item].length > this.capacity[item]) this.crowded.push(item);
    this.steps += offer.sureBuyers[item].length;
    for (const buyer of offer.sureBuyers[item]) {
      if (offer.lowSurplus(buyer, item) < indifference[buyer]) continue;
      indifference[buyer] = Infinity;
      this.stale.push(buyer);
    }
  }

  /** Leaves stock of `left`, and gives every other item that can sell out the fate `others`. */
  leaveOnly(left: readonly number[], others: Fate = 'sold-out'): void {
    this.mark(left);
    this.steps += this.items.length;
    for (const item of this.items) {
      this.setFate(item, this.isMarked(item) || this.offer.neverSellsOut(item) ? 'left' : others);
    }
  }

  /** Gives a buyer a bundle that the items with stock left allow, keeping what can be kept. */
  protected refill(buyer: number): void {
    const { offer, fates } = this;
    const { demand } = offer.market.buyers[buyer];
    const sure = offer.sureItems[buyer];
    const options = offer.possibleItems[buyer];
    const bundle = this.bundles[buyer];
    this.mark(bundle);
    let need = 0;
    let threshold = Infinity;
    for (let rank = 0; rank < sure.length && need < demand; rank++) {
      const item = sure[rank];
      if (fates[item] !== 'left') continue;
      threshold = offer.lowSurplus(buyer, item);
      if (demand > 1 && !this.isMarked(item) && this.mustHold(buyer, item)) this.hold(buyer, item);
      // The only copy of an item cannot be both held and left, so the buyer is full.
      need = this.capacity[item] === 0 ? demand : need + 1;
    }
    this.indifference[buyer] = need === demand ? threshold : 0;
    let reach = 0;
    while (reach < options.length && offer.highSurplus(buyer, options[reach]) >= threshold) reach++;
    this.reach[buyer] = reach;
    this.steps += 12 + reach + (sure.length >> 1) + 4 * bundle.length;
    if (reach < need) this.starved.add(buyer);
    else if (this.starved.size > 0) this.starved.delete(buyer);
    this.resize(buyer, need, threshold);
  }

  /** Makes a buyer's bundle, which is marked, hold `need` items whose surplus might reach `threshold`. */
  private resize(buyer: number, need: number, threshold: number): void {
    const { offer } = this;
    const bundle = this.bundles[buyer];
    const options = offer.possibleItems[buyer];
    const reach = this.reach[buyer];
    for (let index = bundle.length - 1; index >= 0; index--) {
      if (offer.highSurplus(buyer, bundle[index]) < threshold) this.release(buyer, bundle[index]);
    }
    for (let index = bundle.length - 1; index >= 0 && bundle.length > need; index--) {
      if (!this.mustHold(buyer, bundle[index])) this.release(buyer, bundle[index]);
    }
    // Items with room first, then any.
    for (let rank = 0; rank < 2 * reach && bundle.length < need; rank++) {
      const item = options[rank < reach ? rank : rank - reach];
      const hasRoom = this.holders[item].length < this.capacity[item];
      if ((hasRoom || rank >= reach) && !this.isMarked(item)) this.hold(buyer, item);
    }
  }

  /** Whether `item` has stock left, and too few others might be as good for the buyer to pass it over. */
  protected mustHold(buyer: number, item: number): boolean {
    if (this.fates[item] !== 'left') return false;
    const options = this.offer.possibleItems[buyer];
    const { demand } = this.offer.market.buyers[buyer];
    const nextBest = demand < options.length ? this.offer.highSurplus(buyer, options[demand]) : -1;
    return this.offer.lowSurplus(buyer, item) > nextBest;
  }

  protected hold(buyer: number, item: number): void {
    this.markedAt[item] = this.marking;
    this.bundles[buyer].push(item);
    if (this.holders[item].push(buyer) === this.capacity[item] + 1) this.crowded.push(item);
  }

  protected release(buyer: number, item: number): void {
    this.steps += 8 + remove(this.bundles[buyer], item) + remove(this.holders[item], buyer);
  }

  /** Makes `items` the marked ones, for quick tests of membership. `hold` adds to them. */
  protected mark(items: readonly number[]): void {
    this.marking++;
    for (const item of items) this.markedAt[item] = this.marking;
  }

  protected isMarked(item: number): boolean {
    return this.markedAt[item] === this.marking;
  }
}

export function zeros(length: number): number[] {
  return new Array<number>(length).fill(0);
}

/** Returns how many entries it passed. */
function remove(list: number[], entry: number): number {
  let index = list.length - 1;
  while (list[index] !== entry) index--;
  list[index] = list[list.length - 1];
  list.pop();
  return list.length - index;
}
