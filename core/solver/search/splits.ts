import type { Slots } from '../relaxation/slots';
import type { Region } from './region';
import { ALWAYS, MAYBE, NEVER } from './region';

/** A split needs a solution at least this far from both halves. */
const WHOLE = 1e-5;

/** A way to divide a region's plans in two. */
export interface Split {
  /** The same for the same split anywhere in the tree. */
  readonly key: string;
  /** Whether it concerns many pairs at once. These are tried first. */
  readonly broad: boolean;
  /** How far the relaxation's solution lies towards the upper half, from 0 to 1. */
  readonly position: number;
  readonly apply: (half: Region, upper: boolean) => void;
}

/** The splits that leave the relaxation's solution in neither half, or help to. */
export function splitsOf(region: Region, slots: Slots): Split[] {
  const { items, stock } = region.problem;
  const splits: Split[] = [];
  const copies = new Float64Array(items);
  const payments = new Float64Array(items);
  for (let arc = 0; arc < region.arcs; arc++) {
    const slot = slots.ofPair(region.pair(arc));
    if (slots.share[slot] === 0) continue;
    copies[region.item[arc]] += slots.share[slot];
    payments[region.item[arc]] += slots.payment[slot];
    if (region.held[arc] === MAYBE) splits.push(onHolding(region, arc, slots.share[slot]));
  }
  for (let item = 0; item < items; item++) {
    const offered = stock[item] > 1 ? slots.share[item] : copies[item];
    if (offered === 0) continue;
    if (region.offered[item] === MAYBE) splits.push(onOffering(item, offered));
    if (stock[item] === 1) continue;
    // Copies that pay more than the item's price are a mixture of plans with different prices.
    const price = slots.payment[item] / offered;
    if (payments[item] - copies[item] * price <= WHOLE * (region.priceHigh[item] - region.priceLow[item]))
      continue;
    splits.push(...onCopies(region, item, copies[item] / offered), ...onPrice(region, item, price));
  }
  splits.push(
    ...onSales(
      region,
      copies.reduce((sum, count) => sum + count, 0),
    ),
  );
  return splits.filter(({ position }) => position > WHOLE && position < 1 - WHOLE);
}

/** For a solution that offers no split: the undecided pair with the largest share, if any is left. */
export function lastResort(region: Region, slots: Slots): Split | undefined {
  const shareOf = (arc: number): number => slots.share[slots.ofPair(region.pair(arc))];
  let best = -1;
  for (let arc = 0; arc < region.arcs; arc++) {
    if (region.held[arc] === MAYBE && (best < 0 || shareOf(arc) > shareOf(best))) best = arc;
  }
  return best < 0 ? undefined : onHolding(region, best, 0.5);
}

function onHolding(region: Region, arc: number, position: number): Split {
  const apply: Split['apply'] = (half, upper) => (half.held[arc] = upper ? ALWAYS : NEVER);
  return { key: `held ${region.pair(arc)}`, broad: false, position, apply };
}

function onOffering(item: number, position: number): Split {
  const apply: Split['apply'] = (half, upper) => (half.offered[item] = upper ? ALWAYS : NEVER);
  return { key: `offered ${item}`, broad: false, position, apply };
}

/** The lower half keeps the plans that withhold the item. */
function onCopies({ copiesLow, copiesHigh }: Region, item: number, copies: number): Split[] {
  const fewer = Math.ceil(copies - WHOLE) - 1;
  if (fewer < copiesLow[item] || fewer >= copiesHigh[item]) return [];
  const apply: Split['apply'] = (half, upper) => {
    if (upper) [half.offered[item], half.copiesLow[item]] = [ALWAYS, fewer + 1];
    else half.copiesHigh[item] = fewer;
  };
  return [{ key: `copies ${item}`, broad: true, position: Math.min(0.9, copies - fewer), apply }];
}

/** The upper half keeps the plans that withhold the item. */
function onPrice({ priceLow, priceHigh }: Region, item: number, price: number): Split[] {
  const range = priceHigh[item] - priceLow[item];
  if (range <= 0) return [];
  const position = (price - priceLow[item]) / range;
  const lower = priceLow[item] + Math.floor(range * Math.min(0.8, Math.max(0.2, position)));
  const apply: Split['apply'] = (half, upper) => {
    if (upper) half.priceLow[item] = lower + 1;
    else [half.offered[item], half.priceHigh[item]] = [ALWAYS, lower];
  };
  return [{ key: `price ${item}`, broad: true, position, apply }];
}

function onSales({ soldLow, soldHigh }: Region, sold: number): Split[] {
  const fewer = Math.floor(sold);
  if (fewer < soldLow || fewer >= soldHigh) return [];
  const apply: Split['apply'] = (half, upper) => {
    if (upper) half.soldLow = fewer + 1;
    else half.soldHigh = fewer;
  };
  return [{ key: 'sales', broad: true, position: sold - fewer, apply }];
}
