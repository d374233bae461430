import { requireWhole } from './generate';
import { LIMITS } from './limits';
import type { Market } from './market';
import { Random } from './random';

export interface SurveyRecipe {
  readonly buyers: number;
  readonly items: number;
  readonly seed: number;
  /** Unlimited by default. */
  readonly stock?: number;
  readonly demand?: number;
  readonly step?: number;
}

/** Respondents answer in bands of this width. */
const BAND = 5;
/** The typical value of the first product and what each further one adds, and the cost of each tier. */
const TIERS = { first: 22, further: 14, cost: 3 };
/** How far respondents differ in their means, and in their taste for each product, as standard deviations. */
const SPREAD = { means: 0.35, taste: 0.2 };

/** A random survey of a product line: each product is better and costs more to make than the one before. */
export function generateSurvey({
  buyers,
  items,
  seed,
  stock = Infinity,
  demand = 1,
  step,
}: SurveyRecipe): Market {
  if (stock !== Infinity) requireWhole('The stock', stock, 1, LIMITS.buyersWithAmpleStock);
  requireWhole(
    'The number of buyers',
    buyers,
    0,
    stock < buyers ? LIMITS.buyers : LIMITS.buyersWithAmpleStock,
  );
  requireWhole('The number of items', items, 0, LIMITS.items);
  requireWhole('Buyers times items', buyers * items, 0, LIMITS.values);
  requireWhole('The demand', demand, 1, LIMITS.items);
  requireWhole('The seed', seed, 0, Number.MAX_SAFE_INTEGER);
  if (step !== undefined) requireWhole('The step', step, 1, TIERS.first);

  const random = new Random(seed);
  // Three uniform numbers add up to nearly a normal one, and squaring skews it towards a few rich respondents.
  const factor = (spread: number): number => {
    const root = 1 + spread * (random.fraction() + random.fraction() + random.fraction() - 1.5);
    return root * root;
  };
  const low = new Float64Array(buyers * items);
  for (let buyer = 0; buyer < buyers; buyer++) {
    const means = factor(SPREAD.means);
    for (let item = 0; item < items; item++) {
      const value = (TIERS.first + item * TIERS.further) * means * factor(SPREAD.taste);
      low[buyer * items + item] = BAND * Math.floor(value / BAND);
    }
  }
  return {
    model: 'open',
    ...(step !== undefined && { step }),
    decimals: 0,
    items: Array.from({ length: items }, (_, item) => ({
      name: `P${item + 1}`,
      stock,
      cost: TIERS.cost * (item + 1),
    })),
    buyers: Array.from({ length: buyers }, (_, buyer) => ({ name: `R${buyer + 1}`, demand })),
    low,
    high: low.map((value) => value + BAND),
    scenarios: [],
  };
}
