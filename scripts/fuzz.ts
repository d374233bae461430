import { randomInt } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths';
import { run } from './programs';
import { runScript } from './script';

const VITEST = join(ROOT, 'node_modules/vitest/vitest.mjs');

/** The test files that draw random cases. */
function propertyTests(): string[] {
  return readdirSync(join(ROOT, 'test'), { recursive: true, encoding: 'utf8' })
    .map((file) => join('test', file))
    .filter((file) => file.endsWith('.test.ts'))
    .filter((file) => readFileSync(join(ROOT, file), 'utf8').includes("from 'fast-check'"));
}

runScript(() => {
  const { FUZZ_SEED = String(randomInt(2 ** 31)), FUZZ_RUNS = '5000' } = process.env;
  const chosen = process.argv.slice(2);
  console.log(`To repeat this run: FUZZ_SEED=${FUZZ_SEED} FUZZ_RUNS=${FUZZ_RUNS} npm run fuzz`);
  const files = chosen.length ? chosen : propertyTests();
  run(process.execPath, [VITEST, 'run', '--project=unit', '--testTimeout=0', ...files], {
    cwd: ROOT,
    env: { ...process.env, FUZZ_SEED, FUZZ_RUNS },
  });
});
