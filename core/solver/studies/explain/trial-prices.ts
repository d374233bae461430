import { roundStep, type Ticks } from '../../../market/amount';
import {
  type Attribute,
  type AttributeValue,
  type Fields,
  makeBuyer,
  makeItem,
} from '../../../market/attributes';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import { stepDown, stepUp } from '../../../market/price-rules';
import { curveSpan } from './price-points';

/** A curve is about this many notches wide, unless the market's own step is coarser. */
const NOTCHES = 300;

/** The same market in ticks of 10^-decimals, which must be at least as fine as its own. */
export function withDecimals(market: Market, decimals: number): Market {
  if (decimals === market.decimals) return market;
  const finer = (amount: Ticks): Ticks => amount * 10 ** (decimals - market.decimals);
  const rescaled =
    (owner: Fields) =>
    ({ keyword, kind }: Attribute): AttributeValue | undefined => {
      const value = owner[keyword];
      return typeof value === 'number' && kind?.isMoney ? finer(value) : value;
    };
  const { items, buyers, step, ending, rules, low, high, scenarios } = market;
  return {
    ...market,
    decimals,
    step: step && finer(step),
    ending: ending && finer(ending),
    rules: rules?.map((rule) => ({ ...rule, amount: finer(rule.amount) })),
    items: items.map((item) => ({ ...item, ...makeItem(item.name, rescaled(item)) })),
    buyers: buyers.map((buyer) => ({ ...buyer, ...makeBuyer(buyer.name, rescaled(buyer)) })),
    low: low.map(finer),
    high: high.map(finer),
    scenarios: scenarios.map(({ name, values }) => ({ name, values: values.map(finer) })),
  };
}

/** The market with `prices` as today's. */
export function withPrices(market: Market, prices: Prices): Market {
  return {
    ...market,
    items: market.items.map((item, index) => ({ ...item, price: prices[index] ?? undefined })),
  };
}

/** The round prices that a drag or an arrow key moves between. They are all on the market's step. */
export class Notches {
  private readonly grid: { readonly step: Ticks; readonly ending?: Ticks };
  private readonly top: Ticks;

  constructor(market: Market, item: number) {
    const { step = 1, ending } = market;
    const [from, to] = curveSpan(market, item, []);
    this.grid = { step: step * roundStep((to - from) / step / NOTCHES), ending };
    this.top = to;
  }

  /** `amount` is in ticks, but need not be whole. */
  nearest(amount: number): Ticks {
    const [below, above] = [stepDown(this.grid, Math.floor(amount)), stepUp(this.grid, Math.ceil(amount))];
    return below >= 0 && amount - below < above - amount ? below : above;
  }

  /** An item that is withheld starts from the top of its curve. */
  from(price: Ticks | null, notches: number): Ticks {
    const { grid } = this;
    const start = price ?? this.top;
    const next = notches > 0 ? stepUp(grid, start + 1) : stepDown(grid, start - 1);
    return Math.max(stepUp(grid, 0), next + (notches - Math.sign(notches)) * grid.step);
  }
}
