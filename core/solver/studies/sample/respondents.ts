import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import { leastMargins } from '../../evaluate/independent';
import { scenariosOf } from '../../model/scenarios';

/** An amount for each respondent, for each of the people that they stand for. */
export type Amounts = Float64Array;

/** Weighted statistics of a sample. Each is for as many people as the whole sample stands for. */
export class Respondents {
  readonly all: readonly number[];
  private readonly weights: readonly number[];
  private readonly people: number;

  constructor(private readonly market: Market) {
    this.all = [...market.buyers.keys()];
    this.weights = market.buyers.map(({ count = 1 }) => count);
    this.people = this.weightOf(this.all);
  }

  /** What each respondent earns the seller in the worst case for the whole sample. */
  marginsAt(prices: Prices): Amounts {
    return scenariosOf(this.market)
      .map((scenario) => leastMargins(this.market, prices, scenario))
      .reduce((worst, next) => (this.total(next) < this.total(worst) ? next : worst));
  }

  /** As these `lines` alone would have it. */
  total(amounts: Amounts, lines = this.all): number {
    const sum = lines.reduce((sum, line) => sum + this.weights[line] * amounts[line], 0);
    return sum * (this.people / this.weightOf(lines));
  }

  /** Of the total, between samples of this size. */
  variance(amounts: Amounts): number {
    const { all, weights } = this;
    const mean = this.total(amounts) / this.people;
    const squares = all.reduce((sum, line) => sum + (weights[line] * (amounts[line] - mean)) ** 2, 0);
    return (squares * all.length) / (all.length - 1);
  }

  /** The standard errors to either side of a 90% interval: Student's t, for Kish's effective number of respondents. */
  get reach(): number {
    const effective = this.people ** 2 / this.weights.reduce((sum, weight) => sum + weight ** 2, 0);
    const freedom = Math.max(1, effective - 1);
    return 1.645 + 1.524 / freedom + 1.42 / freedom ** 2 + 1.725 / freedom ** 3;
  }

  private weightOf(lines: readonly number[]): number {
    return lines.reduce((sum, line) => sum + this.weights[line], 0);
  }
}
