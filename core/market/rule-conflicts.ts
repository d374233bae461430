import type { Ticks } from './amount';
import type { Market } from './market';
import { type Difference, differenceConstraints, priceRange } from './price-rules';

/** Rules that no prices keep, by their indexes in ascending order. */
export interface Conflict {
  readonly rules: readonly number[];
  /** Unless the rules form a cycle: they lift `item` past its max, to `least`, from the lowest price of `from`. */
  readonly lifted?: { readonly from: number; readonly item: number; readonly least: Ticks };
}

interface Constraint extends Difference {
  readonly rule: number;
}

/**
 * A cycle of rules that no prices on the step keep; or else a chain of them that the ranges of its items rule
 * out. Only items with a max count for a chain, since any other may be withheld.
 */
export function findConflict(market: Market): Conflict | undefined {
  const constraints = differenceConstraints(market).map(({ higher, lower, gap }, rule) => ({
    higher,
    lower,
    gap,
    rule,
  }));
  if (constraints.length === 0) return undefined;
  const { items } = market;
  const free = lift(
    items.map(() => 0),
    constraints,
  );
  if (free.cycle !== undefined) return { rules: rulesOf(chainTo(free.cycle, free.causes)) };

  const ranges = items.map((_, item) => priceRange(market, item));
  const isBound = (item: number): boolean =>
    items[item].max !== undefined && ranges[item].least <= ranges[item].greatest;
  const prices = ranges.map(({ least }) => least);
  const { causes } = lift(
    prices,
    constraints.filter(({ higher, lower }) => isBound(higher) && isBound(lower)),
  );
  const item = prices.findIndex((price, each) => isBound(each) && price > ranges[each].greatest);
  if (item < 0) return undefined;
  const chain = chainTo(item, causes);
  return {
    rules: rulesOf(chain),
    lifted: { from: chain[chain.length - 1].lower, item, least: prices[item] },
  };
}

type Causes = readonly (Constraint | undefined)[];

/**
 * Bellman and Ford's method: raises `prices` to the least that keep the constraints, and notes which one last
 * raised each. Those causes form a cycle, sooner or later, exactly when no prices keep them all.
 */
function lift(prices: Ticks[], constraints: readonly Constraint[]): { causes: Causes; cycle?: number } {
  const causes = new Array<Constraint | undefined>(prices.length).fill(undefined);
  const above = prices.map((): Constraint[] => []);
  for (const constraint of constraints) above[constraint.lower].push(constraint);
  let raises = 0;
  // A queue, in a ring, of the items whose price has risen since their constraints were looked at.
  const queue = Int32Array.from(prices.keys());
  const isQueued = new Uint8Array(prices.length).fill(1);
  for (let head = 0, tail = queue.length; head < tail; head++) {
    const lower = queue[head % queue.length];
    isQueued[lower] = 0;
    for (const constraint of above[lower]) {
      const { higher, gap } = constraint;
      if (prices[lower] + gap <= prices[higher]) continue;
      prices[higher] = prices[lower] + gap;
      causes[higher] = constraint;
      if (!isQueued[higher]) queue[tail++ % queue.length] = higher;
      isQueued[higher] = 1;
      const cycle = ++raises % prices.length === 0 ? itemOnCycle(causes) : undefined;
      if (cycle !== undefined) return { causes, cycle };
    }
  }
  return { causes };
}

function itemOnCycle(causes: Causes): number | undefined {
  const reachedFrom = new Int32Array(causes.length).fill(-1);
  for (let start = 0; start < causes.length; start++) {
    let item: number | undefined = start;
    for (; item !== undefined && reachedFrom[item] < 0; item = causes[item]?.lower) reachedFrom[item] = start;
    if (item !== undefined && reachedFrom[item] === start) return item;
  }
  return undefined;
}

/** The causes that lead to an item, the nearest first, back to where they start or once round their cycle. */
function chainTo(item: number, causes: Causes): Constraint[] {
  const chain: Constraint[] = [];
  for (let cause = causes[item]; cause; cause = cause.lower === item ? undefined : causes[cause.lower])
    chain.push(cause);
  return chain;
}

function rulesOf(chain: readonly Constraint[]): number[] {
  return chain.map(({ rule }) => rule).sort((a, b) => a - b);
}
