import type { Split } from './splits';

/** The most splits without a record that are measured in one region. */
const PROBES = 6;
/** A solution that is almost in one half still says something about that half. */
const LEAST_MOVE = 0.05;

interface Average {
  sum: number;
  count: number;
}

export interface Choice {
  readonly split: Split;
  /** Proven bounds on the lower and the upper half. */
  readonly bounds: readonly number[];
}

/** Chooses the split that lowers both halves' bounds most: by its record, or by trying it if it has none. */
export class SplitChooser {
  /** For each half of each split, how much the bound fell for each unit that the solution had to move. */
  private readonly records = [new Map<string, Average>(), new Map<string, Average>()];
  private readonly overall: Average = { sum: 0, count: 0 };

  note(split: Split, upper: boolean, fall: number): void {
    const records = this.records[Number(upper)];
    const record = records.get(split.key) ?? { sum: 0, count: 0 };
    records.set(split.key, record);
    for (const average of [record, this.overall]) {
      average.sum += fall / moveOf(split, upper);
      average.count++;
    }
  }

  /** `probe` gives a quick bound on one half. A half whose bound is below `target` is of no interest. */
  choose(
    splits: readonly Split[],
    bound: number,
    target: number,
    probe: (split: Split, upper: boolean) => number,
  ): Choice | undefined {
    const gap = bound - target;
    const scoreOf = (falls: number[]): number =>
      falls.reduce((product, fall) => product * (Math.min(fall, gap) + gap / 1000), 1);
    const ranked = splits
      .map((split) => ({
        split,
        bounds: [bound, bound],
        score: scoreOf([false, true].map((upper) => this.expectedFall(split, upper))),
      }))
      .sort((a, b) => Number(b.split.broad) - Number(a.split.broad) || b.score - a.score);
    const unknown = ranked.filter(({ split }) => this.records.some((records) => !records.has(split.key)));
    for (const candidate of unknown.slice(0, PROBES)) {
      candidate.bounds = [false, true].map((upper) => {
        const probed = Math.min(bound, probe(candidate.split, upper));
        this.note(candidate.split, upper, bound - Math.max(probed, target));
        return probed;
      });
      if (Math.min(...candidate.bounds) < target) return candidate;
      candidate.score = scoreOf(candidate.bounds.map((probed) => bound - probed));
    }
    return ranked.length > 0
      ? ranked.reduce((best, candidate) => (candidate.score > best.score ? candidate : best))
      : undefined;
  }

  private expectedFall(split: Split, upper: boolean): number {
    const { sum, count } = this.records[Number(upper)].get(split.key) ?? this.overall;
    return (count > 0 ? sum / count : 1) * moveOf(split, upper);
  }
}

function moveOf({ position }: Split, upper: boolean): number {
  return Math.max(LEAST_MOVE, upper ? 1 - position : position);
}
