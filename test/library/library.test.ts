import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DIST } from '../../scripts/paths';
import { cli } from '../cli/cli';
import { surveyText } from '../core/report/priced-lines';
import { workbook } from '../core/tables/helpers';

const library: typeof import('../../library/index') = createRequire(import.meta.url)(
  join(DIST, 'library.js'),
);
const { check, evaluate, importTable, InputError, solve } = library;

const TIERS =
  'item Basic stock unlimited cost 2 price 9\nbuyer A count 30 { Basic: 10..14 }\nbuyer B { Basic: 20 }';
/** The paper's method needs hours for this market. */
const SLOW = readFileSync('test/fixtures/reference/k30-10-500-30.pricing', 'utf8');
const failureOf = (promise: Promise<unknown>) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

test('exports these and nothing else', () => {
  expect(Object.keys(library).sort()).toEqual(['InputError', 'check', 'evaluate', 'importTable', 'solve']);
});

test.each([
  ['solve', '', {}, readFileSync('examples/riverside-flats.pricing', 'utf8')],
  [
    'solve',
    '--model fixed --method paper',
    { model: 'fixed', method: 'paper' },
    TIERS.replace(' count 30', ''),
  ],
  ['solve', '--model open --goal regret', { model: 'open', goal: 'regret' }, TIERS],
  ['evaluate', '', { timeLimit: undefined }, TIERS],
])('%s %s resolves to the JSON of the command line', async (name, flags, options, text) => {
  const written = JSON.parse(cli(`${name} - --json ${flags}`, text).stdout);
  expect(await library[name](text, options)).toEqual({ ...written, seconds: expect.any(Number) });
});

test('a sample gets the estimate that the command line gives', async () => {
  const text = `sample\n${surveyText(60, 2, () => ' stock unlimited price 20')}`;
  const { sample } = await solve(text);
  expect(sample).toMatchObject({ respondents: 60, gain: {}, prices: [{ name: 'P1' }, { name: 'P2' }] });
  expect(JSON.parse(cli('solve - --json', text).stdout).sample).toEqual(sample);
});

test('reads a market as Windows saves it, from bytes or from text', async () => {
  const text = '\ufeffitem Café\r\nbuyer Zoë { Café: 3..4 }\r\n';
  const forms = [text, Buffer.from(text, 'utf16le'), Buffer.from(text.slice(1), 'latin1')];
  for (const { items } of await Promise.all(forms.map((form) => solve(form)))) {
    expect(items).toMatchObject([{ name: 'Café', price: 3, buyers: ['Zoë'] }]);
  }
});

test('reports progress, and an abort keeps the best so far', async () => {
  const abort = new AbortController();
  const seen = [];
  const onProgress = (result) => (seen.push(result), abort.abort());
  const result = await solve(SLOW, { method: 'paper', signal: abort.signal, onProgress });
  expect(seen[0]).toMatchObject({ format: 1, status: 'feasible' });
  expect(result.status).toBe('cancelled');
  expect(result.regret).toBeLessThanOrEqual(seen[0].regret);
});

test('stops at the time limit', async () => {
  expect((await solve(SLOW, { method: 'paper', timeLimit: 0.2 })).status).toBe('time-limit');
});

test("an abort before there is anything to give rejects with the signal's reason", async () => {
  for (const run of [solve, evaluate, check, importTable]) {
    await expect(run(TIERS, { signal: AbortSignal.abort('early') })).rejects.toBe('early');
    const abort = new AbortController();
    const running = run(TIERS, { signal: abort.signal });
    abort.abort('at once');
    await expect(running).rejects.toBe('at once');
  }
});

test('a listener that throws ends the run with its error', async () => {
  const error = new Error('Mine.');
  const onProgress = () => {
    throw error;
  };
  await expect(solve(SLOW, { method: 'paper', timeLimit: Infinity, onProgress })).rejects.toBe(error);
});

test('check lists errors, or else warnings, and solve rejects with the same errors', async () => {
  const faulty = 'item X\nbuyer A { X: 9..3, Y: 1 }';
  const errors = await check(faulty);
  expect(errors).toEqual([
    { severity: 'error', code: 'reversed-interval', line: 2, column: 14, message: expect.any(String) },
    { severity: 'error', code: 'unknown-item', line: 2, column: 20, message: expect.any(String) },
  ]);
  const failure = await failureOf(solve(faulty));
  expect(failure).toBeInstanceOf(InputError);
  expect(failure).toMatchObject({
    message: expect.stringMatching(/^Line 2, column 14: /),
    diagnostics: errors,
  });
  expect(await check('item X item Y buyer A { X: 1 }')).toMatchObject([
    { severity: 'warning', code: 'unvalued-item' },
  ]);
  expect(await check(TIERS)).toEqual([]);
});

test.each([
  [() => solve('item X stock 2', { model: 'indexed' }), InputError, /needs a stock of 1/],
  [() => evaluate('item X'), InputError, /No item has a price/],
  [() => check(new Uint8Array([0x50, 0x4b, 0, 0, 0xff, 0x80])), InputError, /not text/],
  [() => importTable(''), InputError, /empty/],
  [() => importTable('Buyer,X\nA,1', { widen: 101 }), InputError, /0 to 100/],
  [() => solve(undefined), TypeError, /a string or as bytes/],
  [() => importTable({}), TypeError, /a string or as bytes/],
  [() => importTable('Buyer,X\nA,1', { decimalmark: 'comma' }), TypeError, /no option decimalmark/],
  [() => importTable('Buyer,X\nA,1', { decimalMark: ',' }), TypeError, /one of point, comma/],
  [() => importTable('Buyer,X\nA,1', { roles: { buyers: ['A'] } }), TypeError, /for each role/],
  [() => solve(TIERS, { model: 'best' }), TypeError, /one of indexed, fixed, open, not 'best'/],
  [() => solve(TIERS, { timelimit: 5 }), TypeError, /no option timelimit/],
  [() => solve(TIERS, { timeLimit: '5' }), TypeError, /above 0, not '5'/],
  [() => evaluate(TIERS, { model: 'fixed' }), TypeError, /no option model/],
])('%s rejects', async (call, kind, message) => {
  const failure = await failureOf(call());
  expect(failure).toBeInstanceOf(kind);
  expect(failure.message).toMatch(message);
});

test('imports a workbook, with options', async () => {
  const book = workbook({
    Cover: [['Survey']],
    Bids: [
      ['Buyer', 'Loft'],
      ['Ada', 300],
    ],
  });
  const { text, notes } = await importTable(book, { sheet: 'Bids', widen: 10, currency: 'EUR' });
  expect(notes).not.toEqual([]);
  expect(await solve(text)).toMatchObject({ currency: 'EUR', revenue: 270 });
});

test("a table's ambiguity comes with remedies that settle it", async () => {
  const table = 'Buyer;Loft\nAda;1,200\n';
  const { remedies } = await failureOf(importTable(table));
  const readings = await Promise.all(remedies.map(({ options }) => importTable(table, options)));
  expect(readings.map(({ text }) => /Loft: (\S+)/.exec(text)[1]).sort()).toEqual(['1.2', '1200']);
});
