import type { Ticks } from '../../../market/amount';
import type { PriceLimit, DifferenceBounds } from '../../model/difference-bounds';
import type { Bounder, NodeBound } from '../objective';
import { Slack } from '../slack';
import type { Budget } from '../../support/budget';
import { BundleBounds } from './bundle-bounds';
import { OpenBuyers, type Tally } from './open-buyers';
import { OptionBounds } from './option-bounds';
import type { Payoff } from './payoff';
import { PoorestBounds } from './poorest-bounds';
import { RichestBounds } from './richest-bounds';

/** Work for a node, and for each word of the records that it reads. */
const WORK = { node: 200, option: 3, bundle: 20 };

/** A payoff within a node: its tally, and the buyers who are still open. */
interface Frame extends Tally {
  readonly withOptions: OpenBuyers;
  readonly withBundles: OpenBuyers;
}

/**
 * Bounds the least of several payoffs of one sense. Buyers whose choice a node settles are folded into a count for each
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
    this.options = new (payoffs[0].sense > 0 ? RichestBounds : PoorestBounds)(size, this.slack);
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
    frame.settled.set(parent.settled);
    [frame.constant, frame.bound, frame.atHighest] = [parent.constant, 0, 0];
    frame.withOptions.end = frame.withBundles.end = 0;
    this.options.narrow(payoff, node, top, parent.withOptions, frame.withOptions, frame);
    this.bundles[index].narrow(node, top, parent.withBundles, frame.withBundles, frame);
    budget.spend(WORK.node + WORK.option * parent.withOptions.end + WORK.bundle * parent.withBundles.end);
    return frame;
  }

  private rootOf(index: number): Frame {
    if (index in this.roots) return this.roots[index];
    const payoff = this.payoffs[index];
    this.bundles[index] = new BundleBounds(payoff, this.slack);
    const [withOptions, withBundles] = [OptionBounds.atRoot(payoff), this.bundles[index].atRoot()];
    return (this.roots[index] = {
      ...this.emptyFrame(),
      constant: payoff.constant,
      withOptions,
      withBundles,
    });
  }

  private emptyFrame(): Frame {
    const [withOptions, withBundles] = [new OpenBuyers(), new OpenBuyers()];
    return {
      settled: new Float64Array(this.size),
      constant: 0,
      bound: 0,
      atHighest: 0,
      withOptions,
      withBundles,
    };
  }
}
