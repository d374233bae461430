// The default method on families of markets, beside the heuristic. Arguments are more markets to solve.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { printMarket } from '../../core/language/print';
import { PAPER_FAMILIES, generateMarket } from '../../core/market/generate';
import { measureSolve, median, printHeader, printRow } from './solver/processes';

const [FAMILY] = PAPER_FAMILIES;
const square = (size: number) => ({ buyers: size, items: size });
const GROUPS = [
  {
    name: "Size 50, the paper's families",
    shape: square(50),
    families: PAPER_FAMILIES,
    seeds: 10,
    limit: 10,
  },
  {
    name: "Size 100, the paper's families",
    shape: square(100),
    families: PAPER_FAMILIES,
    seeds: 10,
    limit: 30,
  },
  { name: 'Size 50, width 0', shape: square(50), families: [{ ...FAMILY, width: 0 }], seeds: 10, limit: 10 },
  { name: 'Size 50, width 5', shape: square(50), families: [{ ...FAMILY, width: 5 }], seeds: 10, limit: 10 },
  { name: '30 buyers, 8 items, stock 3', shape: { buyers: 30, items: 8, stock: 3 }, seeds: 5, limit: 10 },
  {
    name: '10 buyers with demand 3, 30 items',
    shape: { buyers: 10, items: 30, demand: 3 },
    seeds: 5,
    limit: 10,
  },
  { name: '20 buyers, 60 items', shape: { buyers: 20, items: 60 }, seeds: 3, limit: 10 },
  {
    name: 'Size 1,000, 100..100,000, width 60',
    shape: square(1000),
    families: [{ min: 100, max: 100_000, width: 60 }],
    limit: 15,
  },
  { name: '2,000 buyers, 20 items, stock 100', shape: { buyers: 2000, items: 20, stock: 100 }, limit: 8 },
  { name: '20 buyers, 2,000 items', shape: { buyers: 20, items: 2000 }, limit: 8 },
];

const gapOf = ({ regret, lowerBound, revenue }) =>
  regret === lowerBound ? 0 : (regret - lowerBound) / (regret + revenue);
const percent = (share: number) => (share === 0 ? '0' : `${(100 * share).toPrecision(2)}%`);

function report(name: string, texts: string[], limit: number) {
  const runs = texts.map((text) => measureSolve(text, limit));
  const quick = texts.map((text) => measureSolve(text, limit, '--method', 'heuristic'));
  const worstGap = (list) => percent(Math.max(...list.map(({ output }) => gapOf(output))));
  const seconds = runs.map((run) => run.seconds);
  printRow(
    name,
    limit,
    `${runs.filter(({ output }) => output.status === 'optimal').length} of ${runs.length}`,
    median(runs.map(({ output }) => output.seconds)).toFixed(2),
    median(seconds).toFixed(2),
    Math.max(...seconds).toFixed(2),
    worstGap(runs),
    Math.max(...runs.map(({ megabytes }) => megabytes)),
    median(quick.map((run) => run.seconds)).toFixed(2),
    worstGap(quick),
  );
  return runs;
}

console.log(
  'Times are medians, of solving alone and of the whole process. A gap is (regret - lowerBound) / (regret + revenue), the worst in its group.',
);
printHeader(
  'Markets',
  'Limit, s',
  'Proven',
  'Solving, s',
  'Process, s',
  'Longest, s',
  'Gap',
  'Peak MB',
  'Heuristic, s',
  'Its gap',
);
for (const { name, shape, families = [FAMILY], seeds = 1, limit } of GROUPS) {
  const recipes = families.flatMap((family) =>
    Array.from({ length: seeds }, (_, index) => ({ ...shape, ...family, seed: index + 1 })),
  );
  report(
    name,
    recipes.map((recipe) => printMarket(generateMarket(recipe))),
    limit,
  );
}
const revenues = process.argv.slice(2).map((file) => {
  const [{ output }] = report(basename(file), [readFileSync(file, 'utf8')], 14);
  return `${basename(file)}: revenue ${output.revenue}`;
});
console.log(['', ...revenues].join('\n'));
