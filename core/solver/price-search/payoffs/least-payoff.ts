import type { Ticks } from '../../../market/amount';
import type { AllowedPrices, PriceList } from '../../model/allowed-prices';
import { type Bounder, type Line, type PriceObjective } from '../objective';
import type { Budget } from '../../support/budget';
import type { Catalogue } from '../cells/catalogue';
import { catalogueOf } from './catalogue-of';
import type { Payoff } from './payoff';
import { PayoffBounder } from './payoff-bounder';
import { payoffAlong } from './payoff-along';
import { payoffAt } from './payoff-at';
import { PayoffTracker } from './payoff-tracker';

/** A tree needs its records to fit in memory at every depth. */
const TREE_WORDS = 3_000_000;

/** The least of some payoffs: scenarios, or the cuts of a master problem. More may be added at any time. */
export class LeastPayoff implements PriceObjective {
  readonly looseBound: Ticks;
  readonly valuesAlong?: PriceObjective['valuesAlong'];
  private readonly trackers = new Map<Payoff, PayoffTracker>();

  constructor(
    protected readonly allowed: AllowedPrices,
    readonly payoffs: Payoff[],
    private readonly byCells = false,
  ) {
    this.looseBound = payoffs.reduce((least, payoff) => Math.min(least, looseBoundOf(payoff)), Infinity);
    if (payoffs.every(({ bundleBuyers }) => bundleBuyers.length === 0))
      this.valuesAlong = this.sweep.bind(this);
  }

  valueAt(prices: PriceList, budget: Budget, floor = -Infinity): Ticks {
    return this.payoffs.reduceRight(
      (least, payoff) =>
        least < floor
          ? least
          : Math.min(least, this.trackerOf(payoff)?.at(prices, budget) ?? payoffAt(payoff, prices, budget)),
      Infinity,
    );
  }

  bounder(): Bounder | undefined {
    const { size } = this.allowed;
    const words = this.payoffs.reduce((sum, payoff) => sum + wordsOf(payoff), 0);
    return !this.payoffs[0].sparse && words <= TREE_WORDS ? new PayoffBounder(this.payoffs, size) : undefined;
  }

  catalogue(): Catalogue | undefined {
    return this.byCells && this.payoffs.length === 1 ? catalogueOf(this.payoffs[0]) : undefined;
  }

  private trackerOf(payoff: Payoff): PayoffTracker | undefined {
    if (payoff.sparse && !this.trackers.has(payoff)) this.trackers.set(payoff, new PayoffTracker(payoff));
    return this.trackers.get(payoff);
  }

  private sweep(line: Line, budget: Budget): Float64Array {
    const least = new Float64Array(line.count).fill(Infinity);
    for (const payoff of this.payoffs) {
      const part = this.trackerOf(payoff)?.partOn(line, budget);
      payoffAlong(payoff, line, budget, part).forEach(
        (value, at) => (least[at] = Math.min(least[at], value)),
      );
    }
    return least;
  }
}

/** As if each buyer paid the most that they could, on a price list of their own. */
function looseBoundOf({ constant, count, start, item, own, offset, bundleBuyers, allowed }: Payoff): Ticks {
  const { highest, costs, size } = allowed;
  let sum = constant;
  count.forEach((people, buyer) => {
    let most = -Infinity;
    for (let at = start[buyer]; at < start[buyer + 1]; at++) {
      most = Math.max(most, Math.min(Math.max(0, own[at]), highest[item[at]]) + offset[at]);
    }
    sum += people * most;
  });
  for (const { count: people, demand, layers, row } of bundleBuyers) {
    const margins = layers[0].own
      .slice(row, row + size - 1)
      .map((value, at) => Math.min(value, highest[at]) - costs[at]);
    for (const margin of margins.sort().slice(-demand)) sum += people * Math.max(0, margin);
  }
  return sum;
}

function wordsOf({ count, options, bundleBuyers, allowed }: Payoff): number {
  const items = allowed.size - 1;
  let words = 100 + 3 * count.length + options;
  for (const { demand } of bundleBuyers) {
    words += 2 * allowed.size ** 2;
    for (let taken = 0, ways = 1; taken <= Math.min(demand, items); ways *= (items - taken) / ++taken)
      words += ways;
  }
  return words;
}
