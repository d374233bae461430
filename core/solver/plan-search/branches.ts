import type { Variables } from './relaxation/variables';
import type { Domain } from '../model/domain';
import { ALWAYS, MAYBE, NEVER } from '../model/domain';

/** A branch needs a solution at least this far from both children. */
const WHOLE = 1e-5;
/** Nearer than this, one child is hardly smaller than its parent, so other branches come first. */
const BALANCED = 0.1;
/** In a wider range of prices, branching between two steps would only crawl through it. */
const MOST_STEPS = 40;

/** A way to divide a domain's plans in two. */
export interface Branch {
  /** The same for the same branch anywhere in the tree. */
  readonly key: string;
  /** Whether it concerns many pairs at once. These are tried first. */
  readonly broad: boolean;
  /** How far the relaxation's solution lies towards the upper child, from 0 to 1. */
  readonly position: number;
  readonly apply: (child: Domain, upper: boolean) => void;
}

/** The branches that leave the relaxation's solution in neither child, or help to. */
export function branchesOf(domain: Domain, variables: Variables): Branch[] {
  const { items, stock, allowed } = domain.problem;
  const branches: Branch[] = [];
  const copies = new Float64Array(items);
  const payments = new Float64Array(items);
  for (let arc = 0; arc < domain.arcs; arc++) {
    const variable = variables.ofPair(domain.pair(arc));
    if (variables.share[variable] === 0) continue;
    copies[domain.item[arc]] += variables.share[variable];
    payments[domain.item[arc]] += variables.payment[variable];
    if (domain.held[arc] === MAYBE) branches.push(onHolding(domain, arc, variables.share[variable]));
  }
  for (let item = 0; item < items; item++) {
    const offered = stock[item] > 1 ? variables.share[item] : copies[item];
    if (offered === 0) continue;
    if (domain.offered[item] === MAYBE) branches.push(onOffering(item, offered));
    const price = (stock[item] > 1 ? variables.payment[item] : payments[item]) / offered;
    if (allowed.step > 1) branches.push(...onStep(domain, item, price));
    if (stock[item] === 1) continue;
    // Copies that pay more than the item's price are a mixture of plans with different prices.
    if (payments[item] - copies[item] * price <= WHOLE * (domain.priceHigh[item] - domain.priceLow[item]))
      continue;
    branches.push(...onPrice(domain, item, price));
  }
  // A rule has no cut until both its items are surely offered.
  for (const item of new Set(allowed.rules.flatMap(({ higher, lower }) => [higher, lower]))) {
    if (domain.offered[item] === MAYBE && copies[item] > 1 - WHOLE) branches.push(onOffering(item, 0.8));
  }
  branches.push(
    ...onSales(
      domain,
      copies.reduce((sum, count) => sum + count, 0),
    ),
  );
  const beyond = (least: number): Branch[] =>
    branches.filter(({ position }) => position > least && position < 1 - least);
  const balanced = beyond(BALANCED);
  return balanced.length > 0 ? balanced : beyond(WHOLE);
}

/** For a solution that offers no branch: the undecided pair with the largest share, if any is left. */
export function lastResort(domain: Domain, variables: Variables): Branch | undefined {
  const shareOf = (arc: number): number => variables.share[variables.ofPair(domain.pair(arc))];
  let best = -1;
  for (let arc = 0; arc < domain.arcs; arc++) {
    if (domain.held[arc] === MAYBE && (best < 0 || shareOf(arc) > shareOf(best))) best = arc;
  }
  return best < 0 ? undefined : onHolding(domain, best, 0.5);
}

function onHolding(domain: Domain, arc: number, position: number): Branch {
  const apply: Branch['apply'] = (child, upper) => (child.held[arc] = upper ? ALWAYS : NEVER);
  return { key: `held ${domain.pair(arc)}`, broad: false, position, apply };
}

function onOffering(item: number, position: number): Branch {
  const apply: Branch['apply'] = (child, upper) => (child.offered[item] = upper ? ALWAYS : NEVER);
  return { key: `offered ${item}`, broad: false, position, apply };
}

function onPrice({ priceLow, priceHigh }: Domain, item: number, price: number): Branch[] {
  const range = priceHigh[item] - priceLow[item];
  if (range <= 0) return [];
  const position = (price - priceLow[item]) / range;
  const lower = priceLow[item] + Math.floor(range * Math.min(0.8, Math.max(0.2, position)));
  return [{ key: `price ${item}`, broad: true, position, apply: partPrices(item, lower) }];
}

/** For a price between two steps. */
function onStep(
  { problem: { allowed }, priceLow, priceHigh }: Domain,
  item: number,
  price: number,
): Branch[] {
  const lower = allowed.stepDown(Math.floor(price));
  const wide = priceHigh[item] - priceLow[item] > MOST_STEPS * allowed.step;
  if (wide || lower < priceLow[item] || lower >= priceHigh[item]) return [];
  return [
    {
      key: `step ${item}`,
      broad: false,
      position: (price - lower) / allowed.step,
      apply: partPrices(item, lower),
    },
  ];
}

/** The upper child keeps the plans that withhold the item. */
function partPrices(item: number, lower: number): Branch['apply'] {
  return (child, upper) => {
    if (upper) child.priceLow[item] = lower + 1;
    else [child.offered[item], child.priceHigh[item]] = [ALWAYS, lower];
  };
}

function onSales({ soldLow, soldHigh }: Domain, sold: number): Branch[] {
  const fewer = Math.floor(sold);
  if (fewer < soldLow || fewer >= soldHigh) return [];
  const apply: Branch['apply'] = (child, upper) => {
    if (upper) child.soldLow = fewer + 1;
    else child.soldHigh = fewer;
  };
  return [{ key: 'sales', broad: true, position: sold - fewer, apply }];
}
