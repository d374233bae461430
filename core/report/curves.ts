import type { Ticks } from '../market/amount';
import type { CurvePoint } from '../market/insight';
import type { Layer, Mark, Plot } from './blocks';
import { unitsText } from './price-list';
import { isExact, type Subject } from './subject';

/** An item's profit and units against its price, with the other prices held still. */
export interface Curves {
  readonly profit: Plot;
  readonly units: Plot;
  /** Each point in words, by rising price. */
  readonly readings: readonly { readonly x: number; readonly price: string; readonly text: string }[];
}

const DEMAND_POINTS = 40;

export function curvesOf(subject: Subject, item: number, exactBest: boolean): Curves | undefined {
  const { words, insight } = subject;
  const curve = insight?.items[item]?.curve;
  if (!curve) return undefined;
  const { name } = words.item(item);
  const marks = marksOf(subject, item);
  const plot = (yLabel: string, tone: Layer['tone'], ends: (point: CurvePoint) => [number, number]): Plot => {
    const points = curve.map((point) => [words.units(point.price), ...ends(point)] as const);
    return {
      description: `${yLabel} against the price of ${name}`,
      xLabel: words.withCurrency('Price'),
      yLabel,
      fromZero: tone === 'units',
      layers: [{ shape: 'band', tone, points }],
      marks,
    };
  };
  const reading = (point: CurvePoint): string => {
    const best = `${words.amount(point.bestProfit)} at ${exactBest ? 'best' : 'most'}`;
    const sold = point.units.most === 1 && point.units.least === 1 ? 'unit' : 'units';
    return `${words.moneyOrFloor(point.profit, isExact(point))} guaranteed, ${best}, ${unitsText(point.units)} ${sold}`;
  };
  return {
    profit: plot(words.withCurrency(`Total ${words.earnings}`), 'profit', ({ profit, bestProfit }) => [
      words.units(profit),
      words.units(bestProfit),
    ]),
    units: plot('Units', 'units', ({ units }) => [units.least, units.most]),
    readings: curve.map((point) => ({
      x: words.units(point.price),
      price: words.amount(point.price),
      text: reading(point),
    })),
  };
}

/** How many people are sure to be willing to pay each price for an item, and how many might be. */
export function demandPlot(subject: Subject, item: number): Plot {
  const { words } = subject;
  const { buyers } = words.market;
  const top = buyers.reduce((most, _, buyer) => Math.max(most, words.high(buyer, item)), 0);
  const stride = Math.max(1, Math.ceil(top / DEMAND_POINTS));
  const [sure, possible] = [0, 1].map(() => new Float64Array(Math.floor(top / stride) + 2));
  buyers.forEach(({ count: people = 1 }, buyer) => {
    sure[Math.floor(words.low(buyer, item) / stride)] += people;
    possible[Math.floor(words.high(buyer, item) / stride)] += people;
  });
  for (let at = sure.length - 2; at >= 0; at--) {
    sure[at] += sure[at + 1];
    possible[at] += possible[at + 1];
  }
  const points = Array.from(
    sure,
    (people, at) => [words.units(at * stride), people, possible[at]] as const,
  ).slice(1);
  const yLabel = `${words.hasCounts ? 'People' : 'Buyers'} willing to pay`;
  return {
    description: `${yLabel} each price for ${words.item(item).name}`,
    xLabel: words.withCurrency('Price'),
    yLabel,
    fromZero: true,
    layers: [{ shape: 'band', tone: 'units', points }],
    marks: marksOf(subject, item),
  };
}

function marksOf({ words, prices, baseline, insight }: Subject, item: number): Mark[] {
  const price = prices[item];
  const solved = baseline === 'solved' ? insight?.baseline?.prices[item] : undefined;
  const other = (kind: Mark['kind'], amount: Ticks | null = null): Mark[] =>
    amount === null || amount === price ? [] : [{ x: words.units(amount), kind }];
  return [
    ...other('today', words.market.items[item].price),
    ...other('solved', solved),
    ...(price === null
      ? []
      : [{ x: words.units(price), kind: 'price', label: words.amount(price) } as const]),
  ];
}
