import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { AllowedPrices, PriceList } from '../model/allowed-prices';
import type { DifferenceBounds } from '../model/difference-bounds';
import { leadsOf } from '../evaluate/choice';
import type { Layer } from '../model/problem';
import { envyAllowed, rationedItems } from '../evaluate/rationing';
import type { Bounder, NodeBound, PriceObjective } from './objective';
import { Slack } from './slack';
import type { Budget } from '../support/budget';
import { type Placement, Transport } from '../evaluate/flows/transport';

interface Placed {
  readonly profit: Ticks;
  readonly transport: Transport;
  /** By how much someone may prefer each item, and go without it. */
  readonly envy: Float64Array;
}

/**
 * The profit of the best envy-free plan at given prices, with limited stock and every demand 1. Each person
 * must be placed at one of their favourites, which is a transportation problem. Letting them take whatever is
 * a favourite somewhere in a node, at its highest prices, bounds the node. With `rations`, hindsight's under `open`,
 * each set of items that may be rationed is a case, in which they must sell out.
 */
export class StockedPlans implements PriceObjective, Bounder {
  readonly looseBound: Ticks;
  private readonly leads: Float64Array[];
  private readonly counts: number[];
  private readonly capacities: number[];
  private readonly rationed: readonly number[];
  private readonly slack: Slack;

  constructor(
    private readonly market: Market,
    private readonly allowed: AllowedPrices,
    layers: readonly Layer[],
    rations = false,
  ) {
    const { buyers, items } = market;
    this.rationed = rations ? rationedItems(market) : [];
    const { size, costs, highest } = allowed;
    this.leads = buyers.map((_, buyer) => leadsOf(layers, buyer * items.length, size, false));
    this.counts = buyers.map(({ count = 1 }) => count);
    const everyone = this.counts.reduce((sum, count) => sum + count, 0);
    this.capacities = [...items.map(({ stock }) => Math.min(stock, everyone)), everyone];
    this.slack = new Slack(size);
    this.looseBound = items.reduce((sum, _, item) => {
      const top = this.leads.reduce((most, leads) => Math.max(most, leads[(item + 1) * size - 1]), 0);
      return sum + this.capacities[item] * Math.max(0, Math.min(top, highest[item]) - costs[item]);
    }, 0);
  }

  valueAt(prices: PriceList, budget: Budget): Ticks {
    return this.placeAt(prices, budget)?.profit ?? -Infinity;
  }

  /** Who takes what in that plan. */
  placementsAt(prices: PriceList, budget: Budget): Placement[] {
    return this.placeAt(prices, budget)?.transport.placements() ?? [];
  }

  bounder(): Bounder {
    return this;
  }

  bound(node: DifferenceBounds, _depth: number, target: Ticks, budget: Budget): NodeBound | undefined {
    const { size, most } = node;
    const top = node.highestPrices();
    const found = this.place(top, (taken, passed) => -most[passed * size + taken], budget);
    if (!found || found.profit < target) return undefined;
    this.slack.clear();
    for (const { buyer, place, count } of found.transport.placements()) {
      for (let passed = 0; passed < size; passed++) {
        const lead = this.leads[buyer][place * size + passed] + found.envy[passed];
        const excess = top[place] - top[passed] - lead;
        if (excess > 0) this.slack.blame(place, passed, lead, count * excess);
      }
    }
    const branch = this.slack.branch();
    return { bound: found.profit, atHighest: branch ? -Infinity : found.profit, branch };
  }

  private placeAt(prices: PriceList, budget: Budget): Placed | undefined {
    return this.place(prices, (taken, passed) => prices[taken] - prices[passed], budget);
  }

  /** Places everyone where the least `difference` of prices leaves them content, for the most at `prices`. */
  private place(
    prices: PriceList,
    difference: (taken: number, passed: number) => Ticks,
    budget: Budget,
  ): Placed | undefined {
    const { size } = this.allowed;
    const least = new Float64Array(size * size).map((_, at) => difference(Math.floor(at / size), at % size));
    let best: Placed | undefined;
    // An item that may be rationed, but does not sell out, either must or may not.
    const search = (envy: Float64Array, soldOut: readonly number[]): void => {
      const found = this.placeWith(prices, least, envy, soldOut, budget);
      if (!found || found.profit <= (best?.profit ?? -Infinity)) return;
      const left = this.rationed.find(
        (item) => envy[item] > 0 && found.transport.filled[item] < this.capacities[item],
      );
      if (left === undefined) best = found;
      else {
        search(envy.with(left, 0), soldOut);
        search(envy, [...soldOut, left]);
      }
    };
    search(
      prices.map((price, item) => (this.rationed.includes(item) ? envyAllowed(this.market, item, price) : 0)),
      [],
    );
    return best;
  }

  private placeWith(
    prices: PriceList,
    least: Float64Array,
    envy: Float64Array,
    soldOut: readonly number[],
    budget: Budget,
  ): Placed | undefined {
    const { allowed, capacities } = this;
    const { size, costs } = allowed;
    const masks = new Int32Array(this.leads.length);
    this.leads.forEach((leads, buyer) => {
      for (let place = 0, row = 0; place < size; place++, row += size) {
        let passed = 0;
        while (passed < size && least[row + passed] <= leads[row + passed] + envy[passed]) passed++;
        if (passed === size) masks[buyer] |= 1 << place;
      }
    });
    budget.spend((masks.length + 10) * size * size);
    const margins = Array.from(prices, (price, place) => price - costs[place]);
    const transport = new Transport(masks, this.counts, size, budget);
    transport.fill(soldOut, capacities);
    const richestFirst = [...margins.keys()].sort((a, b) => margins[b] - margins[a]);
    if (
      soldOut.some((item) => transport.filled[item] < capacities[item]) ||
      !transport.fill(richestFirst, capacities)
    )
      return undefined;
    const profit = margins.reduce((sum, margin, place) => sum + margin * transport.filled[place], 0);
    return { profit, transport, envy };
  }
}
