import type { Ticks } from '../../market/amount';
import type { PriceList } from '../model/allowed-prices';
import type { Budget } from '../support/budget';
import { Incumbent } from '../support/incumbent';
import type { PriceObjective } from './objective';

const MOST_TIES = 12;

/** Looks closer at prices that seem best, and may make the objective lower there. */
export type Refine = (prices: PriceList) => void;

/** The best prices found, and a few others that are as good. */
export class PriceIncumbent extends Incumbent<PriceList> {
  /** The first found comes first, and is `best`. */
  ties: PriceList[];

  constructor(
    readonly objective: PriceObjective,
    start: PriceList,
    readonly budget: Budget,
    private readonly options: { readonly keepTies?: boolean; readonly refine?: Refine } = {},
  ) {
    super(start, (prices) => objective.valueAt(prices, budget));
    this.ties = [start];
    this.tighten(objective.looseBound);
  }

  /** Whether each gain takes a closer look, so that one large gain costs less than many small ones. */
  get refines(): boolean {
    return this.options.refine !== undefined;
  }

  /** The least value that is worth finding. */
  get target(): Ticks {
    return this.options.keepTies && this.ties.length < MOST_TIES ? this.value : this.value + 1;
  }

  override consider(
    prices: PriceList,
    value = this.objective.valueAt(prices, this.budget, this.target),
  ): void {
    if (value < this.target || this.has(prices)) return;
    if (value <= this.value) this.ties.push(prices);
    else if (this.options.refine) {
      this.options.refine(prices);
      this.revalue(prices);
    } else this.take((this.ties = [prices])[0], value);
  }

  /** To be called when the objective has changed, with prices that may now be best. */
  revalue(other: PriceList): void {
    if (!this.has(other)) this.ties.push(other);
    const values = this.ties.map(this.worth);
    const value = Math.max(...values);
    this.ties = this.ties.filter((_, at) => values[at] === value);
    this.take(this.ties[0], value);
  }

  private has(prices: PriceList): boolean {
    return this.ties.some((tie) => tie.every((price, item) => price === prices[item]));
  }
}
