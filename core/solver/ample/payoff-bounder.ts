import type { Ticks } from '../../market/amount';
import type { PriceLimit, DifferenceBounds } from '../model/difference-bounds';
import type { Bounder, NodeBound } from '../price-search/objective';
import { Slack } from '../price-search/slack';
import type { Budget } from '../support/budget';
import { BundleBounds } from './bundle-bounds';
import { type Payoff, withRoom } from './payoff';
import { OptionBounds, type Tally } from './option-bounds';

/** Work for a node, and for each word of the records that it reads. */
const WORK = { node: 200, option: 3, bundle: 20 };

/** A payoff within a node: its tally, and where its open records lie. Those with options come first. */
interface Frame extends Tally {
  records: Int32Array;
  middle: number;
  end: number;
}

/**
 * Bounds the least of several payoffs. Buyers whose choice a node settles are folded into a count for each
 * item, so a deep node costs only as much as its few open buyers. Payoffs may be added between nodes.
 */
export class PayoffBounder implements Bounder {
  private readonly slack: Slack;
  private readonly options: OptionBounds;
  private readonly bundles: BundleBounds[] = [];
  private readonly roots: Frame[] = [];
  /** For each depth, each payoff's frame. */
  private readonly frames: (Frame | undefined)[][] = [];
  /** The payoff that last pruned or set a bound is the likeliest to prune next. */
  private tightest = 0;

  constructor(
    private readonly payoffs: readonly Payoff[],
    private readonly size: number,
  ) {
    this.slack = new Slack(size);
    this.options = new OptionBounds(size, this.slack);
  }

  bound(node: DifferenceBounds, depth: number, target: Ticks, budget: Budget): NodeBound | undefined {
    const { payoffs, slack } = this;
    const top = node.highestPrices();
    let [bound, atHighest, branchBound] = [Infinity, Infinity, Infinity];
    let branch: PriceLimit | undefined;
    for (let turn = 0, first = this.tightest; turn < payoffs.length; turn++) {
      const index = (first + turn) % payoffs.length;
      slack.clear();
      const frame = this.frameAt(index, depth, node, top, budget);
      let settled = frame.constant;
      for (let item = 0; item < this.size; item++) settled += frame.settled[item] * top[item];
      const own = settled + frame.bound;
      if (own < bound) [bound, this.tightest] = [own, index];
      if (own < target) return undefined;
      atHighest = Math.min(atHighest, settled + frame.atHighest);
      const ownBranch = own < branchBound ? slack.branch() : undefined;
      if (ownBranch) [branch, branchBound] = [ownBranch, own];
    }
    return { bound, atHighest, branch: atHighest < bound ? branch : undefined };
  }

  private frameAt(
    index: number,
    depth: number,
    node: DifferenceBounds,
    top: Float64Array,
    budget: Budget,
  ): Frame {
    const payoff = this.payoffs[index];
    const parent = this.frames[depth - 1]?.[index] ?? this.rootOf(index);
    const frame = ((this.frames[depth] ??= [])[index] ??= this.emptyFrame());
    const records = (frame.records = withRoom(frame.records, parent.end));
    frame.settled.set(parent.settled);
    [frame.constant, frame.bound, frame.atHighest] = [parent.constant, 0, 0];
    // Records only shrink, so they can be filtered in place.
    records.set(parent.records.subarray(0, parent.end));
    frame.end = frame.middle = this.options.filter(payoff, node, top, records, [0, parent.middle, 0], frame);
    if (parent.end > parent.middle) {
      frame.end = this.bundles[index].filter(
        node,
        top,
        records,
        [parent.middle, parent.end, frame.middle],
        frame,
      );
    }
    budget.spend(WORK.node + WORK.option * parent.middle + WORK.bundle * (parent.end - parent.middle));
    return frame;
  }

  private rootOf(index: number): Frame {
    if (index in this.roots) return this.roots[index];
    const payoff = this.payoffs[index];
    this.bundles[index] = new BundleBounds(payoff, this.slack);
    const options = OptionBounds.rootRecords(payoff);
    const records = Int32Array.from(options.concat(this.bundles[index].rootRecords()));
    const root = { ...this.emptyFrame(), constant: payoff.constant, records };
    return (this.roots[index] = { ...root, middle: options.length, end: records.length });
  }

  private emptyFrame(): Frame {
    const settled = new Float64Array(this.size);
    return { settled, constant: 0, bound: 0, atHighest: 0, records: new Int32Array(0), middle: 0, end: 0 };
  }
}
