import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { analyze } from '../../../core/language/analyze';
import { decodeText } from '../../../core/language/decode';
import { LIMITS } from '../../../core/market/limits';
import { PAST_LIMITS } from './large-texts';

test('each limit is refused by name under a heap of 1 GB', () => {
  const script = `
    const { analyze } = require('./core/language/analyze.ts');
    const { PAST_LIMITS } = require('./test/core/language/large-texts.ts');
    const refusal = ([text]) => analyze(text()).diagnostics.filter(({ code }) => code === 'limit');
    console.log(JSON.stringify(Object.values(PAST_LIMITS).map(refusal)));`;
  const options = ['--max-old-space-size=1024', '--require', 'tsx/cjs', '--eval', script];
  const { stdout, stderr } = spawnSync(process.execPath, options, { encoding: 'utf8' });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toMatchObject(
    Object.values(PAST_LIMITS).map(([, message]) => [{ message: expect.stringContaining(message) }]),
  );
});

test('a market exactly at the limits on items and values is accepted', () => {
  const declare = (count: number, line: string) =>
    Array.from({ length: count }, (_, index) => line.replace('?', String(index)));
  const { market } = analyze([...declare(5000, 'item I?'), ...declare(800, 'buyer B? {}')].join('\n'));
  expect(market?.low.length).toBe(LIMITS.values);
});

test('ample stock allows a catalogue of 10 million pairs, and no more', () => {
  const items = Array.from({ length: 5000 }, (_, item) => `item I${item} stock unlimited`);
  const textWith = (buyers: number) =>
    [...items, ...Array.from({ length: buyers }, (_, at) => `buyer B${at} {}`)].join('\n');
  expect(analyze(textWith(2000)).market?.low.length).toBe(LIMITS.cataloguePairs);
  expect(analyze(textWith(2001)).diagnostics[0].message).toContain('the limit is 10,000,000');
});

test('ample stock lifts the limits on buyers and people, whether or not it is unlimited', () => {
  const buyers = Array.from({ length: 5001 }, (_, buyer) => `buyer B${buyer} {}`).join('\n');
  expect(analyze(`item X stock 5001\n${buyers}`).diagnostics).toEqual([]);
  expect(analyze('item X stock unlimited buyer A count 1_000_000_000 { X: 9 }').diagnostics).toEqual([]);
  expect(analyze('item X buyer A count 100_000 { X: 9 }').diagnostics).toEqual([]);
});

test('a file past the limit is not decoded', () => {
  expect(() => decodeText(new Uint8Array(LIMITS.textBytes + 1))).toThrow('limit of 64 MB');
});
