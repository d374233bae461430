import type { Ticks } from '../../market/amount';
import { ownAgainst } from '../problem';
import { NEVER } from '../search/region';
import { Row } from './row';
import type { Solution } from './solution';

const ROWS_PER_BUYER = 2;

/**
 * The envy rows of one buyer that the solution breaks most. While others hold an item, the buyer gains at
 * least as much from each of `demand` other items as that one would give them. So with any items left out,
 *
 *     (demand - items left out) * temptation <= sum of the gains on the rest
 */
export function brokenEnvyRows(solution: Solution, buyer: number): Row[] {
  const envy = new Envy(solution, buyer);
  const breaches: Breach[] = [];
  for (const arc of solution.byBuyer[buyer]) {
    const breach = envy.breachAt(arc);
    if (breach) breaches.push(breach);
  }
  return breaches
    .sort((a, b) => b.size - a.size)
    .slice(0, ROWS_PER_BUYER)
    .map((breach) => envy.rowFor(breach));
}

interface Breach {
  readonly size: number;
  readonly tempting: number;
  readonly leftOut: readonly number[];
}

class Envy {
  private readonly used: readonly number[];
  private readonly demand: number;
  /** Both sides of a row count only what is beyond this surplus, which the buyer is sure to have. */
  private readonly sure: Ticks = Infinity;

  constructor(
    private readonly solution: Solution,
    private readonly buyer: number,
  ) {
    const { surplusLow, problem } = solution.region;
    for (let at = buyer; at < surplusLow.length; at += problem.buyers)
      this.sure = Math.min(this.sure, surplusLow[at]);
    this.demand = problem.demand[buyer];
    this.used = solution.byBuyer[buyer].filter((arc) => solution.share(arc) > 0);
  }

  breachAt(tempting: number): Breach | undefined {
    const { solution, demand } = this;
    const temptation = this.temptation(tempting);
    if (temptation <= solution.tolerance) return undefined;
    const gains = this.used
      .filter((arc) => arc !== tempting)
      .map((arc) => ({ arc, gain: solution.gain(arc, this.worth(arc, tempting)) }));
    const leftOut: number[] = [];
    let sum = gains.reduce((total, { gain }) => total + gain, 0);
    // Leaving out a gain above the average lowers the average.
    for (const { arc, gain } of demand > 1 ? gains.sort((a, b) => b.gain - a.gain) : []) {
      const count = demand - leftOut.length;
      if (count === 1 || gain * count <= sum) break;
      leftOut.push(arc);
      sum -= gain;
    }
    const size = temptation - sum / (demand - leftOut.length);
    return size > solution.tolerance ? { size, tempting, leftOut } : undefined;
  }

  rowFor({ tempting, leftOut }: Breach): Row {
    const { solution } = this;
    const { region, slots, slotOf } = solution;
    const [item, value, factor] = [region.item[tempting], this.lure(tempting), this.demand - leftOut.length];
    const row = new Row();
    if (slots.live[item]) row.add(item, factor, value).add(slotOf[tempting], -factor, value);
    // The row holds for any subset of a single copy's holders, so it takes those who strengthen it.
    for (const rival of slots.live[item] ? [] : solution.byItem[item]) {
      const tempts = value >= region.most[rival] || solution.gain(rival, value) > 0;
      if (rival !== tempting && tempts) row.add(slotOf[rival], factor, value);
    }
    for (const arc of solution.byBuyer[this.buyer]) {
      if (arc === tempting || region.held[arc] === NEVER || leftOut.includes(arc)) continue;
      row.add(slotOf[arc], -1, this.worth(arc, tempting));
    }
    return row;
  }

  /** What the buyer would gain from the arc's item while others hold it. */
  private temptation(arc: number): number {
    const { solution } = this;
    const [item, value] = [solution.region.item[arc], this.lure(arc)];
    if (solution.slots.live[item]) return solution.slots.gain(item, value) - solution.gain(arc, value);
    let sum = 0;
    for (const rival of solution.usedByItem[item])
      if (rival !== arc) sum += Math.max(0, solution.gain(rival, value));
    return sum;
  }

  private lure(arc: number): Ticks {
    const { region } = this.solution;
    return region.problem.peak[region.pair(arc)] - this.sure;
  }

  private worth(arc: number, tempting: number): Ticks {
    const { region } = this.solution;
    return ownAgainst(region.problem, region.pair(arc), region.pair(tempting)) - this.sure;
  }
}
