import { parseAmount, toTicks } from '../../core/language/amounts';
import type { Decimal } from '../../core/language/tree';
import type { Ticks } from '../../core/market/amount';
import { InputError } from '../../core/market/input-error';
import type { Market } from '../../core/market/market';
import type { Prices } from '../../core/market/plan';
import { excessRevenue } from '../../core/market/size';
import { Notches, withDecimals } from '../../core/solver/studies/explain/trial-prices';
import { cite } from '../../core/wording';
import type { PriceChange } from '../panel/messages';

/** A result's prices with some changed. One typed with more decimal places makes the market's tick finer. */
export class TrialPrices {
  /** All three have the same ticks. */
  readonly market: Market;
  readonly prices: Prices;
  readonly original: Prices;

  constructor(
    private readonly resultMarket: Market,
    private readonly resultPrices: Prices,
    private readonly changes: ReadonlyMap<number, Decimal | null> = new Map(),
  ) {
    const own = resultMarket.decimals;
    const decimals = Math.max(own, ...[...changes.values()].map((price) => price?.decimals ?? 0));
    const ticks = (price: Decimal | null): Ticks | null => price && toTicks(price, decimals);
    this.market = withDecimals(resultMarket, decimals);
    this.original = resultPrices.map((digits) => (digits === null ? null : ticks({ digits, decimals: own })));
    this.prices = this.original.map((price, item) =>
      changes.has(item) ? ticks(changes.get(item) ?? null) : price,
    );
  }

  get areOriginal(): boolean {
    return this.prices.every((price, item) => price === this.original[item]);
  }

  /** The same object if nothing changes. Throws an InputError if the prices could not be evaluated. */
  changed(change: PriceChange): TrialPrices {
    const changes = new Map(this.changes).set(change.item, this.priceAfter(change));
    const next = new TrialPrices(this.resultMarket, this.resultPrices, changes);
    const { market, prices } = next;
    if (market.decimals === this.market.decimals && prices[change.item] === this.prices[change.item])
      return this;
    if (prices.every((price, item) => price === null || market.items[item].competitor)) {
      throw new InputError('At least one item needs a price.');
    }
    const isFiner = market.decimals > this.market.decimals;
    if (prices.some((price) => !Number.isSafeInteger(price ?? 0)) || (isFiner && excessRevenue(market))) {
      throw new InputError('That price has too many digits for sums to stay exact.');
    }
    return next;
  }

  private priceAfter(change: PriceChange): Decimal | null {
    if ('text' in change) return typedPrice(change.text);
    const { decimals } = this.resultMarket;
    const notches = new Notches(this.resultMarket, change.item);
    const price = this.prices[change.item];
    let ticks: Ticks;
    if ('near' in change) {
      ticks = notches.nearest(change.near * 10 ** decimals);
    } else {
      // A price that lies between two of the result's ticks counts from the one that it is leaving behind.
      const round = change.notches > 0 ? Math.floor : Math.ceil;
      ticks = notches.from(price && round(price / 10 ** (this.market.decimals - decimals)), change.notches);
    }
    return { digits: ticks, decimals };
  }
}

/** Takes an amount as the panel shows it or as a file has it. Blank withholds the item. */
function typedPrice(typed: string): Decimal | null {
  const text = typed.trim();
  if (text === '') return null;
  const ungrouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text) ? text.replaceAll(',', '') : text;
  const amount = parseAmount(ungrouped.replace(/^\./, '0.').replace(/\.$/, ''));
  if (amount) return amount;
  throw new InputError(
    `${cite(text)} is not a price. Type one such as 1,250 or 19.99, or nothing to withhold the item.`,
  );
}
