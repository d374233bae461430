import type { Ticks } from '../../market/amount';
import type { PriceList } from '../model/allowed-prices';
import type { Budget } from '../support/budget';
import type { PriceObjective } from './objective';

const MOST_TIES = 12;

/** Looks closer at prices that seem best, and may make the objective lower there. */
export type Refine = (prices: PriceList) => void;

/** The best prices found, and a few others that are as good. */
export class PriceIncumbent {
  /** The first found comes first. */
  ties: PriceList[];
  value: Ticks;

  constructor(
    readonly objective: PriceObjective,
    start: PriceList,
    readonly budget: Budget,
    private readonly options: { readonly keepTies?: boolean; readonly refine?: Refine } = {},
  ) {
    this.ties = [start];
    this.value = objective.valueAt(start, budget);
  }

  get prices(): PriceList {
    return this.ties[0];
  }

  /** Whether each gain takes a closer look, so that one large gain costs less than many small ones. */
  get refines(): boolean {
    return this.options.refine !== undefined;
  }

  /** The least value that is worth finding. */
  get target(): Ticks {
    return this.options.keepTies && this.ties.length < MOST_TIES ? this.value : this.value + 1;
  }

  consider(prices: PriceList, value = this.objective.valueAt(prices, this.budget, this.target)): void {
    if (value < this.target || this.has(prices)) return;
    if (value > this.value && this.options.refine) {
      this.options.refine(prices);
      this.revalue(prices);
    } else if (value > this.value) [this.ties, this.value] = [[prices], value];
    else this.ties.push(prices);
  }

  /** To be called when the objective has changed, with prices that may now be best. */
  revalue(other: PriceList): void {
    if (!this.has(other)) this.ties.push(other);
    const values = this.ties.map((prices) => this.objective.valueAt(prices, this.budget));
    this.value = Math.max(...values);
    this.ties = this.ties.filter((_, at) => values[at] === this.value);
  }

  private has(prices: PriceList): boolean {
    return this.ties.some((tie) => tie.every((price, item) => price === prices[item]));
  }
}
