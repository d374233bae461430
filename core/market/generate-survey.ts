import { requireWhole } from './generate';
import { LIMITS } from './limits';
import type { Market, Values } from './market';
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
/** A catalogue's items lie on shelves. A buyer considers a few, and this share of them are not on their own shelf. */
const CATALOGUE = {
  shelf: 10,
  considered: [2, 5],
  elsewhere: 0.35,
  typical: [25, 105],
  costShare: [0.25, 0.45],
} as const;

/** A random survey of a product line: each product is better and costs more to make than the one before. */
export function generateSurvey(recipe: SurveyRecipe): Market {
  const { buyers, items, seed } = checked(recipe, LIMITS.values);
  const random = new Random(seed);
  const low = new Float64Array(buyers * items);
  for (let buyer = 0; buyer < buyers; buyer++) {
    const means = factor(random, SPREAD.means);
    for (let item = 0; item < items; item++)
      low[buyer * items + item] = banded(
        (TIERS.first + item * TIERS.further) * means * factor(random, SPREAD.taste),
      );
  }
  const costs = Array.from({ length: items }, (_, item) => TIERS.cost * (item + 1));
  return marketOf(
    recipe,
    costs,
    low,
    low.map((value) => value + BAND),
  );
}

/** A random catalogue: many items, of which each buyer considers a few. */
export function generateCatalogue(recipe: SurveyRecipe): Market {
  const isAmple = (recipe.stock ?? Infinity) >= recipe.buyers;
  const { buyers, items, seed } = checked(recipe, isAmple ? LIMITS.cataloguePairs : LIMITS.values);
  const random = new Random(seed);
  const typical = Array.from({ length: items }, () => random.between(...CATALOGUE.typical));
  const [least, most] = CATALOGUE.costShare;
  const costs = typical.map((value) => Math.round(value * (least + (most - least) * random.fraction())));
  const [low, high] = [new Float64Array(buyers * items), new Float64Array(buyers * items)];
  for (let buyer = 0; buyer < buyers && items > 0; buyer++) {
    const means = factor(random, SPREAD.means);
    const shelf = CATALOGUE.shelf * Math.floor(random.between(0, items - 1) / CATALOGUE.shelf);
    for (let left = random.between(...CATALOGUE.considered); left > 0; left--) {
      const item =
        random.fraction() < CATALOGUE.elsewhere
          ? random.between(0, items - 1)
          : random.between(shelf, Math.min(items, shelf + CATALOGUE.shelf) - 1);
      low[buyer * items + item] = banded(typical[item] * means * factor(random, SPREAD.taste));
      high[buyer * items + item] = low[buyer * items + item] + BAND;
    }
  }
  return marketOf(recipe, costs, low, high);
}

function checked(recipe: SurveyRecipe, mostPairs: number): SurveyRecipe {
  const { buyers, items, seed, stock = Infinity, demand = 1, step } = recipe;
  if (stock !== Infinity) requireWhole('The stock', stock, 1, LIMITS.buyersWithAmpleStock);
  requireWhole(
    'The number of buyers',
    buyers,
    0,
    stock < buyers ? LIMITS.buyers : LIMITS.buyersWithAmpleStock,
  );
  requireWhole('The number of items', items, 0, LIMITS.items);
  requireWhole('Buyers times items', buyers * items, 0, mostPairs);
  requireWhole('The demand', demand, 1, LIMITS.items);
  requireWhole('The seed', seed, 0, Number.MAX_SAFE_INTEGER);
  if (step !== undefined) requireWhole('The step', step, 1, TIERS.first);
  return recipe;
}

/** Three uniform numbers add up to nearly a normal one, and squaring skews it towards a few rich respondents. */
function factor(random: Random, spread: number): number {
  const root = 1 + spread * (random.fraction() + random.fraction() + random.fraction() - 1.5);
  return root * root;
}

function banded(value: number): number {
  return BAND * Math.floor(value / BAND);
}

function marketOf(
  { buyers, stock = Infinity, demand = 1, step }: SurveyRecipe,
  costs: readonly number[],
  low: Values,
  high: Values,
): Market {
  return {
    model: 'open',
    ...(step !== undefined && { step }),
    decimals: 0,
    items: costs.map((cost, item) => ({ name: `P${item + 1}`, stock, cost })),
    buyers: Array.from({ length: buyers }, (_, buyer) => ({ name: `R${buyer + 1}`, demand })),
    low,
    high,
    scenarios: [],
  };
}
