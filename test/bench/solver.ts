// The default method on fresh markets, beside HiGHS.
import { printMarket } from '../../core/language/print';
import { generateMarket, PAPER_FAMILIES } from '../../core/market/generate';
import type { Market } from '../../core/market/market';
import type { Result } from '../../core/market/result';
import { firstSeed, measurePeer, median, printHeader, printRow, solveBuilt } from './solver/processes';

const LIMIT = 10;
const QUICK = 3;
/** HiGHS is not given a model of more pairs than this. */
const PEER_PAIRS = 5000;
const [FAMILY] = PAPER_FAMILIES;
const square = (size: number) => ({ buyers: size, items: size });
const GROUPS = [
  {
    name: "The paper's families, sizes 20 to 70",
    count: 500,
    recipe: (at: number) => ({ ...square(20 + 10 * (Math.floor(at / 4) % 6)), ...PAPER_FAMILIES[at % 4] }),
  },
  {
    name: "The paper's families, size 100",
    count: 20,
    recipe: (at: number) => ({ ...square(100), ...PAPER_FAMILIES[at % 4] }),
  },
  { name: 'Size 50, width 5', count: 5, recipe: () => ({ ...square(50), width: 5 }) },
  { name: '30 buyers, 8 items, stock 3', count: 5, recipe: () => ({ buyers: 30, items: 8, stock: 3 }) },
  {
    name: '10 buyers with demand 3, 30 items',
    count: 5,
    recipe: () => ({ buyers: 10, items: 30, demand: 3 }),
  },
  { name: '20 buyers, 60 items', count: 10, recipe: () => ({ buyers: 20, items: 60 }) },
  {
    name: 'Size 1,000, 100..100,000, width 60',
    count: 2,
    recipe: () => ({ ...square(1000), min: 100, max: 100_000, width: 60 }),
  },
  {
    name: '2,000 buyers, 20 items, stock 100',
    count: 2,
    recipe: () => ({ buyers: 2000, items: 20, stock: 100 }),
  },
];

const gapOf = ({ regret, lowerBound, profit }: Result) =>
  regret === lowerBound ? 0 : (regret - lowerBound) / (regret + profit);
const percent = (share: number) => (share === 0 ? '0' : `${(100 * share).toPrecision(2)}%`);

/** Cut generation for `indexed`; otherwise only the hindsight problem, which is the harder half. */
function byHighs(market: Market, model: string, limit: number) {
  const { output, seconds } = measurePeer(
    model === 'indexed' ? 'highs' : 'hindsight',
    printMarket(market),
    limit,
  );
  return output?.gap === 0 ? `${seconds.toFixed(1)} s` : 'unproven';
}

async function families() {
  const seed = firstSeed();
  console.log(
    `Solving times in a warm worker, with a limit of ${LIMIT} s. HiGHS gets the median market of each group.`,
  );
  printHeader(
    'Markets',
    'Count',
    `Proven in ${QUICK} s`,
    `In ${LIMIT} s`,
    'Median, s',
    '99th percentile, s',
    'Worst, s',
    'Worst gap',
    'HiGHS',
  );
  const slow: string[] = [];
  for (const { name, count, recipe } of GROUPS) {
    const runs = [];
    for (let at = 0; at < count; at++) {
      const drawn = { ...FAMILY, ...recipe(at), seed: seed + at };
      const provenAt: number[] = [];
      const result = await solveBuilt(generateMarket(drawn), { timeLimit: LIMIT }, (step) => {
        if (step.regret === step.lowerBound) provenAt.push(step.seconds);
      });
      const seconds = provenAt.at(0) ?? result.seconds;
      runs.push({ drawn, result, seconds });
      if (count > 10 && seconds > QUICK)
        slow.push(
          Object.entries(drawn)
            .map(([flag, value]) => `--${flag} ${value}`)
            .join(' '),
        );
    }
    runs.sort((a, b) => a.seconds - b.seconds);
    const within = (limit: number) =>
      runs.filter(({ result, seconds }) => result.status === 'optimal' && seconds <= limit).length;
    const { drawn, result } = runs[count >> 1];
    printRow(
      name,
      count,
      within(QUICK),
      within(Infinity),
      median(runs.map(({ seconds }) => seconds)).toFixed(2),
      count >= 100 ? runs[Math.ceil(0.99 * count) - 1].seconds.toFixed(2) : '',
      runs[count - 1].seconds.toFixed(2),
      percent(Math.max(...runs.map(({ result }) => gapOf(result)))),
      drawn.buyers * drawn.items <= PEER_PAIRS
        ? byHighs(generateMarket(drawn), result.model, LIMIT)
        : 'not tried',
    );
  }
  console.log(
    ['', `These flags of \`generate\` give the markets that took over ${QUICK} s:`, ...slow].join('\n'),
  );
}

void families();
