import type { Ticks } from '../../market/amount';
import type { AllowedPrices, PriceList } from '../model/allowed-prices';
import type { DifferenceBounds } from '../model/difference-bounds';
import type { Budget } from '../support/budget';
import type { PriceIncumbent } from './price-incumbent';
import type { Bounder } from './objective';

const NODES_BETWEEN_PAUSES = 256;

/**
 * One depth-first pass of branch and bound over all allowed prices. It looks only for values above both
 * `aim` and the incumbent's, and returns the bound that it has proven, or undefined if the budget ran out.
 * Branches are on limits at which some buyer's choice changes, so the work hardly grows with the amounts.
 * With `climb`, better prices are improved further before the incumbent sees them.
 */
export function* searchTree(
  allowed: AllowedPrices,
  bounder: Bounder,
  incumbent: PriceIncumbent,
  aim: Ticks,
  budget: Budget,
  climb?: (start: PriceList) => Generator<void, unknown>,
): Generator<void, Ticks | undefined> {
  let proven = aim;
  let visited = 0;
  for (const root of allowed.roots()) {
    const waiting: [DifferenceBounds | undefined, number][] = [[root, 0]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [node, depth] = next;
      if (!node) continue;
      if (++visited % NODES_BETWEEN_PAUSES === 0) yield;
      if (budget.exhausted) return undefined;
      // A refined objective can lower the incumbent, but what was pruned against it stays pruned.
      proven = Math.max(proven, incumbent.value);
      const found = bounder.bound(node, depth, aim > incumbent.value ? aim + 1 : incumbent.target, budget);
      if (!found) continue;
      if (found.atHighest >= incumbent.target) {
        const top = node.highestPrices();
        if (climb && incumbent.objective.valueAt(top, budget, incumbent.value + 1) > incumbent.value)
          yield* climb(top);
        incumbent.consider(top);
      }
      if (found.branch)
        for (const side of allowed.sidesOf(found.branch)) waiting.push([node.with(side), depth + 1]);
      // The highest prices would have won, had the objective not been refined there.
      else if (found.bound > incumbent.value) waiting.push(next);
    }
  }
  return Math.max(proven, incumbent.value);
}
