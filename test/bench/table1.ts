// Reruns Table 1 of the paper beside its published figures. With `--plot FILE`, also draws the revenue.
import { writeFileSync } from 'node:fs';
import { PAPER_FAMILIES, generateMarket } from '../../core/market/generate';
import { step4Scenario } from '../../core/solver/strategies/paper/procedure';
import { solve } from '../../core/solver/solve';
import { printHeader, printRow } from './solver/processes';
import { PUBLISHED, SIZES } from './solver/published';
import { revenuePlot } from './solver/revenue-plot';

const SEEDS = 10;

async function figuresOf(size: number, family, seed: number) {
  const market = generateMarket({ buyers: size, items: size, ...family, seed });
  const result = await solve(market);
  const pairs = result.plan.holders.flatMap((buyers, item) => buyers.map((buyer) => buyer * size + item));
  const values = step4Scenario(market, pairs);
  const step4 = await solve({ ...market, low: values, high: values });
  const proven = result.status === 'optimal' && step4.status === 'optimal';
  return { ...result, step4: step4.revenue - result.revenue, sold: pairs.length, proven };
}

async function main() {
  console.log(`Means over ${SEEDS} seeds; published figures in brackets.`);
  printHeader('Family', 'Size', 'True regret', "Step 4's regret", 'Revenue', 'Welfare', 'Sold', 'Seconds');
  const all = [];
  const series = [];
  for (const [index, family] of PAPER_FAMILIES.entries()) {
    const name = `${family.min}..${family.max}, width ${family.width}`;
    const ours = [];
    for (const [row, size] of SIZES.entries()) {
      const runs = [];
      for (let seed = 1; seed <= SEEDS; seed++) runs.push(await figuresOf(size, family, seed));
      const mean = (field: string) => runs.reduce((sum, run) => sum + run[field], 0) / SEEDS;
      const beside = ['step4', 'revenue', 'welfare', 'sold', 'seconds'].map(
        (field, column) =>
          `${mean(field).toFixed(field === 'seconds' ? 3 : 1)} (${PUBLISHED[index][row][column]})`,
      );
      printRow(row === 0 ? name : '', size, mean('regret').toFixed(1), ...beside);
      ours.push(mean('revenue'));
      all.push(...runs);
    }
    series.push({ name, ours, published: PUBLISHED[index].map(([, revenue]) => revenue) });
  }
  const longest = Math.max(...all.map(({ seconds }) => seconds));
  console.log(
    `\n${all.filter(({ proven }) => proven).length} of ${all.length} proven; the longest took ${longest} s.`,
  );
  const plot = process.argv.indexOf('--plot');
  if (plot >= 0) writeFileSync(process.argv[plot + 1], revenuePlot(SIZES, series));
}

void main();
