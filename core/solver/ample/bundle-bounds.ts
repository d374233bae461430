import type { DifferenceBounds } from '../model/difference-bounds';
import { leadsOf } from '../model/leads';
import type { Slack } from '../price-search/slack';
import type { Payoff } from './payoff';
import type { Tally } from './option-bounds';

/**
 * Bounds buyers without options one by one within a node. A bundle is a bit mask, which holds the origin if
 * the buyer has room left. It is open while each of its members holds against the origin and each item outside
 * it. A buyer's record is their index, the number of their live bundles, and those bundles.
 */
export class BundleBounds {
  /** For each buyer, the most that a member's price may exceed an outsider's, at `member * size + outsider`. */
  private readonly leads: Float64Array[];

  constructor(
    private readonly payoff: Payoff,
    private readonly slack: Slack,
  ) {
    this.leads = payoff.bundleBuyers.map(({ layers, row }) =>
      leadsOf(layers, row, payoff.allowed.size, payoff.sense < 0),
    );
  }

  rootRecords(): number[] {
    const origin = this.payoff.allowed.size - 1;
    const upTo = (demand: number, from = 0): number[] => {
      if (demand === 0) return [0];
      const bundles = [1 << origin];
      for (let item = from; item < origin; item++) {
        for (const rest of upTo(demand - 1, item + 1)) bundles.push(rest | (1 << item));
      }
      return bundles;
    };
    return this.payoff.bundleBuyers.flatMap(({ demand }, buyer) => {
      const bundles = upTo(demand);
      return [buyer, bundles.length, ...bundles];
    });
  }

  /** Reads the records in `from..to`, and writes those that stay open from `end` on. Returns the new end. */
  filter(
    { most, size }: DifferenceBounds,
    top: Float64Array,
    records: Int32Array,
    [from, to, end]: readonly [number, number, number],
    tally: Tally,
  ): number {
    const { sense, allowed, bundleBuyers } = this.payoff;
    const origin = size - 1;
    for (let at = from; at < to && tally.bound > -Infinity;) {
      const [buyer, last] = [records[at], at + 2 + records[at + 1]];
      const leads = this.leads[buyer];
      const { count } = bundleBuyers[buyer];
      let [live, richest, poorestSure, atHighest] = [0, -Infinity, Infinity, -sense * Infinity];
      // An undecided limit of the bundle that sets the bound, or for the poorest the value at the highest prices.
      let culprit = -1;
      let anyDoubt = false;
      bundles: for (at += 2; at < last; at++) {
        const bundle = records[at];
        let [margin, capped, doubt, broken] = [0, 0, -1, -1];
        for (let member = 0; member < size; member++) {
          if (!(bundle & (1 << member))) continue;
          let price = top[member];
          for (let outsider = 0; outsider < size; outsider++) {
            const pair = member * size + outsider;
            if ((bundle & (1 << outsider) && outsider !== origin) || leads[pair] >= most[pair]) continue;
            if (leads[pair] + most[outsider * size + member] < 0) continue bundles;
            doubt = pair;
            if (leads[pair] + top[outsider] < price) [price, broken] = [leads[pair] + top[outsider], pair];
          }
          margin += top[member] - allowed.costs[member];
          capped += (member === origin ? 0 : price) - allowed.costs[member];
        }
        records[end + 2 + live++] = bundle;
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
          if (!(records[end + 2] & (1 << item))) continue;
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
      [records[end], records[end + 1]] = [buyer, live];
      end += 2 + live;
    }
    return end;
  }
}
