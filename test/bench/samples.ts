// How long a sample's estimate takes in fresh workers, beside the solve that it follows.
import { join } from 'node:path';
import { generateSurvey } from '../../core/market/generate-survey';
import { GOALS } from '../../core/market/market';
import { runEstimate } from '../../runner/estimate';
import { Workers } from '../../runner/workers';
import { DIST } from '../../scripts/paths';
import { rangeSurvey } from '../fixtures/markets';
import { firstSeed, median, printHeader, printRow, solveBuilt } from './solver/processes';

const FRESH = 5;
const SOLVE_SECONDS = 3;
const seed = firstSeed();

async function main() {
  printHeader('Survey', `Solve, limit ${SOLVE_SECONDS} s`, 'Estimate, median s', 'Worst, s', 'Resamples');
  for (const [buyers, items] of [
    [300, 4],
    [2000, 5],
  ]) {
    for (const goal of GOALS) {
      for (const wide of [false, true]) {
        const runs = [];
        for (let at = seed; at < seed + FRESH; at++) {
          const drawn = wide ? rangeSurvey(buyers, items, at) : generateSurvey({ buyers, items, seed: at });
          const market = { ...drawn, sample: true as const };
          const result = await solveBuilt(market, { goal, timeLimit: SOLVE_SECONDS });
          const start = performance.now();
          const { refits } = await runEstimate(market, result, {}, new Workers(join(DIST, 'worker.js')));
          runs.push([result.seconds, (performance.now() - start) / 1000, refits.prices.length]);
        }
        const [solves, times, resamples] = [0, 1, 2].map((column) => runs.map((run) => run[column]));
        printRow(
          `${buyers} x ${items}, ${goal}${wide ? ', wide ranges in cents' : ''}`,
          ...[median(solves), median(times), Math.max(...times)].map((seconds) => seconds.toFixed(1)),
          median(resamples),
        );
      }
    }
  }
}

void main();
