import type { Ticks } from '../../../market/amount';
import { Random } from '../../../market/random';
import type { Budget } from '../../support/budget';
import type { PostedPrices } from './posted-prices';
import type { Component } from './components';

/** Below this many items a search does better; above the other, the matrix takes too much memory. */
const [FEWEST_ITEMS, MOST_ITEMS] = [80, 2500];

/** One buyer's sure items, as columns of the matrix A, and the sales forced if any of them is left. */
interface BuyerRow {
  readonly columns: number[];
  readonly weights: number[];
  readonly sales: number;
}

/**
 * A guarantee for large, well-mixed markets, where any few items are sure sales to most buyers.
 *
 * Let A weigh the sure pairs so that each item's column sums to 1, let D hold the buyers' forced sales, and
 * let J be all ones. If A'A/D <= spread·I + level·J, then by Cauchy-Schwarz any n leftovers force at least
 * n / (spread + level·n) sales. A Cholesky factorisation proves the inequality. Returns 0 if it cannot
 * prove `floor` or more within the budget.
 */
export function spectralBound(
  offer: PostedPrices,
  component: Component,
  floor: Ticks,
  budget: Budget,
): Ticks {
  const items = component.items.filter((item) => offer.sureBuyers[item].length > 0);
  const size = items.length;
  if (size < FEWEST_ITEMS || size > MOST_ITEMS) return 0;
  const degrees = component.buyers.map((buyer) => offer.sureItems[buyer].length);
  const estimateSteps = degrees.reduce((sum, degree) => sum + 60 * degree, 0);
  const proofSteps = degrees.reduce((sum, degree) => sum + degree ** 2 / 4, size ** 3 / 24);
  if (estimateSteps + proofSteps > budget.left || budget.exhausted) return 0;

  const rows = balancedRows(offer, component.buyers, items);
  const squares = rows.map(
    ({ weights, sales }) => weights.reduce((sum, weight) => sum + weight, 0) ** 2 / sales,
  );
  const top = squares.reduce((sum, square) => sum + square, 0) / size;
  const second = secondEigenvalue(rows, size, budget);
  for (const spread of [1.03 * second, 1.15 * second]) {
    const level = Math.max(0, top - 0.8 * spread) / size;
    const margin = roundingMargin(rows.length, size, spread + level);
    const forced = (left: number): number => (left * (1 - margin)) / (spread + margin + level * left);
    const bound = profitBound(offer, component, items, forced);
    if (bound < floor) break;
    if (isPositiveDefinite(slackMatrix(rows, size, spread, level, budget), size, budget)) return bound;
  }
  return 0;
}

/**
 * How far below 0 an eigenvalue of the true slack matrix may lie if its factorisation succeeds. With unit
 * roundoff u, a Cholesky factor is exact for a matrix within about (size + 1)·u·trace in norm (Higham,
 * Accuracy and Stability of Numerical Algorithms, chapter 10), and the trace is at most size·diagonal. Each
 * entry takes fewer than buyers + 5 roundings to build, and its terms form matrices of total norm at most
 * size·(diagonal + 1), since A's columns sum to 1. EPSILON is 2u, which covers the second-order terms.
 * As a share, the margin also covers the error of those column sums, which is below (buyers + 1)·u.
 */
function roundingMargin(buyers: number, size: number, diagonal: number): number {
  return Number.EPSILON * (size + buyers + 6) * size * (diagonal + 1);
}

/** Any weights give a valid bound; those that even out the buyers give the best. */
function balancedRows(offer: PostedPrices, buyers: readonly number[], items: readonly number[]): BuyerRow[] {
  const { market, sureItems } = offer;
  const columnOf: number[] = [];
  items.forEach((item, column) => (columnOf[item] = column));
  const rows = buyers.map((buyer) => ({
    columns: sureItems[buyer].map((item) => columnOf[item]),
    weights: sureItems[buyer].map(() => 0.5),
    sales: sureItems[buyer].every((item) => market.items[item].stock === 1) ? market.buyers[buyer].demand : 1,
  }));
  for (let round = 0; round < 8; round++) {
    const sums = new Float64Array(items.length);
    for (const { columns, weights, sales } of rows) {
      const scale = sales / weights.reduce((sum, weight) => sum + weight, 0);
      for (let at = 0; at < columns.length; at++) sums[columns[at]] += weights[at] *= scale;
    }
    for (const { columns, weights } of rows) {
      for (let at = 0; at < columns.length; at++) weights[at] /= sums[columns[at]];
    }
  }
  return rows;
}

