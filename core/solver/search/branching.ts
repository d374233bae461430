import type { Slots } from '../relaxation/slots';
import type { Region } from './region';
import { ALWAYS, MAYBE, NEVER } from './region';

const WHOLE = 1e-5;

/** A way to split a region in two, so that the relaxation's solution is in neither half. */
export interface Split {
  /** The same for the same split anywhere in the tree. */
  readonly key: number;
  /** How far the solution lies towards the upper half, from 0 to 1. */
  readonly position: number;
  readonly apply: (region: Region, upper: boolean) => void;
}

/** Splits on the number of sales, on whether an item is offered, and on whether a pair is held. */
export function splitsOf(region: Region, slots: Slots): Split[] {
  const { items, stock } = region.problem;
  const splits: Split[] = [];
  const add = (key: number, position: number, apply: Split['apply']): void => {
    if (position > WHOLE && position < 1 - WHOLE) splits.push({ key, position, apply });
  };
  const copies = new Float64Array(items);
  const spread = new Float64Array(items);
  let sold = 0;
  for (let arc = 0; arc < region.arcs; arc++) {
    const slot = slots.ofPair(region.pair(arc));
    const share = slots.share[slot];
    if (share === 0) continue;
    const item = region.item[arc];
    copies[item] += share;
    sold += share;
    if (region.held[arc] === MAYBE) add(slot, share, holding(arc));
    if (slots.share[item] > 0)
      spread[item] += slots.payment[slot] - (share * slots.payment[item]) / slots.share[item];
  }
  for (let item = 0; item < items; item++) {
    if (region.offered[item] === MAYBE) {
      add(item, stock[item] === 1 ? copies[item] : slots.share[item], (half, upper) => {
        half.offered[item] = upper ? ALWAYS : NEVER;
      });
    }
    const each = copies[item] / slots.share[item];
    const fewer =
      Math.min(Math.floor(each + WHOLE), region.copiesHigh[item]) -
      Number(process.env.CP !== '1' && Math.abs(each - Math.round(each)) < WHOLE);
    if (
      stock[item] > 1 &&
      fewer >= region.copiesLow[item] &&
      fewer < region.copiesHigh[item] &&
      (process.env.CP === '1' || spread[item] > 1e-3)
    ) {
      add(
        slots.count + items + item,
        process.env.CP !== '1' ? Math.min(0.9, each - fewer) : each - fewer,
        (half, upper) => {
          if (upper) half.copiesLow[item] = fewer + 1;
          else half.copiesHigh[item] = fewer;
          if (upper) half.offered[item] = ALWAYS;
        },
      );
    }
    const [low, high] = [region.priceLow[item], region.priceHigh[item]];
    if (stock[item] === 1 || spread[item] <= WHOLE * (high - low) || low >= high) continue;
    const position = (slots.payment[item] / slots.share[item] - low) / (high - low);
    const price = Math.floor(low + (high - low) * Math.min(0.8, Math.max(0.2, position)));
    add(slots.count + item, position, (half, upper) => {
      if (upper) half.priceLow[item] = price + 1;
      else half.priceHigh[item] = price;
      // The upper half keeps the plans that withhold the item.
      if (!upper) half.offered[item] = ALWAYS;
    });
  }
  const whole = Math.floor(sold);
  if (whole >= region.soldLow && whole < region.soldHigh) {
    add(slots.shortfall, sold - whole, (half, upper) => {
      if (upper) half.soldLow = whole + 1;
      else half.soldHigh = whole;
    });
  }
  return splits;
}

/** For a solution that offers no split: the undecided pair with the largest share, if any is left. */
export function lastResort(region: Region, slots: Slots): Split | undefined {
  const shareOf = (arc: number): number => slots.share[slots.ofPair(region.pair(arc))];
  let best = -1;
  for (let arc = 0; arc < region.arcs; arc++) {
    if (region.held[arc] === MAYBE && (best < 0 || shareOf(arc) > shareOf(best))) best = arc;
  }
  return best < 0 ? undefined : { key: slots.ofPair(region.pair(best)), position: 0.5, apply: holding(best) };
}

function holding(arc: number): Split['apply'] {
  return (half, upper) => {
    half.held[arc] = upper ? ALWAYS : NEVER;
  };
}

/** How much each split has lowered the bound so far, for each unit that it moved the solution. */
export class SplitRecord {
  private readonly falls = new Map<number, { sum: number; count: number }>();
  private readonly overall = { sum: 0, count: 0 };

  note({ key, position }: Split, upper: boolean, fall: number): void {
    const entry = this.falls.get(2 * key + Number(upper)) ?? { sum: 0, count: 0 };
    this.falls.set(2 * key + Number(upper), entry);
    for (const total of [entry, this.overall]) {
      total.sum += fall / Math.max(0.05, upper ? 1 - position : position);
      total.count++;
    }
  }

  /** How often the less tried half has been measured. */
  trials({ key }: Split): number {
    return Math.min(this.falls.get(2 * key)?.count ?? 0, this.falls.get(2 * key + 1)?.count ?? 0);
  }

  expectedFall({ key, position }: Split, upper: boolean): number {
    const { sum, count } = this.falls.get(2 * key + Number(upper)) ?? this.overall;
    return (count > 0 ? sum / count : 1) * Math.max(0.05, upper ? 1 - position : position);
  }
}
