import type { Branch } from './branches';

/** The most branches without a pseudocost that get strong branching at one node. */
const STRONG_BRANCHINGS = 6;
/** A solution that is almost in one child still says something about that child. */
const LEAST_MOVE = 0.05;

interface Average {
  sum: number;
  count: number;
}

export interface Choice {
  readonly branch: Branch;
  /** Proven bounds on the lower and the upper child. */
  readonly bounds: readonly number[];
}

/** Chooses the branch that lowers both children's bounds most: by pseudocost, or else by strong branching. */
export class Pseudocosts {
  /** For each child of each branch, how much the bound fell for each unit that the solution had to move. */
  private readonly byChild = [new Map<string, Average>(), new Map<string, Average>()];
  private readonly overall: Average = { sum: 0, count: 0 };

  update(branch: Branch, upper: boolean, fall: number): void {
    const pseudocosts = this.byChild[Number(upper)];
    const pseudocost = pseudocosts.get(branch.key) ?? { sum: 0, count: 0 };
    pseudocosts.set(branch.key, pseudocost);
    for (const average of [pseudocost, this.overall]) {
      average.sum += fall / moveOf(branch, upper);
      average.count++;
    }
  }

  /** `strongBranch` gives a quick bound on one child. One whose bound is below `target` is of no interest. */
  choose(
    branches: readonly Branch[],
    bound: number,
    target: number,
    strongBranch: (branch: Branch, upper: boolean) => number,
  ): Choice | undefined {
    const gap = bound - target;
    const scoreOf = (falls: number[]): number =>
      falls.reduce((product, fall) => product * (Math.min(fall, gap) + gap / 1000), 1);
    const ranked = branches
      .map((branch) => ({
        branch,
        bounds: [bound, bound],
        score: scoreOf([false, true].map((upper) => this.expectedFall(branch, upper))),
      }))
      .sort((a, b) => Number(b.branch.broad) - Number(a.branch.broad) || b.score - a.score);
    const unknown = ranked.filter(({ branch }) => this.byChild.some((known) => !known.has(branch.key)));
    for (const candidate of unknown.slice(0, STRONG_BRANCHINGS)) {
      candidate.bounds = [false, true].map((upper) => {
        const measured = Math.min(bound, strongBranch(candidate.branch, upper));
        this.update(candidate.branch, upper, bound - Math.max(measured, target));
        return measured;
      });
      if (Math.min(...candidate.bounds) < target) return candidate;
      candidate.score = scoreOf(candidate.bounds.map((measured) => bound - measured));
    }
    return ranked.length > 0
      ? ranked.reduce((best, candidate) => (candidate.score > best.score ? candidate : best))
      : undefined;
  }

  private expectedFall(branch: Branch, upper: boolean): number {
    const { sum, count } = this.byChild[Number(upper)].get(branch.key) ?? this.overall;
    return (count > 0 ? sum / count : 1) * moveOf(branch, upper);
  }
}

function moveOf({ position }: Branch, upper: boolean): number {
  return Math.max(LEAST_MOVE, upper ? 1 - position : position);
}
