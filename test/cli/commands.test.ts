import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { cli, startCli } from './cli';

const CAFE = 'item Café\nbuyer Zoë { Café: 3..4 }\n';

test('gives its version and help', () => {
  expect(cli('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(cli('solve --help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--time-limit') });
});

test('check is silent on a clean market, and passes one with warnings', () => {
  expect(cli('check -', CAFE)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(cli('check -', `${CAFE}item Tea\n`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^<stdin>:3:6: warning: .*Tea.*\n$/),
  });
});

test('check goes on after a file with errors or one that is missing', () => {
  expect(
    cli('check missing.pricing - examples/riverside-flats.pricing', 'item X\r\nbuyer A { X: 12,50 }'),
  ).toEqual({
    status: 1,
    stdout: expect.stringMatching(/^<stdin>:2:14: error: .*\n$/),
    stderr: expect.stringMatching(/^missing.pricing: error: .*\n$/),
  });
});

test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${CAFE}`)],
  ['UTF-16', Buffer.from(`\ufeff${CAFE}`, 'utf16le')],
  ['Windows-1252', Buffer.from(CAFE, 'latin1')],
])('reads %s', (_, bytes) => {
  expect(JSON.parse(cli('solve - --json', bytes).stdout).items).toMatchObject([
    { name: 'Café', buyers: ['Zoë'] },
  ]);
});

test('format keeps comments', () => {
  expect(cli('format -', 'item   X  # rare\n').stdout).toBe('item X # rare\n');
});

test('generate follows its seed, and its first line draws the market again', () => {
  const { stdout } = cli('generate --size 3 --items 4 --stock 2 --seed 7');
  expect([stdout.match(/^buyer /gm).length, stdout.match(/^item \w+ stock 2$/gm).length]).toEqual([3, 4]);
  expect(cli(/^# robust-pricing (.*)/.exec(stdout)[1]).stdout).toBe(stdout);
  const values = (text) => text.slice(text.indexOf('\n'));
  expect(values(cli('generate --size 3 --items 4 --stock 2 --seed 8').stdout)).not.toBe(values(stdout));
});

test('generate draws a survey that solves, and its first line draws it again', () => {
  const { stdout } = cli('generate --survey --buyers 40 --step 5 --seed 7');
  expect([stdout.match(/^buyer /gm).length, stdout.match(/^item \w+ stock unlimited cost/gm).length]).toEqual(
    [40, 3],
  );
  expect(cli(/^# robust-pricing (.*)/.exec(stdout)[1]).stdout).toBe(stdout);
  expect(JSON.parse(cli('solve - --json', stdout).stdout)).toMatchObject({
    model: 'open',
    status: 'optimal',
    regretIsExact: true,
  });
  expect(cli('generate --survey --width 3').status).toBe(2);
});

test('generate draws a catalogue in which buyers consider a few items, and its first line draws it again', () => {
  const { stdout } = cli('generate --catalogue --buyers 30 --items 28 --seed 7');
  const considered = stdout.match(/^buyer [^}]*/gm).map((buyer) => buyer.match(/:/g).length);
  expect([considered.length, Math.max(...considered)]).toEqual([30, 5]);
  expect(cli(/^# robust-pricing (.*)/.exec(stdout)[1]).stdout).toBe(stdout);
  const { status, profit, profitBound } = JSON.parse(cli('solve - --json', stdout).stdout);
  expect([status, profitBound]).toEqual(['optimal', profit]);
  expect(cli('generate --catalogue --width 3').status).toBe(2);
});

test('a market exported as a table imports as the same market', () => {
  const table = cli('export - --format csv', CAFE).stdout;
  expect(cli('import -', table).stdout).toBe('item Café\n\nbuyer Zoë { Café: 3..4 }\n');
});

test('export writes an LP file', () => {
  expect(cli('export - --format lp', CAFE).stdout).toMatch(/^Maximize$[^]*^End$/im);
});

test('import offers options for an ambiguous table, and each of them works', () => {
  const table = 'Buyer\tLoft\nAda\t1,200\n';
  const { status, stderr } = cli('import -', table);
  expect([status, stderr]).toEqual([1, expect.stringContaining('B2')]);
  const readings = stderr
    .match(/--.*$/gm)
    .map((flags) => /Loft: ([\d.]+)/.exec(cli(`import - ${flags}`, table).stdout)[1]);
  expect(readings.sort()).toEqual(['1.2', '1200']);
});

test('import widens and transposes', () => {
  expect(cli('import - --transpose --widen 10', ',Ada\nLoft,100\n').stdout).toContain(
    'buyer Ada { Loft: 90..110 }',
  );
});

test('lsp reports diagnostics on standard output, and exits when told', async () => {
  const { child, output, ended } = startCli('lsp --stdio');
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const hears = (text) => expect.poll(() => output.stdout, { timeout: 100_000 }).toContain(text);
  send({ id: 1, method: 'initialize', params: { processId: null, rootUri: null, capabilities: {} } });
  await hears('"capabilities"');
  const textDocument = { uri: 'untitled:a', languageId: 'pricing', version: 1, text: 'buyer A { X: 1 }' };
  send({ method: 'textDocument/didOpen', params: { textDocument } });
  await hears('unknown-item');
  send({ id: 2, method: 'shutdown' });
  await hears('"id":2');
  send({ method: 'exit' });
  expect((await ended).status).toBe(0);
});

// The tutorial's survey has questions to answer first, and a test of its own.
const examples = readdirSync('examples').filter((name) => name !== 'kettle-survey.csv');

test.each(examples)('the example %s is clean, and most of its items sell', (name) => {
  const read = cli(`${name.endsWith('.csv') ? 'import' : 'format'} examples/${name}`);
  expect(read.status).toBe(0);
  expect(cli('check -', read.stdout)).toEqual({ status: 0, stdout: '', stderr: '' });
  const { items, revenue } = JSON.parse(cli('solve - --json', read.stdout).stdout);
  expect(revenue).toBeGreaterThan(0);
  expect(items.filter(({ price }) => price !== null).length).toBeGreaterThan(items.length / 2);
});
