import type { Ticks } from '../../../market/amount';
import { combine, type Guarantee } from '../../evaluate/people/guarantee';
import { Incumbent } from '../../support/incumbent';

/** The posted prices of highest proven guarantee, where stock can run out. */
export class GuaranteeIncumbent extends Incumbent<Guarantee> {
  constructor(
    first: Guarantee,
    private readonly onChange: () => void,
  ) {
    super(first, ({ bound }) => bound);
  }

  /** Also keeps what is closer for the same prices. */
  override consider(guarantee: Guarantee): void {
    const { best } = this;
    if (guarantee.prices.some((price, item) => price !== best.prices[item])) super.consider(guarantee);
    else if (guarantee.bound > best.bound || guarantee.run.profit < best.run.profit) {
      const both = combine(best, guarantee);
      this.take(both, both.bound);
    }
  }

  protected override take(guarantee: Guarantee, value: Ticks): void {
    super.take(guarantee, value);
    this.onChange();
  }
}
