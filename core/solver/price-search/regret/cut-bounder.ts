import type { Ticks } from '../../../market/amount';
import type { PriceList } from '../../model/allowed-prices';
import type { DifferenceBounds, PriceLimit } from '../../model/difference-bounds';
import { LinearForms } from '../linear-forms';
import type { Bounder, NodeBound } from '../objective';
import { Slack } from '../slack';
import type { Budget } from '../../support/budget';
import { CutRanges } from './cut-ranges';
import type { FollowingList } from './following-list';
import { PairBounds } from './pair-bounds';
import type { PairPicker } from './pair-picker';

/** Work for each entry of a node's matrix: once for a cut, and again for each buyer who is still open. */
const WORK = { cut: 20, buyer: 4 };

/** How many people take each item from hindsight, and from us. */
interface Units {
  readonly theirs: number[];
  readonly ours: number[];
}

/** One following cut within a node: the people whose pair of choices is settled there, and the other buyers. */
interface Frame {
  readonly settled: Units;
  readonly open: readonly number[];
  /** No prices of the node have more regret against it. */
  readonly greatest: Ticks;
}

/**
 * Bounds a node by the fixed cuts, and by a following one where those let its highest prices pass. Each buyer with
 * a sure pair of choices adds a linear function of our prices to that, so only the sum is taken at its worst corner.
 * Cuts may be added between nodes.
 */
export class CutBounder implements Bounder {
  private readonly forms: LinearForms;
  private readonly pairs: PairBounds;
  private readonly slack: Slack;
  private readonly root: Frame;
  private readonly ranges: CutRanges[] = [];
  /** For each depth, each cut's latest frame on the way there. */
  private readonly frames: (Frame | undefined)[][] = [];

  constructor(
    private readonly fixed: Bounder,
    private readonly picker: PairPicker,
    private readonly lists: readonly FollowingList[],
  ) {
    const { buyers, costs, everyone } = picker;
    [this.forms, this.slack] = [new LinearForms(buyers.size), new Slack(buyers.size)];
    this.pairs = new PairBounds(buyers, costs);
    const none = new Array<number>(buyers.size).fill(0);
    this.root = { settled: { theirs: none, ours: none }, open: everyone, greatest: Infinity };
  }

  bound(node: DifferenceBounds, depth: number, target: Ticks, budget: Budget): NodeBound | undefined {
    const frames = (this.frames[depth] = this.frames[depth - 1]?.slice() ?? []);
    const fixed = this.fixed.bound(node, depth, target, budget);
    if (!fixed || fixed.atHighest < target) return fixed;

    this.forms.enter(node);
    const { top } = this.forms;
    let [worst, chosen] = [-target - 1, -1];
    this.lists.forEach((list, cut) => {
      const frame = frames[cut] ?? this.root;
      const regret = frame.greatest > worst ? this.regretAt(top, list, frame, budget) : -Infinity;
      if (regret > worst) [worst, chosen] = [regret, cut];
    });
    if (chosen < 0) return fixed;

    this.ranges[chosen] ??= new CutRanges(this.lists[chosen], this.forms, node.size);
    const { least, frame } = this.narrow(node, this.ranges[chosen], frames[chosen] ?? this.root, budget);
    frames[chosen] = frame;
    const bound = Math.min(fixed.bound, -least);
    if (bound < target) return undefined;
    const atHighest = Math.min(fixed.atHighest, -worst);
    return { bound, atHighest, branch: atHighest < bound ? this.branchIn(node) : undefined };
  }

  private regretAt(ours: PriceList, list: FollowingList, { settled, open }: Frame, budget: Budget): Ticks {
    const theirs = list.at(ours);
    if (!list.allows(theirs)) return -Infinity;
    return this.regretOn(settled, ours, theirs) + this.picker.sum(ours, theirs, budget, open);
  }

  private regretOn(units: Units, ours: PriceList, theirs: PriceList): Ticks {
    const { costs } = this.picker;
    let regret = 0;
    for (let item = 0; item < costs.length; item++) {
      regret += units.theirs[item] * (theirs[item] - costs[item]);
      regret -= units.ours[item] * (ours[item] - costs[item]);
    }
    return regret;
  }

