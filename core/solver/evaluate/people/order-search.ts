import type { Ticks } from '../../../market/amount';
import type { Run } from '../run';
import type { Budget } from '../../support/budget';
import type { PostedPrices } from './posted-prices';
import type { Component } from './components';

/** Bounds the memory: each state is one number in a set. */
const MOST_STATES = 2_000_000;

/**
 * Searches every order of arrival and every choice. It is needed only where a demand above 1 lets the flow
 * share out items in a way that no order achieves, or where a sale loses money.
 * A state is who has bought and what has been sold.
 */
export class OrderSearch {
  private readonly stock: number[];
  private readonly arrivals: Run['arrivals'][number][] = [];
  private readonly visited = new Set<number>();
  /** What one sale of each item adds to a state's number; the buyers take the lowest bits. */
  private readonly weights = new Map<number, number>();
  private stopped: boolean;
  /** The most that sales below cost can lose, as an amount of 0 or less. */
  private readonly loss: Ticks;

  /** `bound` is proven, so a run that earns it ends the search. */
  constructor(
    private readonly offer: PostedPrices,
    private readonly component: Component,
    private readonly bound: Ticks,
    public worst: Run,
    private readonly budget: Budget,
  ) {
    this.stock = offer.market.items.map((item) => item.stock);
    this.loss = greatestLoss(offer);
    let states = 2 ** component.buyers.length;
    for (const item of component.items) {
      this.weights.set(item, states);
      states *= Math.min(this.stock[item], offer.possibleBuyers[item].length) + 1;
    }
    this.stopped = states > Number.MAX_SAFE_INTEGER;
  }

  /** True if no run earns less than `worst`, as it stands at the end. */
  prove(): boolean {
    this.visit(0, 0);
    return !this.stopped || this.worst.profit === this.bound;
  }

  private visit(state: number, profit: Ticks): void {
    if (this.stopped || profit + this.loss >= this.worst.profit || this.visited.has(state)) return;
    this.visited.add(state);
    const { offer, stock, arrivals } = this;
    const waiting = this.component.buyers
      .map((buyer, place) => ({ buyer, bit: 2 ** place }))
      .filter(({ bit }) => Math.floor(state / bit) % 2 === 0);
    this.budget.spend(20 * this.component.buyers.length);

    // A buyer who can leave with nothing can also do so at the very end.
    if (
      profit < this.worst.profit &&
      waiting.every(({ buyer }) => offer.sureItems[buyer].every((item) => stock[item] === 0))
    ) {
      this.worst = {
        profit,
        arrivals: [...arrivals, ...waiting.map(({ buyer }) => ({ buyer, items: [] }))],
      };
      this.stopped = profit === this.bound;
      if (this.loss === 0) return;
    }
    for (const { buyer, bit } of waiting) {
      this.forEachChoice(buyer, (items) => {
        let [next, paid] = [state + bit, profit];
        for (const item of items) {
          stock[item]--;
          next += this.weights.get(item) ?? 0;
          paid += offer.margin[item];
        }
        arrivals.push({ buyer, items });
        this.visit(next, paid);
        arrivals.pop();
        for (const item of items) stock[item]++;
      });
    }
  }

  /** Every bundle, other than the empty one, that the buyer takes for some values in the intervals. */
  private forEachChoice(buyer: number, take: (items: number[]) => void): void {
    const { offer } = this;
    const { demand } = offer.market.buyers[buyer];
    const options = offer.possibleItems[buyer].filter((item) => this.stock[item] > 0);
    // `passedOver` is the best low surplus among the options skipped, which all that is taken must match.
    const grow = (items: number[], from: number, passedOver: Ticks): void => {
      this.budget.spend(10 + options.length);
      this.stopped ||= this.budget.exhausted || this.visited.size > MOST_STATES;
      if (items.length === demand) {
        const least = offer.highSurplus(buyer, options[from - 1]);
        if (options.slice(from).every((item) => offer.lowSurplus(buyer, item) <= least)) take(items);
        return;
      }
      for (let rank = from; rank < options.length && !this.stopped; rank++) {
        if (offer.highSurplus(buyer, options[rank]) < passedOver) return;
        grow([...items, options[rank]], rank + 1, passedOver);
        passedOver = Math.max(passedOver, offer.lowSurplus(buyer, options[rank]));
      }
      if (items.length > 0 && passedOver < 0) take(items);
    };
    grow([], 0, -1);
  }
}

/** What is lost if each item priced below its cost sells to all who might take it: 0 or less. */
export function greatestLoss({ margin, market, possibleBuyers }: PostedPrices): Ticks {
  const copiesOf = (item: number): number => Math.min(market.items[item].stock, possibleBuyers[item].length);
  return margin.reduce((sum, amount, item) => sum + Math.min(0, amount) * copiesOf(item), 0);
}
