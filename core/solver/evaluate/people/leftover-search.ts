import type { Ticks } from '../../../market/amount';
import type { Budget } from '../../support/budget';
import type { ScarceItems, Leftovers } from './scarce-items';

/**
 * Branch and bound over the sets of leftovers that would earn less than a target.
 *
 * Put the items on a circle, and give each a share of the loss that such a set must cause. By the cycle
 * lemma, the set has a member from which its losses keep up with the shares all the way round. So the
 * search starts at every item in turn, and never skips more than it has gained, which keeps it narrow.
 */
export class LeftoverSearch {
  /** The worst set found below the target, which falls to its profit. */
  found?: Leftovers;
  private readonly forced: Int32Array;
  /** Positions of the items left, counted from 0 and running on past the end of the circle. */
  private readonly path: number[] = [];
  private readonly totalLoss: Ticks;
  private neededLoss = 0;
  private share = 0;
  private mostSales = 0;
  /** Steps to spend below a node before checking its flow, which is dear and may seldom prune. */
  private patience = 0;
  private steps = 0;
  private stopped = false;

  /** `circle` orders the indexes of the scarce items. The search ends on finding less than `floor`. */
  constructor(
    private readonly scarce: ScarceItems,
    private readonly circle: readonly number[],
    public target: Ticks,
    private readonly floor: Ticks,
    private readonly budget: Budget,
  ) {
    this.forced = scarce.forcedSets(scarce.items.length + 1);
    this.totalLoss = scarce.losses.reduce((sum, loss) => sum + loss, 0);
    this.aimAt(target);
  }

  /** True if it is proven that no set earns less than `target`, as it stands at the end. */
  prove(): boolean {
    const count = this.scarce.items.length;
    for (let start = 0; start < count && this.neededLoss <= this.totalLoss; start++) {
      this.extend(start, start + 1, start + count, 0, 0);
      this.charge();
      // At this pace the budget will not last, so save what is left of it.
      const hopeless = this.budget.spent > this.budget.steps * (0.1 + (1.5 * (start + 1)) / count);
      if (this.stopped || (hopeless && start < count - 1)) return false;
    }
    return true;
  }

  private aimAt(target: Ticks): void {
    this.target = target;
    this.neededLoss = this.scarce.soldOutProfit - target + 1;
    // Slightly low, so that rounding can only widen the search.
    this.share = (this.neededLoss / this.totalLoss) * (1 - 1e-9);
    this.mostSales = this.scarce.mostSalesBelow(target);
  }

  /** Tries each position in `from..to` as the next item left. `lead` is the loss less the shares so far. */
  private extend(from: number, to: number, end: number, loss: Ticks, lead: number): void {
    const { scarce, circle, path } = this;
    const { losses } = scarce;
    const depth = path.length;
    const entered = this.budget.spent + this.steps;
    let checked = depth === 0;
    if (loss >= this.neededLoss) {
      if (!this.mayBeatTarget(end)) return;
      checked = true;
      this.tryAsItIs();
    }
    for (let position = from; position < to && lead >= 0 && !this.stopped; position++) {
      const index = circle[position < circle.length ? position : position - circle.length];
      lead -= this.share * losses[index];
      this.steps += scarce.words + 1;
      if (scarce.force(this.forced, depth, depth + 1, index) > this.mostSales) continue;
      if (!checked && this.budget.spent + this.steps - entered >= this.patience) {
        if (!this.mayBeatTarget(end)) return;
        checked = true;
      }
      path.push(position);
      this.extend(position + 1, end, end, loss + losses[index], lead + losses[index]);
      path.pop();
    }
  }

  /** Whether the path leaves room for a profit below the target, with the items after it undecided. */
  private mayBeatTarget(end: number): boolean {
    const { items, flow } = this.scarce;
    const before = this.budget.spent;
    for (let position = end - items.length, next = 0; position < end; position++) {
      const fate =
        next === this.path.length ? 'undecided' : position === this.path[next] ? 'left' : 'sold-out';
      if (fate === 'left') next++;
      flow.setFate(this.itemAt(position), fate);
    }
    const may = flow.leastProfit(this.budget) < this.target;
    const cost = this.budget.spent - before;
    this.patience = may ? Math.min(this.patience + cost / 4, 16 * cost) : this.patience / 4;
    this.charge();
    return may && !this.stopped;
  }

  private tryAsItIs(): void {
    const { flow } = this.scarce;
    const left = this.path.map((position) => this.itemAt(position));
    flow.leaveOnly(left);
    const profit = flow.leastProfit(this.budget);
    this.charge();
    if (this.stopped || profit >= this.target) return;
    this.found = { items: left, profit };
    this.aimAt(profit);
    this.stopped = profit < this.floor;
  }

  private itemAt(position: number): number {
    return this.scarce.items[this.circle[position % this.circle.length]];
  }

  private charge(): void {
    this.budget.spend(this.steps);
    this.steps = 0;
    this.stopped ||= this.budget.exhausted;
  }
}
