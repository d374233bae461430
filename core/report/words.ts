import { formatAmount, type Ticks } from '../market/amount';
import type { Market } from '../market/market';
import { say, type Name, type Sentence } from './sentence';

/** One market's amounts, names and ranges, as they are written in a report. */
export class Words {
  constructor(readonly market: Market) {}

  amount(ticks: Ticks): string {
    return formatAmount(ticks, this.market.decimals);
  }

  /** An amount with the market's currency. */
  money(ticks: Ticks): string {
    return this.market.currency ? `${this.amount(ticks)} ${this.market.currency}` : this.amount(ticks);
  }

  /** An upper bound says that it is one. */
  moneyOrCeiling(ticks: Ticks, isExact: boolean): string {
    return isExact ? this.money(ticks) : `at most ${this.money(ticks)}`;
  }

  /** The title of a column or an axis of amounts. */
  withCurrency(title: string): string {
    return this.market.currency ? `${title} (${this.market.currency})` : title;
  }

  /** An amount in the file's own units, to be plotted. */
  units(ticks: Ticks): number {
    return ticks / 10 ** this.market.decimals;
  }

  buyer(buyer: number): Name {
    return { kind: 'buyer', name: this.market.buyers[buyer].name };
  }

  item(item: number): Name {
    return { kind: 'item', name: this.market.items[item].name };
  }

  low(buyer: number, item: number): Ticks {
    return this.market.low[this.pair(buyer, item)];
  }

  high(buyer: number, item: number): Ticks {
    return this.market.high[this.pair(buyer, item)];
  }

  valueIn(scenario: number, buyer: number, item: number): Ticks {
    return this.market.scenarios[scenario].values[this.pair(buyer, item)];
  }

  /** The value of what a buyer takes in a worst case: that of the scenario, or else the top of their range. */
  winningValue(scenario: number | undefined, buyer: number, item: number): Ticks {
    return scenario === undefined ? this.high(buyer, item) : this.valueIn(scenario, buyer, item);
  }

  /** Whether no value is in doubt, so that there are no ranges to speak of. */
  allKnown(): boolean {
    const { low, high } = this.market;
    return low.every((value, pair) => value === high[pair]);
  }

  /** `310–340`, or `310` for a known value. */
  range(buyer: number, item: number): string {
    const [low, high] = [this.low(buyer, item), this.high(buyer, item)];
    return low === high ? this.amount(low) : `${this.amount(low)}–${this.amount(high)}`;
  }

  /** `Ada (310–340)` */
  bidder(buyer: number, item: number): Sentence {
    return say`${this.buyer(buyer)} (${this.range(buyer, item)})`;
  }

  private pair(buyer: number, item: number): number {
    return buyer * this.market.items.length + item;
  }
}
