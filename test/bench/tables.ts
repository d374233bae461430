// The importer's time and memory, on large tables and on files past each limit.
// Each file is read in a process of its own with a 1 GB heap, beside Papa Parse alone where it is a valid CSV.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { InputError } from '../../core/market/input-error';
import { importTable } from '../../core/tables/import-table';
import { workbook, type File } from '../core/tables/helpers';
import { OVERSIZE } from '../core/tables/oversize';
import { qualtricsExport } from '../core/tables/survey-export';

const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const low = (buyer: number, item: number) => 100 + ((buyer * 7919 + item * 104_729) % 800);
const csv = (rows: (string | number)[][]) => rows.map((row) => row.join(',')).join('\n');

function matrix(size: number, cell: (low: number) => string | number) {
  const rows = range(size).map((buyer) => [
    `B${buyer}`,
    ...range(size).map((item) => cell(low(buyer, item))),
  ]);
  return [['Buyer', ...range(size).map((item) => `I${item}`)], ...rows];
}

function list(size: number) {
  const rows = range(size).flatMap((buyer) =>
    range(size).map((item) => [`B${buyer}`, `I${item}`, low(buyer, item), low(buyer, item) + 30]),
  );
  return [['Buyer', 'Item', 'Low', 'High'], ...rows];
}

const LARGE: Record<string, () => File> = {
  'CSV, 300 x 300 ranges': () => csv(matrix(300, (value) => `${value}-${value + 30}`)),
  'CSV, 1,000 x 1,000 ranges': () => csv(matrix(1000, (value) => `${value}-${value + 30}`)),
  'CSV, a list of 1,000,000 rows': () => csv(list(1000)),
  'CSV, a survey export of 100,000 rows': () => qualtricsExport(100_000),
  'CSV, 2,000 x 2,000 values': () => csv(matrix(2000, (value) => value)),
  'xlsx, 1,000 x 1,000 values': () => workbook({ Bids: matrix(1000, (value) => value) }),
};

/** Runs in the child process. */
function measure(reader: string, path: string) {
  const bytes = readFileSync(path);
  const start = process.cpuUsage();
  let outcome = 'read';
  try {
    if (reader === 'papaparse') Papa.parse(bytes.toString());
    else importTable(bytes, { openTop: '1.5x', ...(reader === 'survey' && { stock: 'unlimited' }) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    outcome = 'refused';
  }
  const { user, system } = process.cpuUsage(start);
  const seconds = ((user + system) / 1e6).toFixed(2);
  console.log(
    JSON.stringify({ outcome, seconds, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) }),
  );
}

function report() {
  const folder = mkdtempSync(join(tmpdir(), 'robust-pricing-bench-'));
  const path = join(folder, 'table');
  const run = (reader: string) => {
    const flags = [...process.execArgv, '--max-old-space-size=1024', process.argv[1], reader, path];
    return JSON.parse(execFileSync(process.execPath, flags, { encoding: 'utf8' }));
  };
  const oversize = Object.entries(OVERSIZE).map(([name, { file }]) => [name, file] as const);
  console.log(
    '| File | Outcome | CPU s | Peak MB | Papa Parse alone, CPU s |\n| --- | --- | --: | --: | --: |',
  );
  try {
    for (const [name, file] of [...Object.entries(LARGE), ...oversize]) {
      writeFileSync(path, file());
      const { outcome, seconds, megabytes } = run(name.includes('survey') ? 'survey' : 'importer');
      const peer = name.startsWith('CSV') ? run('papaparse').seconds : '';
      console.log(`| ${name} | ${outcome} | ${seconds} | ${megabytes} | ${peer} |`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv.length > 3) measure(process.argv[2], process.argv[3]);
else report();