/** An estimate, by power iteration on vectors that sum to 0. */
function secondEigenvalue(rows: readonly BuyerRow[], size: number, budget: Budget): number {
  const random = new Random(1);
  let vector = Float64Array.from({ length: size }, () => random.fraction() - 0.5);
  let length = 0;
  for (let round = 0; round < 60 && !budget.exhausted; round++) {
    const image = new Float64Array(size);
    for (const { columns, weights, sales } of rows) {
      let sum = 0;
      for (let at = 0; at < columns.length; at++) sum += weights[at] * vector[columns[at]];
      sum /= sales;
      for (let at = 0; at < columns.length; at++) image[columns[at]] += weights[at] * sum;
      budget.spend(columns.length);
    }
    const mean = image.reduce((sum, entry) => sum + entry, 0) / size;
    length = Math.sqrt(image.reduce((sum, entry) => sum + (entry - mean) ** 2, 0)) + Number.EPSILON;
    vector = image.map((entry) => (entry - mean) / length);
  }
  return length;
}

/** The lower triangle of spread·I + level·J - A'A/D. */
function slackMatrix(
  rows: readonly BuyerRow[],
  size: number,
  spread: number,
  level: number,
  budget: Budget,
): Float64Array {
  const matrix = new Float64Array(size * size).fill(level);
  for (let column = 0; column < size; column++) matrix[column * (size + 1)] += spread;
  for (const { columns, weights, sales } of rows) {
    budget.spend(columns.length ** 2 / 4);
    if (budget.exhausted) break;
    for (let one = 0; one < columns.length; one++) {
      const [first, weight] = [columns[one], weights[one] / sales];
      for (let other = 0; other <= one; other++) {
        const second = columns[other];
        matrix[first > second ? first * size + second : second * size + first] -= weight * weights[other];
      }
    }
  }
  return matrix;
}

/** Factors `matrix` in place. False also if the budget has run out. */
function isPositiveDefinite(matrix: Float64Array, size: number, budget: Budget): boolean {
  for (let row = 0; row < size; row++) {
    budget.spend(row ** 2 / 8);
    if (budget.exhausted) return false;
    for (let column = 0; column <= row; column++) {
      let entry = matrix[row * size + column];
      for (let at = 0; at < column; at++) entry -= matrix[row * size + at] * matrix[column * size + at];
      if (column === row && !(entry > 0)) return false;
      matrix[row * size + column] = column === row ? Math.sqrt(entry) : entry / matrix[column * (size + 1)];
    }
  }
  return true;
}

/** However many of `items` are left, the others sell out and the leftovers force sales. */
function profitBound(
  offer: PostedPrices,
  component: Component,
  items: readonly number[],
  salesForcedBy: (left: number) => number,
): Ticks {
  const copiesOf = (item: number): number =>
    Math.min(offer.market.items[item].stock, offer.possibleBuyers[item].length);
  const byMargin = component.items.toSorted((a, b) => offer.margin[a] - offer.margin[b]);
  const cheapest = (sales: number): Ticks => {
    let profit = 0;
    for (const item of byMargin) {
      const copies = Math.min(sales, copiesOf(item));
      profit += copies * offer.margin[item];
      sales -= copies;
    }
    return profit;
  };
  const worth = items.map((item) => copiesOf(item) * offer.margin[item]).sort((a, b) => a - b);
  let soldOut = worth.reduce((sum, amount) => sum + amount, 0);
  let bound = soldOut;
  for (let left = 1; left <= items.length; left++) {
    soldOut -= worth[items.length - left];
    const forced = cheapest(Math.ceil(salesForcedBy(left)));
    if (forced >= bound) break;
    bound = Math.max(soldOut, forced);
  }
  return bound;
}
