import { expect, test } from 'vitest';
import { generateMarket } from '../../../../core/market/generate';
import { compare } from '../../../../core/solver/studies/compare';
import { marketOf } from '../../../fixtures/markets';

const rivals = [[[10, 20]], [[10, 20]]];
const summary = (entries) => entries.map((entry) => [entry.subject, entry.result?.revenue ?? entry.obstacle]);

test("sets the three models beside today's prices, whatever model is asked for", async () => {
  const entries = await compare(marketOf(rivals, { prices: [8] }), { model: 'fixed' });
  expect(summary(entries)).toEqual([
    ['indexed', 0],
    ['fixed', 0],
    ['open', 10],
    ['today', 8],
  ]);
  expect(entries.map(({ result }) => result.model)).toEqual(['indexed', 'fixed', 'open', 'open']);
});

test('says why a model does not apply, and leaves out today where there are no prices', async () => {
  expect(summary(await compare(marketOf(rivals, { stock: [2] }), {}))).toEqual([
    ['indexed', expect.stringContaining('needs a stock of 1')],
    ['fixed', 20],
    ['open', 20],
    ['other-goal', expect.any(Number)],
  ]);
});

test('reports the finished entries and the one in hand as it goes', async () => {
  const seen = new Set();
  await compare(marketOf(rivals), {}, (entries) => seen.add(entries.map(({ subject }) => subject).join()));
  expect([...seen]).toEqual(['indexed', 'indexed,fixed', 'indexed,fixed,open']);
});

test('has a result for every model when the shared time runs out', async () => {
  const market = generateMarket({ buyers: 150, items: 150, min: 10, max: 500, width: 5, seed: 1 });
  const entries = await compare(market, { timeLimit: 0.001 });
  expect(entries.map(({ result }) => result.status)).toEqual(['time-limit', 'time-limit', 'time-limit']);
});
