// What the open model guarantees with limited stock, beside the best flat price.
import { generateMarket } from '../../core/market/generate';
import type { Market } from '../../core/market/market';
import { Deadline } from '../../core/solver/support/deadline';
import { Budget } from '../../core/solver/support/budget';
import { guaranteeOf } from '../../core/solver/evaluate/people/guarantee';
import { referenceMarket } from '../fixtures/markets';
import { firstSeed, printHeader, printRow, solveBuilt } from './solver/processes';

const FAMILY = { min: 100, max: 500, width: 50 };
const SECONDS = 15;

const amount = (ticks: number) => ticks.toLocaleString('en');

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
  const seed = firstSeed();
  const name = 'k50-100-500-50.pricing';
  const markets: [string, Market][] = [
    [name, referenceMarket(name)],
    ['300 x 300', generateMarket({ ...FAMILY, buyers: 300, items: 300, seed })],
    ['2,000 x 20, stock 50', generateMarket({ ...FAMILY, buyers: 2000, items: 20, stock: 50, seed })],
  ];
  const columns = ['Market', 'Best flat price', 'Its guarantee', 'Open guarantee', 'Worst run found'];
  console.log(`Guarantees within ${SECONDS} s.`);
  printHeader(...columns, 'Passes the flat price at (s)', 'Ends at (s)');
  for (const [label, market] of markets) {
    const flat = bestFlatPrice(market);
    let passed: number | undefined;
    const result = await solveBuilt(market, { model: 'open', timeLimit: SECONDS }, ({ revenue, seconds }) => {
      if (revenue > flat.bound) passed ??= seconds;
    });
    const amounts = [flat.price, flat.bound, result.revenue, result.open!.worstRun.revenue].map(amount);
    printRow(label, ...amounts, passed?.toFixed(1) ?? 'never', result.seconds.toFixed(1));
  }
}

void againstFlatPrices();
