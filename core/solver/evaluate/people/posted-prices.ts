import type { Ticks } from '../../../market/amount';
import { LIMITS } from '../../../market/limits';
import type { Market, Values } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import { costsOf, marginsAt } from '../../model/allowed-prices';
import { scenariosOf, valuesIn } from '../../model/scenarios';

/** A power of two above every item's index. */
const ITEM_RADIX = 2 ** Math.ceil(Math.log2(LIMITS.items));

/** Posted prices as the buyers see them, within the intervals or within one listed scenario. */
export class PostedPrices {
  /** Infinite where an item is withheld. */
  readonly price: readonly Ticks[];
  /** What a sale earns. The proofs need these to be 0 or more. */
  readonly margin: readonly Ticks[];
  /** For each buyer, the items that they might afford, by falling `highSurplus`. */
  readonly possibleItems: (readonly number[])[];
  /** For each buyer, the items that they can surely afford, by falling `lowSurplus`. */
  readonly sureItems: (readonly number[])[];
  readonly possibleBuyers: (readonly number[])[];
  readonly sureBuyers: (readonly number[])[];
  private readonly low: Values;
  private readonly high: Values;

  /** Shares with `previous` every list that the change of prices leaves alone. */
  constructor(
    readonly market: Market,
    readonly scenario: number | undefined,
    prices: Prices,
    previous?: PostedPrices,
  ) {
    ({ low: this.low, high: this.high } = valuesIn(market, scenario));
    this.price = prices.map((price) => price ?? Infinity);
    this.margin = marginsAt(costsOf(market), prices);
    const copy = (lists: (readonly number[])[] | undefined, length: number): (readonly number[])[] =>
      lists?.slice() ?? new Array<readonly number[]>(length).fill([]);
    this.possibleItems = copy(previous?.possibleItems, market.buyers.length);
    this.sureItems = copy(previous?.sureItems, market.buyers.length);
    this.possibleBuyers = copy(previous?.possibleBuyers, prices.length);
    this.sureBuyers = copy(previous?.sureBuyers, prices.length);

    const changed = prices
      .map((_, item) => item)
      .filter((item) => this.price[item] !== previous?.price[item]);
    this.relist(this.high, changed, this.possibleItems, this.possibleBuyers);
    if (scenario === undefined) this.relist(this.low, changed, this.sureItems, this.sureBuyers);
    else [this.sureItems, this.sureBuyers] = [this.possibleItems, this.possibleBuyers];
  }

  lowSurplus(buyer: number, item: number): Ticks {
    return this.low[buyer * this.price.length + item] - this.price[item];
  }

  highSurplus(buyer: number, item: number): Ticks {
    return this.high[buyer * this.price.length + item] - this.price[item];
  }

  /** Whether there are more copies than buyers who might afford one, so that some are always left. */
  neverSellsOut(item: number): boolean {
    return this.market.items[item].stock > this.possibleBuyers[item].length;
  }

  private relist(
    values: Values,
    changed: readonly number[],
    itemsOf: (readonly number[])[],
    buyersOf: (readonly number[])[],
  ): void {
    const { price } = this;
    const stale = new Array<boolean>(itemsOf.length).fill(false);
    const isChanged = new Array<boolean>(price.length).fill(false);
    const buyersNow = changed.map((): number[] => []);
    changed.forEach((item, index) => {
      for (const buyer of buyersOf[item]) stale[buyer] = true;
      isChanged[item] = true;
      buyersOf[item] = buyersNow[index];
    });
    for (let buyer = 0; buyer < itemsOf.length; buyer++) {
      const row = buyer * price.length;
      const items: number[] = [];
      for (let index = 0; index < changed.length; index++) {
        if (values[row + changed[index]] < price[changed[index]]) continue;
        items.push(changed[index]);
        buyersNow[index].push(buyer);
      }
      if (items.length === 0 && !stale[buyer]) continue;
      for (const item of itemsOf[buyer]) if (!isChanged[item]) items.push(item);
      itemsOf[buyer] = sortBySurplus(items, (item) => values[row + item] - price[item]);
    }
  }
}

/** Greatest first, ties by item. A long list sorts several times faster as plain numbers, where they fit. */
function sortBySurplus(items: number[], surplus: (item: number) => Ticks): number[] {
  if (items.length < 50 || items.some((item) => (surplus(item) + 1) * ITEM_RADIX > Number.MAX_SAFE_INTEGER)) {
    return items.sort((a, b) => surplus(b) - surplus(a) || a - b);
  }
  const keys = new Float64Array(items.map((item) => item - surplus(item) * ITEM_RADIX)).sort();
  return items.map((_, rank) => (keys[rank] - Math.floor(keys[rank] / ITEM_RADIX) * ITEM_RADIX) | 0);
}

export function offersOf(market: Market, prices: Prices, previous?: readonly PostedPrices[]): PostedPrices[] {
  return scenariosOf(market).map(
    (scenario, index) => new PostedPrices(market, scenario, prices, previous?.[index]),
  );
}
