// How soon diagnostics follow an edit, how reading scales, and what the limits cost under a heap of 1 GB.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { printMarket } from '../../core/language/print';
import { generateMarket } from '../../core/market/generate';
import { ROOT } from '../../scripts/paths';
import { AT_LIMITS, PAST_LIMITS } from '../core/language/large-texts';
import { connect } from '../server/connect';

const SIZES = [100, 316, 1000];
const HEAP = '--max-old-space-size=1024';

/** Bundles as the product is bundled, since tsx adds a cost to every call between modules. */
function bundle(name: string, contents: string) {
  const outfile = join(ROOT, '.cache/bench', `${name}.js`);
  buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, platform: 'node', outfile });
  return outfile;
}

const server = bundle('language-server', `import './server/main';`);
const reader = bundle(
  'language-reader',
  `import { readFileSync } from 'node:fs';
  import { analyze } from './core/language/analyze';
  const text = readFileSync(0, 'utf8');
  const [memory, cpu] = [process.memoryUsage().rss, process.cpuUsage()];
  const result = process.argv[2] === 'json' ? JSON.parse(text) : analyze(text);
  const { user, system } = process.cpuUsage(cpu);
  const megabytes = Math.max(0, process.memoryUsage().rss - memory) / 2 ** 20;
  console.log(JSON.stringify({ ms: (user + system) / 1000, megabytes, valid: result.market !== undefined }));`,
);

/** CPU time and added memory of one reading in a fresh process. */
function read(text: string, format: 'pricing' | 'json') {
  const { stdout, stderr, status } = spawnSync(process.execPath, [HEAP, reader, format], {
    input: text,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  const { ms, megabytes, valid } = JSON.parse(stdout);
  return { valid, cells: `${ms.toFixed(0)} | ${megabytes.toFixed(0)}` };
}

/** Medians of the time from sending an edit to receiving its diagnostics. */
async function latencies(text: string, repeats: number) {
  const editor = await connect([HEAP, server]);
  await editor.open(`item Extra\n${text}`);
  const times: number[][] = [[], [], []];
  for (let repeat = 0; repeat < repeats; repeat++) {
    // Make a mistake, mend it, then make a valid edit, whose diagnostics are the warnings.
    const edits = [
      () => editor.edit(0, 5, 5, '?'),
      () => editor.edit(0, 5, 6, ''),
      () => editor.edit(0, 6, 6, 'x'),
    ];
    for (const [kind, edit] of edits.entries()) {
      const start = performance.now();
      await edit();
      times[kind].push(performance.now() - start);
    }
  }
  await editor.stop();
  return times.map((each) => each.sort((a, b) => a - b)[repeats >> 1].toFixed(0)).join(' | ');
}

function printHeader(...titles: string[]) {
  console.log(`\n| ${titles.join(' | ')} |\n| --- |${' --: |'.repeat(titles.length - 1)}`);
}

async function main() {
  const markets = SIZES.map((size) =>
    generateMarket({ buyers: size, items: size, min: 10, max: 500, width: 30, seed: 1 }),
  );
  const texts = markets.map(printMarket);

  printHeader('From an edit to diagnostics', 'Error shown, ms', 'Error cleared, ms', 'Warnings, ms');
  for (const [index, size] of SIZES.entries()) {
    console.log(`| ${size} x ${size} | ${await latencies(texts[index], size < 1000 ? 15 : 3)} |`);
  }

  printHeader('Reading once', 'Values', 'CPU ms', 'Added MB', 'JSON.parse, CPU ms', 'JSON.parse, added MB');
  for (const [index, { buyers, items, low, high }] of markets.entries()) {
    const row = (buyer: number) =>
      items.map(({ name }, item) => [name, [low, high].map((ends) => ends[buyer * items.length + item])]);
    const json = JSON.stringify(
      buyers.map(({ name }, buyer) => ({ name, values: Object.fromEntries(row(buyer)) })),
    );
    const cells = [
      low.length.toLocaleString('en'),
      read(texts[index], 'pricing').cells,
      read(json, 'json').cells,
    ];
    console.log(`| ${buyers.length} x ${items.length} | ${cells.join(' | ')} |`);
  }

  printHeader('At the limits', 'Outcome', 'CPU ms', 'Added MB');
  const past = Object.entries(PAST_LIMITS).map(([name, [text]]) => [name, text] as const);
  for (const [name, text] of [...Object.entries(AT_LIMITS), ...past]) {
    const { valid, cells } = read(text(), 'pricing');
    console.log(`| ${name} | ${valid ? 'read' : 'refused'} | ${cells} |`);
  }
}

void main();
