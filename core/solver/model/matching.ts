import type { Ticks } from '../../market/amount';
import type { Values } from '../../market/market';
import type { Deadline } from '../support/deadline';
import { Heap } from '../support/heap';
import type { Pair, Shape } from './problem';

/** An allocation of greatest weight, with the least prices at which it is an equilibrium. */
export interface Matching {
  /** In ascending order. */
  readonly pairs: Pair[];
  readonly weight: Ticks;
  readonly prices: Float64Array;
  /** The greatest marginal surplus that each buyer has in any equilibrium. */
  readonly surplus: Float64Array;
}

/**
 * Matches buyers to items within demand and stock, using only pairs of positive weight. Buyers join one
 * unit of demand at a time, along shortest augmenting paths. Undefined if the deadline passes first.
 */
export function matchByWeight(shape: Shape, weights: Values, deadline: Deadline): Matching | undefined {
  const auction = new Auction(shape, weights);
  for (let buyer = 0; buyer < shape.buyers; buyer++) {
    for (let unit = 0; unit < shape.demand[buyer]; unit++) {
      if (deadline.passed) return undefined;
      if (!auction.addUnit(buyer)) break;
    }
  }
  return auction.outcome();
}

/** Nodes are the items, then the buyers. A distance is how far all prices on the way must rise. */
class Auction {
  private readonly prices: Float64Array;
  private readonly surplus: Float64Array;
  private readonly holders: number[][];
  private readonly holds: Uint8Array;
  private readonly distance: Float64Array;
  private readonly previous: Int32Array;
  private readonly heap = new Heap();
  /** The nearest way to end a path: an item with a spare copy, or a buyer who gives up. */
  private end = 0;
  private endDistance = 0;

  constructor(
    private readonly shape: Shape,
    private readonly weights: Values,
  ) {
    const { buyers, items } = shape;
    this.prices = new Float64Array(items);
    this.surplus = new Float64Array(buyers);
    this.holders = Array.from({ length: items }, () => []);
    this.holds = new Uint8Array(buyers * items);
    this.distance = new Float64Array(items + buyers);
    this.previous = new Int32Array(items + buyers);
  }

  /** Lets `buyer` take one more item; false if none is worth it. */
  addUnit(buyer: number): boolean {
    const { items } = this.shape;
    const { prices, surplus, distance, heap } = this;
    surplus[buyer] = 0;
    for (let item = 0, pair = buyer * items; item < items; item++, pair++) {
      if (!this.holds[pair]) surplus[buyer] = Math.max(surplus[buyer], this.weights[pair] - prices[item]);
    }
    const source = items + buyer;
    const settled: number[] = [];
    distance.fill(Infinity);
    distance[source] = 0;
    heap.size = 0;
    heap.push(0, source);
    this.end = source;
    this.endDistance = surplus[buyer];
    while (heap.leastKey < this.endDistance) {
      const reached = heap.leastKey;
      const node = heap.pop();
      if (reached > distance[node]) continue;
      settled.push(node);
      if (node < items) this.visitItem(node);
      else this.visitBuyer(node - items);
    }
    for (const node of settled) {
      if (node < items) prices[node] += this.endDistance - distance[node];
      else surplus[node - items] -= this.endDistance - distance[node];
    }
    for (let node = this.end; node !== source; node = this.previous[node]) {
      if (node < items) this.give(this.previous[node] - items, node);
      else this.takeBack(node - items, this.previous[node]);
    }
    return this.end !== source;
  }

  outcome(): Matching {
    const { buyers, items, demand } = this.shape;
    const pairs = this.holders.flatMap((holders, item) => holders.map((buyer) => buyer * items + item));
    const surplus = new Float64Array(buyers).fill(Infinity);
    const held = new Int32Array(buyers);
    let weight = 0;
    for (const pair of pairs.sort((a, b) => a - b)) {
      const buyer = Math.floor(pair / items);
      weight += this.weights[pair];
      held[buyer]++;
      surplus[buyer] = Math.min(surplus[buyer], this.weights[pair] - this.prices[pair % items]);
    }
    for (let buyer = 0; buyer < buyers; buyer++) if (held[buyer] < demand[buyer]) surplus[buyer] = 0;
    return { pairs, weight, prices: this.prices, surplus };
  }

  private visitBuyer(buyer: number): void {
    const { items, stock } = this.shape;
    const { weights, prices, holds, distance } = this;
    const reach = distance[items + buyer] + this.surplus[buyer];
    for (let item = 0, pair = buyer * items; item < items; item++, pair++) {
      const reached = reach - (weights[pair] - prices[item]);
      if (reached >= this.endDistance || reached >= distance[item] || holds[pair]) continue;
      this.relax(item, reached, items + buyer);
      if (this.holders[item].length < stock[item]) {
        this.end = item;
        this.endDistance = reached;
      }
    }
  }

  private visitItem(item: number): void {
    const { items } = this.shape;
    for (const buyer of this.holders[item]) {
      const givesUp = this.distance[item] + (this.weights[buyer * items + item] - this.prices[item]);
      const reached = givesUp - this.surplus[buyer];
      if (reached >= this.endDistance || reached >= this.distance[items + buyer]) continue;
      this.relax(items + buyer, reached, item);
      if (givesUp < this.endDistance) {
        this.end = items + buyer;
        this.endDistance = givesUp;
      }
    }
  }

  private relax(node: number, reached: Ticks, from: number): void {
    this.distance[node] = reached;
    this.previous[node] = from;
    this.heap.push(reached, node);
  }

  private give(buyer: number, item: number): void {
    this.holds[buyer * this.shape.items + item] = 1;
    this.holders[item].push(buyer);
  }

  private takeBack(buyer: number, item: number): void {
    this.holds[buyer * this.shape.items + item] = 0;
    this.holders[item].splice(this.holders[item].indexOf(buyer), 1);
  }
}
