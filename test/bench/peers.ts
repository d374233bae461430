// The default method beside the paper's method on GLPK and cut generation on HiGHS, on the same markets.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAPER_FAMILIES } from '../../core/market/generate';
import { ROOT } from '../../scripts/paths';
import { measurePeer, measureSolve, printHeader, printRow } from './solver/processes';

const CAP = 30;

const nameOf = (size: number, { min, max, width }) => `k${size}-${min}-${max}-${width}`;
const textOf = (name: string) =>
  readFileSync(join(ROOT, 'test/fixtures/reference', `${name}.pricing`), 'utf8');
/** Our runs are short enough for noise to matter, so the middle one of five counts. */
const measureOurs = (name: string) =>
  Array.from({ length: 5 }, () => measureSolve(textOf(name), CAP)).sort((a, b) => a.seconds - b.seconds)[2];
const ratio = (theirs, ours) =>
  `${theirs.output?.gap === 0 ? '' : 'over '}${(theirs.seconds / ours.seconds).toFixed(0)}`;

console.log(
  `Whole processes, capped at ${CAP} s. A gap is regret less its lower bound, by the method's own figures.`,
);
printHeader('Market', 'Method', 'Seconds', 'Ratio', 'Regret', 'Gap', 'Peak MB');
for (const name of [10, 20, 30, 50].map((size) => nameOf(size, PAPER_FAMILIES[0]))) {
  const ours = measureOurs(name);
  const { regret, lowerBound } = ours.output;
  printRow(name, 'default', ours.seconds.toFixed(2), 1, regret, regret - lowerBound, ours.megabytes);
  for (const [method, label] of [
    ['paper', 'paper on GLPK'],
    ['highs', 'HiGHS'],
  ]) {
    const theirs = measurePeer(method, textOf(name), CAP);
    const { regret, gap } = theirs.output ?? {};
    printRow(
      '',
      label,
      theirs.seconds.toFixed(2),
      ratio(theirs, ours),
      regret ?? 'no plan',
      gap ?? '-',
      theirs.megabytes,
    );
  }
}
