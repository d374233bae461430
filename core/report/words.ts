import { formatAmount, type Ticks } from '../market/amount';
import type { Market } from '../market/market';
import type { WorstArrival, WorstCase } from '../market/result';
import { count } from '../wording';
import { say, type Name, type Sentence } from './sentence';

/** One market's amounts, names and ranges, as they are written in a report. */
export class Words {
  private counted?: boolean;
  private lists?: { own: number[]; competitors: number[]; costed: boolean };

  constructor(readonly market: Market) {}

  /** The seller's items, without the competitors. */
  get ownItems(): readonly number[] {
    return this.itemLists().own;
  }

  get competitors(): readonly number[] {
    return this.itemLists().competitors;
  }

  get hasCosts(): boolean {
    return this.itemLists().costed;
  }

  /** Whether some buyer stands for several people. */
  get hasCounts(): boolean {
    return (this.counted ??= this.market.buyers.some(({ count = 1 }) => count > 1));
  }

  /** What the seller keeps. A market without costs may well have some, so its takings are not called profit. */
  get earnings(): 'profit' | 'revenue' {
    return this.hasCosts ? 'profit' : 'revenue';
  }

  /** `12 buyers`, or `12 people` where a buyer stands for several. */
  people(amount: number): string {
    return this.hasCounts ? count(amount, 'person', 'people') : count(amount, 'buyer');
  }

  amount(ticks: Ticks): string {
    return formatAmount(ticks, this.market.decimals).replace('-', '−');
  }

  /** An amount with the market's currency. */
  money(ticks: Ticks): string {
    return this.priced(this.amount(ticks));
  }

  /** `−$12 to $15`, or `−12 to 15 EUR`: a sign goes before each amount, and a code after the last. */
  priced(...amounts: string[]): string {
    const { currency } = this.market;
    if (!currency || !/^[A-Z]{0,3}\p{Sc}$/u.test(currency))
      return [amounts.join(' to '), currency].filter(Boolean).join(' ');
    return amounts.map((amount) => amount.replace(/^[+−]?/, (sign) => sign + currency)).join(' to ');
  }

  /** `+12` or `−12`. */
  change(ticks: Ticks): string {
    return (ticks > 0 ? '+' : '') + this.amount(ticks);
  }

  /** An upper bound says that it is one. */
  moneyOrCeiling(ticks: Ticks, isExact: boolean): string {
    return isExact ? this.money(ticks) : `at most ${this.money(ticks)}`;
  }

  moneyOrFloor(ticks: Ticks, isExact: boolean): string {
    return isExact ? this.money(ticks) : `at least ${this.money(ticks)}`;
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

  /** What the seller keeps of one unit sold at `price`. */
  margin(item: number, price: Ticks | null): Ticks {
    const { cost = 0, competitor } = this.market.items[item];
    return price === null || competitor ? 0 : price - cost;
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

  /** Any value in the open model's worst scenario. */
  worstValue(scenario: number | undefined, { buyer, raised }: WorstArrival, item: number): Ticks {
    if (scenario !== undefined) return this.valueIn(scenario, buyer, item);
    return raised.find(([each]) => each === item)?.[1] ?? this.low(buyer, item);
  }

  /** The value of each holder of an item in the hindsight plan; the least, if their people differ. */
  hindsightValues({ scenario, plan, arrivals = [] }: WorstCase, item: number): Ticks[] {
    const least = new Map<number, Ticks>();
    for (const arrival of plan.holders[item].length > 0 ? arrivals : []) {
      if (!arrival.hindsight.includes(item)) continue;
      const value = this.worstValue(scenario, arrival, item);
      least.set(arrival.buyer, Math.min(value, least.get(arrival.buyer) ?? value));
    }
    return plan.holders[item].map((buyer) => least.get(buyer) ?? this.winningValue(scenario, buyer, item));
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

  private itemLists(): NonNullable<Words['lists']> {
    const { items } = this.market;
    return (this.lists ??= {
      own: [...items.keys()].filter((item) => !items[item].competitor),
      competitors: [...items.keys()].filter((item) => items[item].competitor),
      costed: items.some(({ cost = 0 }) => cost > 0),
    });
  }
}

/** A rounded share. It never passes for none or for all. */
export function shareText(part: number, whole: number): string {
  if (part === 0) return '0%';
  const percent = Math.round((100 * part) / whole);
  return percent === 0 ? 'under 1%' : percent === 100 && part < whole ? 'over 99%' : `${percent}%`;
}
