import type { Ticks } from '../../../market/amount';
import type { AllowedPrices, PriceList } from '../../model/allowed-prices';
import type { PriceLimit } from '../../model/difference-bounds';
import type { PairPicker } from './pair-picker';

/** What holds hindsight's `item` below its `other`: a limit that moves with our `up` less our `down`. */
interface Ceiling {
  /** In steps. A fraction breaks ties. */
  readonly slack: number;
  readonly up: number;
  readonly down: number;
}

/**
 * Hindsight's prices as a linear function of ours. Its best list often hangs on ours: at 50 it asks 49, to catch
 * all who just refuse us. A fixed 49 says nothing against our 49, but "ours less a tick" holds at every price.
 */
export class FollowingList {
  /** How hindsight's price for each item moves with each of ours. A row adds up to 0, with the origin's part. */
  readonly slopes: Float64Array[];
  /** The house rules that the list must keep, where it moves. */
  readonly limits: PriceLimit[];
  private readonly base: PriceList;

  /**
   * Each of `theirs` rises to the limit that keeps every buyer's pair of choices, and then follows that limit.
   * A limit that all buyers share counts as reached if it is within `reach`, as a share of the price.
   */
  constructor(
    picker: PairPicker,
    allowed: AllowedPrices,
    private readonly ours: PriceList,
    theirs: PriceList,
    reach = 0,
  ) {
    const { size, step } = allowed;
    const origin = size - 1;
    const free = allowed.movable.filter((item) => !allowed.withholds(theirs, item));
    this.limits = limitsOn(allowed, theirs, free);
    const ceilings = ceilingsOf(picker, allowed, ours, theirs, this.limits, reach);
    const moving = (item: number): number => (allowed.movable.includes(item) ? item : origin);

    // Dijkstra's method, from the prices that cannot move.
    this.slopes = Array.from({ length: size }, () => new Float64Array(size));
    this.base = theirs.slice();
    const waiting = new Map(free.map((item) => [item, { rise: Infinity, other: origin }]));
    const relax = (other: number, rise: number): void => {
      for (const [item, best] of waiting) {
        const further = rise + (ceilings.get(item * size + other)?.slack ?? Infinity);
        if (further < best.rise) waiting.set(item, { rise: further, other });
      }
    };
    for (let item = 0; item < size; item++) if (!waiting.has(item)) relax(item, 0);
    while (waiting.size > 0) {
      const [item, { rise, other }] = [...waiting].reduce((a, b) => (b[1].rise < a[1].rise ? b : a));
      const { up = origin, down = origin } = ceilings.get(item * size + other) ?? {};
      const slopes = this.slopes[item];
      slopes.set(this.slopes[other]);
      slopes[moving(up)]++;
      slopes[moving(down)]--;
      this.base[item] += step * Math.floor(rise);
      waiting.delete(item);
      relax(item, rise);
    }
  }

  /** Hindsight's prices at `ours`, whether or not they keep to the limits. */
  at(ours: PriceList): PriceList {
    const { slopes } = this;
    const theirs = this.base.slice();
    for (let moved = 0; moved < ours.length; moved++) {
      const by = ours[moved] - this.ours[moved];
      if (by !== 0) for (let item = 0; item < ours.length; item++) theirs[item] += slopes[item][moved] * by;
    }
    return theirs;
  }

  allows(theirs: PriceList): boolean {
    return this.limits.every(({ item, other, most }) => theirs[item] - theirs[other] <= most);
  }
}

/** Above every value a price just withholds its item, so only an item that is always on offer has a top. */
function limitsOn(allowed: AllowedPrices, theirs: PriceList, free: readonly number[]): PriceLimit[] {
  const origin = allowed.size - 1;
  const limits = allowed.rules
    .filter(({ higher, lower }) => !allowed.withholds(theirs, higher) && !allowed.withholds(theirs, lower))
    .map(({ higher, lower, gap }) => ({ item: lower, other: higher, most: -gap }));
  for (const item of free) {
    limits.push({ item: origin, other: item, most: -allowed.lowest[item] });
    if (!allowed.withholds(allowed.highest, item))
      limits.push({ item, other: origin, most: allowed.highest[item] });
  }
  return limits;
}

/** The tightest of the conditions in `PairPicker` on each difference of hindsight's prices, at `item * size + other`. */
function ceilingsOf(
  picker: PairPicker,
  allowed: AllowedPrices,
  p: PriceList,
  q: PriceList,
  limits: readonly PriceLimit[],
  reach: number,
): Map<number, Ceiling> {
  const { size, counts, low, high } = picker.buyers;
  const origin = size - 1;
  const ceilings = new Map<number, Ceiling>();
  // Of equally tight limits, it is best to follow one that all buyers share.
  const add = (
    item: number,
    other: number,
    most: Ticks,
    up = origin,
    down = origin,
    shared = false,
  ): void => {
    const spare = most + p[up] - p[down] - (q[item] - q[other]);
    const steps = shared && spare <= reach * q[item] ? 0 : (spare - (spare % allowed.step)) / allowed.step;
    const slack = shared ? steps : steps + 0.5 / size;
    if (slack < (ceilings.get(item * size + other)?.slack ?? Infinity))
      ceilings.set(item * size + other, { slack, up, down });
  };
  for (const { item, other, most } of limits) add(item, other, most);
  for (const item of allowed.movable) add(item, origin, allowed.highestOffered[item]);
  for (let buyer = 0, row = 0; buyer < counts.length; buyer++, row += size) {
    picker.pick(buyer, p, q);
    const { theirChoice: a, ourChoice: b } = picker;
    if (a === origin) continue;
    const edge = Number(b === origin);
    if (a !== b) add(a, b, -edge, a, b, true);
    for (let l = 0; l < size; l++) {
      if (l !== a) add(a, l, high[row + a] - low[row + l]);
      if (a === b || l === a || l === b) continue;
      add(a, l, high[row + b] - low[row + l] - edge, a, b);
      if (b !== origin) add(a, b, high[row + a] - low[row + l], l, b);
    }
  }
  return ceilings;
}
