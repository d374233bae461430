// Every contender runs in a fresh process, so start-up, compilation and memory all count.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/paths';

const REPORT_MEMORY = `process.on('exit', () => process.stderr.write('greatestOther ' + process.resourceUsage().maxRSS + '\\n'))`;

/** Runs Node on a market's text. The output is undefined if the process had to be stopped. */
export function measure(args: string[], input: string, killAfter: number) {
  const start = performance.now();
  const { stdout, stderr, status, error } = spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,${encodeURIComponent(REPORT_MEMORY)}`, ...args],
    { input, encoding: 'utf8', timeout: killAfter * 1000, maxBuffer: 2 ** 30 },
  );
  if (status !== 0 && !error) throw new Error(stderr);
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

export const median = (list: number[]) => list.toSorted((a, b) => a - b)[list.length >> 1];

export const printRow = (...cells: unknown[]) => console.log(`| ${cells.join(' | ')} |`);

export function printHeader(...titles: string[]) {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}
