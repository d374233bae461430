// Runs the named benchmarks, or all of them. Other arguments are markets for `simplex` and `catalogues` to take too.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/paths';

const BENCHMARKS = [
  'peers',
  'solver',
  'simplex',
  'catalogues',
  'start-up',
  'product-lines',
  'open',
  'what-if',
  'samples',
  'coverage',
  'language',
  'grid',
  'tables',
];

const files = process.argv.slice(2).filter((word) => word.endsWith('.pricing'));
const names = process.argv.slice(2).filter((word) => !files.includes(word));
const unknown = names.find((name) => !BENCHMARKS.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}`);
for (const name of names.length > 0 ? names : BENCHMARKS) {
  console.log(`\n## ${name}\n`);
  const script = [
    join(ROOT, 'test/bench', `${name}.ts`),
    ...(['simplex', 'catalogues'].includes(name) ? files : []),
  ];
  const { status } = spawnSync(process.execPath, [...process.execArgv, ...script], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
