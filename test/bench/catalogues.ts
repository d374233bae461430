// Price cells on fresh catalogues, beside HiGHS. Arguments are markets of known values to solve too.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { analyze } from '../../core/language/analyze';
import { catalogueText } from '../../core/language/generated-text';
import { SETTLED_GAP } from '../../core/market/result';
import {
  firstSeed,
  measurePeer,
  measureSolve,
  median,
  printHeader,
  printRow,
  solveBuilt,
} from './solver/processes';

const LIMIT = 30;
const PEER_LIMIT = 10;
const percent = (share: number) => (share === 0 ? '0' : `${(100 * share).toPrecision(2)}%`);

function catalogues() {
  const seed = firstSeed();
  console.log(
    `Whole processes: the median, then the worst. HiGHS gets the guarantee of the first market for ${PEER_LIMIT} s.`,
  );
  printHeader(
    'Buyers x items',
    'Markets',
    'Limit, s',
    'Seconds',
    'MB',
    'Gap on the guarantee',
    "Regret's top over its foot",
    'First guarantee',
    'HiGHS',
  );
  for (const [buyers, items, count, limit] of [
    [100, 30, 5, 60],
    [1000, 100, 7, 10],
    [10_000, 1000, 2, 55],
  ]) {
    const texts = Array.from({ length: count }, (_, at) => catalogueText({ buyers, items, seed: seed + at }));
    const runs = texts.map((text) => measureSolve(text, limit));
    const cell = (figure, text) =>
      [median, (list) => Math.max(...list)].map((pick) => text(pick(runs.map(figure)))).join(', ');
    printRow(
      `${buyers} x ${items}`,
      count,
      limit,
      cell(
        ({ seconds }) => seconds,
        (seconds) => seconds.toFixed(1),
      ),
      cell(({ megabytes }) => megabytes, String),
      cell(({ output }) => output.profitBound / output.profit - 1, percent),
      cell(
        ({ output }) => output.regret / output.regretFound,
        (ratio) => ratio.toFixed(2),
      ),
      runs[0].output.profit,
      buyers > 1000
        ? 'not tried'
        : (measurePeer('guarantee', texts[0], PEER_LIMIT).output?.profit ?? 'no result'),
    );
  }
}

async function files(paths: string[]) {
  if (paths.length > 0)
    printHeader(
      'File',
      'Profit',
      'Gap of 0.1% after, s',
      'Of 0.01%',
      'Ends after, s',
      'Gap then',
      `HiGHS's gap at ${LIMIT} s`,
    );
  for (const path of paths) {
    const text = readFileSync(path, 'utf8');
    const market = analyze(text).market!;
    const steps = [];
    const result = await solveBuilt(market, { timeLimit: LIMIT }, (step) => steps.push(step));
    const gapOf = ({ regret, lowerBound, profit }) => (regret - lowerBound) / profit;
    const within = (gap: number) =>
      [...steps, result].find((step) => gapOf(step) <= gap)?.seconds.toFixed(1) ?? '';
    const { output, seconds } = measurePeer('hindsight', text, LIMIT);
    printRow(
      basename(path),
      (result.profit / 10 ** market.decimals).toFixed(2),
      within(10 * SETTLED_GAP),
      within(SETTLED_GAP),
      result.seconds.toFixed(1),
      percent(gapOf(result)),
      output?.profit ? `${percent(output.gap / output.profit)} in ${seconds.toFixed(0)} s` : 'no plan',
    );
  }
}

catalogues();
void files(process.argv.slice(2));
