import type { Ticks } from '../../../market/amount';
import type { CurvePoint, Move, Sensitivity, Split, Step } from '../../../market/insight';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import { rangeAmong, stepDown, stepUp } from '../../../market/price-rules';
import type { Deadline } from '../../support/deadline';
import { movesBetween } from './moves';
import type { Sale, Shop } from './outlook';
import { breakpoints, curvePrices } from './price-points';
import type { Purchases } from './segments';
import { sweep } from './sweep';

/** A sweep makes further points cheap. Without one, each is an evaluation. */
const CURVE_POINTS = { swept: 120, evaluated: 48 };
/**
 * Up to this many buyers, a step says who moves. Beyond, it may be slow with ample stock, and with limited stock
 * two worst runs differ in many ways that the step did not cause.
 */
const MOVERS = { ample: 10_000, limited: 12 };
/** A flat range is followed across this many breakpoints each way. */
const FLAT_POINTS = 40;

/** Varies one item's price while the others stay as in `sale`. */
export class PriceProbe {
  private readonly points = new Map<Ticks, CurvePoint>();

  constructor(
    private readonly shop: Shop,
    private readonly sale: Sale,
    private readonly item: number,
    private readonly deadline: Deadline,
  ) {
    this.keep(sale);
  }

  /** What a step each way would do, and how far the guarantee stays as it is. */
  neighbours(): Sensitivity {
    const { market } = this.shop;
    const price = this.sale.outlook.prices[this.item];
    if (price === null) return {};
    const below = stepDown(market, price - 1);
    const up = this.step(stepUp(market, price + 1));
    const down = below < 0 ? undefined : this.step(below);
    const isFlat = [up, down].some((step) => step && this.changesNothing(step));
    return { up, down, flat: isFlat ? this.flatRange(price) : undefined };
  }

  /** Undefined if time runs out. */
  curve(marked: readonly Ticks[]): CurvePoint[] | undefined {
    const { market, canSweep } = this.shop;
    const { prices } = this.sale.outlook;
    const most = CURVE_POINTS[canSweep ? 'swept' : 'evaluated'];
    const tried = curvePrices(market, prices, this.item, { marked, most });
    if (canSweep) return sweep(market, prices, this.item, tried);
    const curve: CurvePoint[] = [];
    for (const price of tried) {
      if (this.deadline.passed) return undefined;
      curve.push(this.pointAt(price));
    }
    return curve;
  }

  private step(price: Ticks): Step {
    const { shop, sale } = this;
    const { market } = shop;
    const prices = sale.outlook.prices.with(this.item, price);
    const isTold = market.buyers.length <= MOVERS[shop.isAmple ? 'ample' : 'limited'];
    const takings =
      shop.quickTakings(prices) ?? (isTold ? this.keep(shop.saleAt(prices)).takings : undefined);
    const { profit, worstProfit } = this.pointAt(price);
    return {
      price,
      profit,
      worstProfit,
      split: takings && splitOf(market, sale, { prices, takings }, this.item),
    };
  }

  private changesNothing({ profit, worstProfit }: Step | CurvePoint): boolean {
    const { outlook } = this.sale;
    return profit === outlook.worstProfit && worstProfit === outlook.profit;
  }

  /** The guarantee cannot fall between neighbouring breakpoints, so if it is equal at both it is constant. */
  private flatRange(price: Ticks): Sensitivity['flat'] {
    const { market } = this.shop;
    const turns = breakpoints(market, this.sale.outlook.prices, this.item) ?? [];
    const reach = (outwards: readonly Ticks[]): Ticks => {
      let reached = price;
      for (const next of outwards.slice(0, FLAT_POINTS)) {
        if (this.deadline.passed || !this.changesNothing(this.pointAt(next))) break;
        reached = next;
      }
      return reached;
    };
    const { least, greatest } = rangeAmong(market, this.sale.outlook.prices, this.item);
    const from = reach(
      [least, ...turns.filter((turn) => turn > least)].filter((turn) => turn < price).reverse(),
    );
    const above = turns.filter((turn) => turn > price);
    const to = reach(above);
    // Past the last breakpoint nobody can afford the item.
    const flat = {
      from: Math.max(from, least),
      to: Math.min(greatest, to === (above.at(-1) ?? price) ? Infinity : to),
    };
    return flat.from < flat.to ? flat : undefined;
  }

  private pointAt(price: Ticks): CurvePoint {
    const { shop, item } = this;
    const { prices } = this.sale.outlook;
    const known = this.points.get(price);
    if (known) return known;
    if (shop.canSweep) return sweep(shop.market, prices, item, [price])[0];
    this.keep(shop.saleAt(prices.with(item, price)));
    return this.pointAt(price);
  }

  private keep(sale: Sale): Sale {
    const { prices, profit, worstProfit, bestProfit, units } = sale.outlook;
    const price = prices[this.item];
    if (price !== null)
      this.points.set(price, { price, profit, worstProfit, bestProfit, units: units[this.item] });
    return sale;
  }
}

function splitOf(market: Market, before: Sale, after: Purchases, item: number): Split {
  const { buyers, items } = market;
  const { prices } = before.outlook;
  const own = (bundle: readonly number[]): number[] => bundle.filter((each) => !items[each].competitor);
  const marginOf = (at: Prices, bundle: readonly number[]): Ticks =>
    own(bundle).reduce((sum, each) => sum + (at[each] ?? 0) - (items[each].cost ?? 0), 0);
  const change = ({ from, to, people }: Move): Ticks =>
    people * (marginOf(after.prices, to) - marginOf(prices, from));
  const moves = movesBetween(buyers.length, before.takings, after.takings).sort(
    (a, b) => change(a) - change(b),
  );
  const partOf = (isSwitch: boolean): Split['switching'] => {
    const chosen = moves.filter(({ from, to }) => (own(from).length > 0 && own(to).length > 0) === isSwitch);
    return { change: chosen.reduce((sum, move) => sum + change(move), 0), move: chosen.at(0) };
  };
  let stayers = moves.reduce((sum, { from, people }) => (from.includes(item) ? sum - people : sum), 0);
  for (let buyer = 0; buyer < buyers.length; buyer++)
    for (const { items: taken, people } of before.takings.of(buyer))
      if (taken.includes(item)) stayers += people;
  const margin = stayers * ((after.prices[item] ?? 0) - (prices[item] ?? 0));
  return { margin, stayers, switching: partOf(true), leaving: partOf(false) };
}