  /** How the regret on some units moves with each of our prices. */
  private slopesOf({ theirs, ours }: Units, { slopes: following }: FollowingList): Float64Array {
    const size = ours.length;
    const slopes = new Float64Array(size);
    for (let item = 0; item < size; item++) {
      slopes[item] -= ours[item];
      slopes[size - 1] += ours[item];
      for (let moved = 0; moved < size; moved++) slopes[moved] += theirs[item] * following[item][moved];
    }
    return slopes;
  }

  /** One cut's frame and least regret in the node. It leaves the blame for that bound's slack. */
  private narrow(
    node: DifferenceBounds,
    ranges: CutRanges,
    parent: Frame,
    budget: Budget,
  ): { least: Ticks; frame: Frame } {
    const { pairs, forms, slack } = this;
    const { counts, size } = this.picker.buyers;
    const [settled, sure] = [0, 1].map(() => ({
      theirs: parent.settled.theirs.slice(),
      ours: parent.settled.ours.slice(),
    }));
    const open: number[] = [];
    let least = 0;
    let greatest = 0;
    ranges.enter();
    slack.clear();
    for (const buyer of parent.open) {
      const count = counts[buyer];
      pairs.bound(buyer, ranges);
      const { sure: pair } = pairs;
      if (pair && (pairs.settled || 2 * pairs.least <= pair.least + pair.greatest)) {
        sure.theirs[pair.a] += count;
        sure.ours[pair.b] += count;
      } else least += count * pairs.least;
      if (pair && pairs.settled) {
        settled.theirs[pair.a] += count;
        settled.ours[pair.b] += count;
      } else {
        open.push(buyer);
        greatest += count * pairs.greatest;
        this.blame(node, ranges, pairs.slot, pairs.limit, count * (pairs.greatest - pairs.least));
      }
    }
    budget.spend(size * size * (WORK.cut + WORK.buyer * parent.open.length));

    const { list, theirs } = ranges;
    const falls = this.slopesOf(sure, list).map((slope) => -slope);
    const fall = forms.riseOf(falls, (item, other, times) =>
      this.halve(node, item, other, times * node.width(item, other)),
    );
    least += this.regretOn(sure, forms.top, theirs) - fall;
    greatest += this.regretOn(settled, forms.top, theirs) + forms.riseOf(this.slopesOf(settled, list));

    // The cut proves nothing where its list may break a house rule.
    const broken = list.limits.find(
      ({ item, other, most }) => ranges.greatest[ranges.theirGap(item, other)] > most,
    );
    if (broken) {
      slack.clear();
      this.blame(node, ranges, ranges.theirGap(broken.item, broken.other), broken.most, 1);
    }
    return { least: broken ? -Infinity : least, frame: { settled, open, greatest } };
  }

  private branchIn(node: DifferenceBounds): PriceLimit | undefined {
    for (let item = 0; item < node.size && !this.slack.branch(); item++)
      this.halve(node, item, node.size - 1, 1);
    return this.slack.branch();
  }

  /** A condition on one difference is split at its limit. Any other is narrowed by halving its widest part. */
  private blame(
    node: DifferenceBounds,
    ranges: CutRanges,
    slot: number,
    limit: Ticks | undefined,
    amount: number,
  ): void {
    const { top } = this.forms;
    const { slopes, room } = ranges.formOf(slot, limit ?? 0);
    let [parts, widest, up, down, slope] = [0, 0, 0, 0, 0];
    this.forms.riseOf(slopes, (item, other, times) => {
      const width = times * node.width(item, other);
      if (width > 0) parts++;
      if (width > widest) [widest, up, down, slope] = [width, item, other, times];
    });
    if (parts !== 1 || limit === undefined) this.halve(node, up, down, amount);
    else this.slack.blame(up, down, top[up] - top[down] + Math.floor(room / slope), amount);
  }

  private halve(node: DifferenceBounds, item: number, other: number, amount: number): void {
    const width = node.width(item, other);
    if (width > 0)
      this.slack.blame(item, other, node.most[item * node.size + other] - Math.ceil(width / 2), amount);
  }
}
