import { parseAmount, toTicks } from '../../core/language/amounts';
import type { Decimal } from '../../core/language/tree';
import { amountText, type Ticks } from '../../core/market/amount';
import { InputError } from '../../core/market/input-error';
import type { Market } from '../../core/market/market';
import { type Prices, samePrices } from '../../core/market/plan';
import { excessRevenue } from '../../core/market/size';
import { Notches, withDecimals } from '../../core/solver/studies/explain/trial-prices';
import { codesOf, isCurrency } from '../../core/tables/cells/currency';
import { cite } from '../../core/wording';
import type { NamedPrices, PriceChange } from '../panel/messages';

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

  /** `original`, with those of the `named` prices whose items the market has. */
  static named(market: Market, original: Prices, named: NamedPrices): TrialPrices {
    const indexes = new Map(market.items.map(({ name }, item) => [name, item]));
    const changes = named.flatMap(([name, text]) => {
      const item = indexes.get(name);
      return item === undefined ? [] : [[item, typedPrice(text)] as const];
    });
    return new TrialPrices(market, original, new Map(changes));
  }

  get areOriginal(): boolean {
    return samePrices(this.prices, this.original);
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
    if (prices[change.item] === null && market.items[change.item].competitor)
      throw new InputError('A competitor is always on offer, so it needs a price.');
    const isFiner = market.decimals > this.market.decimals;
    if (prices.some((price) => !Number.isSafeInteger(price ?? 0)) || (isFiner && excessRevenue(market))) {
      throw new InputError('That price has too many digits for sums to stay exact.');
    }
    return next;
  }

  private priceAfter(change: PriceChange): Decimal | null {
    if ('text' in change) return typedPrice(withoutCurrency(change.text, this.market));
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

export function namedPrices({ items, decimals }: Market, prices: Prices): NamedPrices {
  return items.map(({ name }, item) => [
    name,
    prices[item] === null ? '' : amountText(prices[item], decimals),
  ]);
}

/** `52` for `$52` or `52 USD`. Throws an InputError if that is not the market's currency. */
function withoutCurrency(typed: string, { currency }: Market): string {
  const [, before = '', amount = '', after = ''] = /^([^\d.]*)([\d.,_]+)(\D*)$/.exec(typed) ?? [];
  const named = `${before} ${after}`.trim();
  if (named === currency) return amount;
  if (!isCurrency(named)) return typed;
  if (!currency || codesOf(named).some((code) => codesOf(currency).includes(code))) return amount;
  throw new InputError(`The market's prices are in ${currency}, not in ${named}.`);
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
