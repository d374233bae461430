import type { DifferenceBounds } from '../../model/difference-bounds';
import { leadsOf } from '../../evaluate/choice';
import type { Slack } from '../slack';
import type { Payoff } from './payoff';
import { OpenBuyers, type Tally } from './open-buyers';

/**
 * Bounds buyers without options one by one within a node. A bundle is a bit mask, which holds the origin if
 * the buyer has room left. It is open while each of its members holds against the origin and each item outside
 * it. With items A and B and a demand of 2, the bundles are {A, B}, {A, origin}, {B, origin} and {origin}.
 */
export class BundleBounds {
  /** For each buyer, the most that a member's price may exceed an outsider's, at `member * size + outsider`. */
  private readonly leads: Float64Array[];
  /** The bundles that the buyer at hand still has. */
  private readonly bundles: number[] = [];

  constructor(
    private readonly payoff: Payoff,
    private readonly slack: Slack,
  ) {
    this.leads = payoff.bundleBuyers.map(({ layers, row }) =>
      leadsOf(layers, row, payoff.allowed.size, payoff.sense < 0),
    );
  }

  atRoot(): OpenBuyers {
    const origin = this.payoff.allowed.size - 1;
    const upTo = (demand: number, from = 0): number[] => {
      if (demand === 0) return [0];
      const bundles = [1 << origin];
      for (let item = from; item < origin; item++) {
        for (const rest of upTo(demand - 1, item + 1)) bundles.push(rest | (1 << item));
      }
      return bundles;
    };
    const root = new OpenBuyers();
    this.payoff.bundleBuyers.forEach(({ demand }, buyer) => {
      const bundles = upTo(demand);
      root.add(buyer, 0, bundles, bundles.length);
    });
    return root;
  }

  /** As `OptionBounds.narrow`. */
  narrow(
    { most, size }: DifferenceBounds,
    top: Float64Array,
    parent: OpenBuyers,
    child: OpenBuyers,
    tally: Tally,
  ): void {
    const { bundles } = this;
    const { sense, allowed, bundleBuyers } = this.payoff;
    const origin = size - 1;
    for (let record = 0; record < parent.end && tally.bound > -Infinity; record = parent.after(record)) {
      const buyer = parent.buyer(record);
      const leads = this.leads[buyer];
      const { count } = bundleBuyers[buyer];
      let [live, richest, poorestSure, atHighest] = [0, -Infinity, Infinity, -sense * Infinity];
      // An undecided limit of the bundle that sets the bound, or for the poorest the value at the highest prices.
      let culprit = -1;
      let anyDoubt = false;
      each: for (let index = 0; index < parent.choices(record); index++) {
        const bundle = parent.choice(record, index);
        // Its margin at the highest prices, and at the highest that leave it open; a limit in doubt, and one that those break.
        let [margin, capped, doubt, broken] = [0, 0, -1, -1];
        for (let member = 0; member < size; member++) {
          if (!(bundle & (1 << member))) continue;
          let price = top[member];
          for (let outsider = 0; outsider < size; outsider++) {
            const pair = member * size + outsider;
            if ((bundle & (1 << outsider) && outsider !== origin) || leads[pair] >= most[pair]) continue;
            if (leads[pair] + most[outsider * size + member] < 0) continue each;
            doubt = pair;
            if (leads[pair] + top[outsider] < price) [price, broken] = [leads[pair] + top[outsider], pair];
          }
          margin += top[member] - allowed.costs[member];
          capped += (member === origin ? 0 : price) - allowed.costs[member];
        }
        bundles[live++] = bundle;
        anyDoubt ||= doubt >= 0;
        if (doubt < 0) poorestSure = Math.min(poorestSure, margin);
        if (sense > 0 && capped > richest) culprit = broken;
        richest = Math.max(richest, capped);
        if (broken >= 0 || sense * margin <= sense * atHighest) continue;
        atHighest = margin;
        if (sense < 0) culprit = doubt;
      }
      if (live === 1 && !anyDoubt) {
        for (let item = 0; item < origin; item++) {
          if (!(bundles[0] & (1 << item))) continue;
          tally.settled[item] += count;
          tally.constant -= count * allowed.costs[item];
        }
        continue;
      }
      const bound = sense > 0 ? richest : Math.min(richest, poorestSure);
      tally.bound += count * bound;
      tally.atHighest += count * atHighest;
      if (bound > atHighest) {
        const slack = Math.min(bound - atHighest, 2 * Math.abs(bound) + 1);
        this.slack.blame(Math.floor(culprit / size), culprit % size, leads[culprit], count * slack);
      }
      child.add(buyer, 0, bundles, live);
    }
  }
}
