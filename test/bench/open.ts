// What the open model guarantees, beside the best flat price and the best robust plan.
import { generateMarket, PAPER_FAMILIES } from '../../core/market/generate';
import type { Market } from '../../core/market/market';
import type { Result } from '../../core/market/result';
import { Deadline } from '../../core/solver/support/deadline';
import { Budget } from '../../core/solver/support/budget';
import { guaranteeOf } from '../../core/solver/open/guarantee/guarantee';
import { solve } from '../../core/solver/solve';
import { bruteOptimum } from '../core/solver/open/brute-force';
import { referenceMarket } from '../fixtures/markets';
import { printHeader, printRow } from './solver/processes';

const solveOpen: typeof solve = (market, options, onProgress) =>
  solve(market, { ...options, model: 'open' }, onProgress);

const FAMILY = { min: 100, max: 500, width: 50 };
const SIZES = [10, 20, 30, 50, 100];
const SECONDS = { target: 15, share: 8 };

const amount = (ticks: number) => ticks.toLocaleString('en');
function heading(title: string, ...columns: string[]) {
  console.log(`\n${title}`);
  printHeader(...columns);
}

/** The peer: the best proven guarantee of one price for every item, in steps of 20. */
function bestFlatPrice(market: Market) {
  let best = { price: 0, bound: 0 };
  for (let price = 340; price <= 480; price += 20) {
    const prices = market.items.map(() => price);
    const { bound } = guaranteeOf(market, prices, new Budget(1e8, new Deadline(Infinity)), best.bound);
    if (bound > best.bound) best = { price, bound };
  }
  return best;
}

async function againstFlatPrices() {
  const name = 'k50-100-500-50.pricing';
  const markets: [string, Market][] = [
    [name, referenceMarket(name)],
    ['300 x 300', generateMarket({ ...FAMILY, buyers: 300, items: 300, seed: 1 })],
    ['2,000 x 20, stock 50', generateMarket({ ...FAMILY, buyers: 2000, items: 20, stock: 50, seed: 1 })],
  ];
  const columns = ['Market', 'Best flat price', 'Its guarantee', 'Open guarantee', 'Worst run found'];
  heading(`Guarantees within ${SECONDS.target} s`, ...columns, 'Passes the flat price at (s)', 'Ends at (s)');
  for (const [label, market] of markets) {
    const flat = bestFlatPrice(market);
    let passed: number | undefined;
    const result = await solveOpen(market, { timeLimit: SECONDS.target }, ({ revenue, seconds }) => {
      if (revenue > flat.bound) passed ??= seconds;
    });
    const amounts = [flat.price, flat.bound, result.revenue, result.open!.worstRun.revenue].map(amount);
    printRow(label, ...amounts, passed?.toFixed(1) ?? 'never', result.seconds.toFixed(1));
  }
}

async function smallMarkets() {
  const count = 20;
  heading(
    `Small markets, ${count} of each`,
    'Market',
    'Proven optimal',
    'Equal to brute force',
    'Slowest (s)',
  );
  const large = { min: 1e8, max: 5e8, width: 5e7 };
  for (const recipe of [
    { buyers: 4, items: 3, min: 0, max: 6, width: 1 },
    { buyers: 4, items: 3, min: 0, max: 6, width: 1, stock: 2, demand: 2 },
    { buyers: 4, items: 3, ...large },
    { buyers: 6, items: 6, ...large },
  ]) {
    const markets = Array.from({ length: count }, (_, seed) => generateMarket({ ...recipe, seed }));
    const results: Result[] = [];
    for (const market of markets) results.push(await solveOpen(market));
    const agrees = (market: Market, index: number) => bruteOptimum(market) === results[index].revenue;
    printRow(
      `${recipe.buyers} x ${recipe.items}, values to ${amount(recipe.max)}${recipe.stock ? ', stock and demand 2' : ''}`,
      results.filter(({ status }) => status === 'optimal').length,
      recipe.max < 10 ? markets.filter(agrees).length : 'too many prices',
      Math.max(...results.map(({ seconds }) => seconds)).toFixed(2),
    );
  }
}

async function shares() {
  const title = `Guarantee under open / fixed, as shares of the largest hindsight revenue (seed 1, ${SECONDS.share} s)`;
  heading(title, 'Values', 'Width', ...SIZES.map((size) => `Size ${size}`));
  for (const family of PAPER_FAMILIES) {
    const cells = [];
    for (const size of SIZES) {
      const market = generateMarket({ ...family, buyers: size, items: size, seed: 1 });
      const fixed = await solve(market, { model: 'fixed', timeLimit: SECONDS.share });
      const open = await solveOpen(market, { timeLimit: SECONDS.share });
      const share = ({ revenue }: Result) =>
        `${Math.round((100 * revenue) / (fixed.regret + fixed.revenue))}%`;
      cells.push(`${share(open)} / ${share(fixed)}`);
    }
    printRow(`${family.min}..${family.max}`, family.width, ...cells);
  }
}

againstFlatPrices().then(smallMarkets).then(shares);
