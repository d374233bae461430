import type { Domain } from '../../model/domain';
import { NEVER } from '../../model/domain';
import type { Variables } from './variables';

/** A share this close to a whole number counts as whole. */
export const SHARE_TOLERANCE = 1e-6;

/** The relaxation's latest solution, looked up by a domain's arcs. */
export class LpSolution {
  readonly variableOf: Int32Array;
  /** Each buyer's arcs. */
  readonly byBuyer: number[][];
  /** Each item's arcs that may be held, and those among them that have a share. */
  readonly byItem: number[][];
  readonly usedByItem: number[][];

  constructor(
    readonly domain: Domain,
    readonly variables: Variables,
    /** A smaller difference between amounts is the simplex method's noise. */
    readonly tolerance: number,
  ) {
    const { buyers, items } = domain.problem;
    const lists = (length: number): number[][] => Array.from({ length }, () => []);
    this.byBuyer = lists(buyers);
    this.byItem = lists(items);
    this.usedByItem = lists(items);
    this.variableOf = new Int32Array(domain.arcs);
    for (let arc = 0; arc < domain.arcs; arc++) {
      this.variableOf[arc] = variables.ofPair(domain.pair(arc));
      this.byBuyer[domain.buyer[arc]].push(arc);
      if (domain.held[arc] === NEVER) continue;
      this.byItem[domain.item[arc]].push(arc);
      if (this.share(arc) > 0) this.usedByItem[domain.item[arc]].push(arc);
    }
  }

  share(arc: number): number {
    return this.variables.share[this.variableOf[arc]];
  }

  /** The arc's share of `value - price`. */
  gain(arc: number, value: number): number {
    return this.variables.gain(this.variableOf[arc], value);
  }
}
