import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import type { AllowedPrices } from '../../model/allowed-prices';
import type { Budget } from '../../support/budget';
import { guaranteeOf, type Guarantee } from '../../evaluate/people/guarantee';
import type { GuaranteeIncumbent } from './guarantee-incumbent';
import type { PriceFamily } from './families';

const FIRST_DEPTHS = [0.6, 0.4, 0.2, 0];
/** Low prices are slow to judge, so each is tried only if the one before it was best. */
const LAST_DEPTHS = [0.8, 1];
const REFINEMENTS = [0.1, 0.05, 0.025];
/** How many starts get a second, longer attempt at a proof. */
const FINALISTS = 3;
/** Work for an attempt at a proof: to start, for each value, and again for a finalist. */
const WORK = { start: 8e6, value: 40, finalist: 1e8 };
/** Below these shares of the best guarantee, a start's proof may stop, and a family is not refined. */
const WORTH = { proving: 0.95, refining: 0.9 };

/** Looks for the best prices to start from, with a short attempt at a proof for each. */
export class StartSearch {
  private readonly tried = new Map<string, Guarantee>();
  private readonly steps: number;

  constructor(
    private readonly market: Market,
    private readonly allowed: AllowedPrices,
    private readonly incumbent: GuaranteeIncumbent,
    private readonly budget: Budget,
  ) {
    // Enough for the spectral bound, where that applies.
    const size = Math.min(market.items.length, market.buyers.length);
    this.steps =
      WORK.start + WORK.value * market.low.length * Math.max(1, market.scenarios.length) + size ** 3 / 12;
  }

  /** Returns the guarantee, or a rough one if it is far below the best. */
  try(wanted: Prices): Ticks {
    const prices = this.allowed.nearestPrices(wanted);
    const key = prices.join();
    const guarantee =
      this.tried.get(key) ??
      guaranteeOf(
        this.market,
        prices,
        this.budget.portion(this.steps),
        Math.floor(WORTH.proving * this.incumbent.value),
      );
    this.tried.set(key, guarantee);
    this.incumbent.consider(guarantee);
    return guarantee.bound;
  }

  /** Tries a family coarsely, then more finely around its best depth if it comes close to the best of all. */
  scan(family: PriceFamily): void {
    let best = { depth: 0, bound: -1 };
    const tryDepth = (depth: number): void => {
      if (depth < 0 || depth > 1 || this.budget.exhausted) return;
      const bound = this.try(family(depth));
      if (bound > best.bound) best = { depth, bound };
    };
    FIRST_DEPTHS.forEach(tryDepth);
    for (const depth of LAST_DEPTHS) if (best.depth > depth - 0.3) tryDepth(depth);
    for (const step of REFINEMENTS) {
      if (best.bound < WORTH.refining * this.incumbent.value) return;
      [best.depth - step, best.depth + step].forEach(tryDepth);
    }
  }

  /** Gives more work to the starts that might yet prove best. */
  reconsider(): void {
    const promise = ({ bound, run }: Guarantee): number => bound + (run.profit - bound) / 4;
    const finalists = [...this.tried.values()].sort((a, b) => promise(b) - promise(a)).slice(0, FINALISTS);
    for (const { prices, run } of finalists) {
      const bound = this.incumbent.value;
      if (run.profit <= bound || this.budget.exhausted) continue;
      this.incumbent.consider(
        guaranteeOf(this.market, prices, this.budget.portion(this.steps + WORK.finalist), bound),
      );
    }
  }
}
