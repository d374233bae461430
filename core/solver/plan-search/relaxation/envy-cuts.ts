import type { Ticks } from '../../../market/amount';
import { ownAgainst } from '../../model/problem';
import { NEVER } from '../../model/domain';
import { Row } from './row';
import type { LpSolution } from './lp-solution';

const CUTS_PER_BUYER = 4;

/**
 * The envy cuts of one buyer that the solution violates most. While others hold an item, the buyer gains at
 * least as much from each of `demand` other items as that one would give them. So
 *
 *     demand * temptation <= sum of the gains on the other items
 *
 * That still holds with the temptation and each gain capped at one amount. A cap keeps a large gain on one item
 * from making up for no gain on another.
 */
export function envyCuts(solution: LpSolution, buyer: number): Row[] {
  const envy = new Envy(solution, buyer);
  const violations: Violation[] = [];
  for (const arc of solution.byBuyer[buyer]) {
    const violation = envy.violationAt(arc);
    if (violation) violations.push(violation);
  }
  return violations
    .sort((a, b) => b.size - a.size)
    .slice(0, CUTS_PER_BUYER)
    .map((violation) => envy.rowFor(violation));
}

interface Violation {
  readonly size: number;
  readonly tempting: number;
  readonly cap: Ticks;
}

class Envy {
  private readonly used: readonly number[];
  private readonly demand: number;
  /** Both sides of a row count only what is beyond this surplus, which the buyer is sure to have. */
  private readonly sure: Ticks = Infinity;

  constructor(
    private readonly solution: LpSolution,
    private readonly buyer: number,
  ) {
    const { surplusLow, problem } = solution.domain;
    for (let at = buyer; at < surplusLow.length; at += problem.buyers)
      this.sure = Math.min(this.sure, surplusLow[at]);
    this.demand = problem.demand[buyer];
    this.used = solution.byBuyer[buyer].filter((arc) => solution.share(arc) > 0);
  }

  violationAt(tempting: number): Violation | undefined {
    const { solution, demand } = this;
    const temptation = this.temptation(tempting);
    if (temptation <= solution.tolerance) return undefined;
    const { domain, variables, variableOf } = solution;
    const [item, value] = [domain.item[tempting], this.temptingValue(tempting)];
    const gainsUpTo = (cap: Ticks): number => {
      let sum = 0;
      for (const arc of this.used) {
        if (arc !== tempting)
          sum += Math.min(solution.gain(arc, this.worth(arc, tempting)), cap * solution.share(arc));
      }
      return sum / demand;
    };
    let worst = { size: temptation - gainsUpTo(Infinity), tempting, cap: Infinity };
    // The chord is exact up to the temptation at a holder's highest price, so those are the caps to try.
    const holders = variables.live[item]
      ? []
      : solution.usedByItem[item].filter((holder) => holder !== tempting);
    for (const cap of holders.map((holder) => value - variables.most[variableOf[holder]])) {
      if (cap <= 0) continue;
      let size = -gainsUpTo(cap);
      for (const holder of holders) size += Math.max(0, variables.cappedGain(variableOf[holder], value, cap));
      if (size > worst.size + solution.tolerance) worst = { size, tempting, cap };
    }
    return worst.size > solution.tolerance ? worst : undefined;
  }

  rowFor({ tempting, cap }: Violation): Row {
    const { solution } = this;
    const { domain, variables, variableOf } = solution;
    const [item, value, factor] = [domain.item[tempting], this.temptingValue(tempting), this.demand];
    const row = new Row();
    if (variables.live[item]) row.add(item, factor, value).add(variableOf[tempting], -factor, value);
    // The row holds for any subset of a single copy's holders, so it takes those who strengthen it.
    for (const holder of variables.live[item] ? [] : solution.byItem[item]) {
      const tempts = value >= domain.most[holder] || variables.cappedGain(variableOf[holder], value, cap) > 0;
      if (holder !== tempting && tempts) row.add(variableOf[holder], factor, value, cap);
    }
    for (const arc of solution.byBuyer[this.buyer]) {
      if (arc === tempting || domain.held[arc] === NEVER) continue;
      const worth = this.worth(arc, tempting);
      const share = solution.share(arc);
      const capped = share > 0 ? solution.gain(arc, worth) > cap * share : cap < Infinity;
      if (capped) row.add(variableOf[arc], -1, Infinity, cap);
      else row.add(variableOf[arc], -1, worth);
    }
    return row;
  }

  /** What the buyer would gain from the arc's item while others hold it. */
  private temptation(arc: number): number {
    const { solution } = this;
    const [item, value] = [solution.domain.item[arc], this.temptingValue(arc)];
    if (solution.variables.live[item])
      return solution.variables.gain(item, value) - solution.gain(arc, value);
    let sum = 0;
    for (const holder of solution.usedByItem[item])
      if (holder !== arc) sum += Math.max(0, solution.gain(holder, value));
    return sum;
  }

  private temptingValue(arc: number): Ticks {
    const { domain } = this.solution;
    return domain.problem.greatestOther[domain.pair(arc)] - this.sure;
  }

  private worth(arc: number, tempting: number): Ticks {
    const { domain } = this.solution;
    return ownAgainst(domain.problem, domain.pair(arc), domain.pair(tempting)) - this.sure;
  }
}
