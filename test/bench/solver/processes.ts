// Ways to run a contender. In a fresh process, start-up, compilation and memory all count.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Market } from '../../../core/market/market';
import type { ProgressListener, SolveOptions } from '../../../core/solver/options';
import { runTask } from '../../../runner/run';
import { Workers } from '../../../runner/workers';
import { DIST, ROOT } from '../../../scripts/paths';

const REPORT_MEMORY = join(ROOT, 'test/bench/solver/report-memory.cjs');

/** Runs Node on a market's text. The output is undefined if the process had to be stopped. */
export function measure(args: string[], input: string, killAfter: number) {
  const start = performance.now();
  const { stdout, stderr, status, error } = spawnSync(
    process.execPath,
    ['--require', REPORT_MEMORY, ...args],
    { input, encoding: 'utf8', timeout: killAfter * 1000, maxBuffer: 2 ** 30 },
  );
  if (status !== 0 && !error) throw new Error(stderr.slice(-2000));
  const peaks = [...stderr.matchAll(/peak (\d+)/g)].map(([, kilobytes]) => Number(kilobytes) / 1024);
  return {
    output: error ? undefined : JSON.parse(stdout),
    seconds: (performance.now() - start) / 1000,
    megabytes: Math.round(Math.max(0, ...peaks)),
  };
}

/** The product's own command line. */
export function measureSolve(text: string, limit: number, ...flags: string[]) {
  const args = [join(ROOT, 'dist/cli.js'), 'solve', '-', '--json', '--time-limit', String(limit), ...flags];
  return measure(args, text, 2 * limit + 30);
}

const workers = new Workers(join(DIST, 'worker.js'));

/** The built solver in a warm worker, as the editor and the library run it. */
export const solveBuilt = (market: Market, options: SolveOptions, onProgress?: ProgressListener) =>
  runTask({ kind: 'solve', market, options }, { onProgress }, workers);

let peer: string | undefined;

/** One of the peers in `peer.ts`. */
export function measurePeer(name: string, text: string, limit: number) {
  if (!peer) {
    peer = join(ROOT, '.cache/bench/peer.js');
    const entryPoints = [join(ROOT, 'test/bench/solver/peer.ts')];
    buildSync({
      entryPoints,
      bundle: true,
      platform: 'node',
      external: ['highs', 'glpk.js/node'],
      outfile: peer,
    });
  }
  return measure([peer, name, String(limit)], text, 3 * limit);
}

/** A fresh seed, which the BENCH_SEED variable can repeat. Markets take it and those that follow. */
export function firstSeed() {
  const seed = Number(process.env.BENCH_SEED ?? Math.floor(Math.random() * 1e9));
  console.log(`BENCH_SEED=${seed}`);
  return seed;
}

export const median = (list: number[]) => list.toSorted((a, b) => a - b)[list.length >> 1];

export const printRow = (...cells: unknown[]) => console.log(`| ${cells.join(' | ')} |`);

export function printHeader(...titles: string[]) {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}
