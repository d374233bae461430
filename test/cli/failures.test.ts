import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { cli, startCli } from './cli';

test.each([
  ['', /Usage/],
  ['slove -', /Did you mean solve/],
  ['solve', /missing required argument/],
  ['solve a b', /too many arguments/],
  ['solve - --model best', /indexed, fixed, open/],
  ['solve - --time-limit 0', /above 0/],
  ['solve - --time-limit 1,5', /above 0/],
  ['solve - --json --with-prices', /cannot be used with/],
  ['export -', /--format/],
  ['import - --widen 101', /0 to 100/],
  ['import - --round 9', /0 to 6/],
  ['import - --header-row 0', /from 1/],
  ['import - --ignore B2', /neither the number of a row/],
  ['generate --size 2.5', /whole number/],
  ['generate --size 5001', /0 to 5,000/],
  ['generate --min 600', /least lower bound/],
])('"%s" is bad usage', (args, message) => {
  expect(cli(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test.each([
  ['solve missing.pricing', '', /^missing.pricing: error: Cannot read it: no such file/],
  ['solve examples', '', /^examples: error: Cannot read it: it is a folder/],
  ['solve examples/shop-units.csv', '', /robust-pricing import/],
  ['solve test/core/tables/zip64.xlsx', '', /robust-pricing import/],
  ['solve -', 'item X\nbuyer A { X: 9..3 }', /^<stdin>:2:14: error: /],
  ['solve - --model indexed', 'item X stock 2', /^<stdin>: error: The indexed model needs a stock of 1/],
  ['solve -', new Uint8Array([0x50, 0x4b, 0, 0, 0xff, 0x80]), /not text/],
  ['format -', 'buyer A {', /^<stdin>:1:\d+: error: /],
  ['export - --format lp', 'buyer A { X: 1 }', /^<stdin>:1:11: error: /],
  ['import examples/print-fair.pricing', '', /needs no import/],
  ['import -', '', /^<stdin>: error: /],
])('"%s" refuses bad input', (args, input, message) => {
  expect(cli(args, input)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

test.each(['solve', 'import'])('%s refuses a huge file by its size', (command) => {
  const folder = mkdtempSync(join(tmpdir(), 'robust-pricing-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'huge');
  writeFileSync(file, '');
  truncateSync(file, 5 * 2 ** 30);
  expect(cli([command, file])).toMatchObject({ status: 1, stderr: expect.stringContaining('64 MB') });
});

test('stops reading an endless standard input at the limit', async () => {
  const { child, ended } = startCli('check -');
  const spaces = Buffer.alloc(2 ** 20, ' ');
  const endless = new Readable({ read: () => endless.push(spaces) });
  endless.pipe(child.stdin).on('error', () => endless.destroy());
  expect(await ended).toMatchObject({ status: 1, stderr: expect.stringContaining('64 MB') });
});

test('ends quietly when its reader has seen enough', async () => {
  const { child, ended } = startCli('generate --size 500');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});
