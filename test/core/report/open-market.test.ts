import fc from 'fast-check';
import { expect, it } from 'vitest';
import { boundsChart, boundsMoment } from '../../../core/report/bounds';
import { comparisonColumns } from '../../../core/report/comparison';
import { narrowing } from '../../../core/report/narrowing';
import { buildReport } from '../../../core/report/report';
import { plainText } from '../../../core/report/sentence';
import { evaluate, solve } from '../../../core/solver/solve';
import { marketOf, markets } from '../../fixtures/markets';

const solveOpen: typeof solve = (market, options, onProgress) =>
  solve(market, { ...options, model: 'open' }, onProgress);

const alike = marketOf([[[1000, 2000]], [[1000, 2000]]], { prices: [1500] });
const inCents = { ...alike, decimals: 2, currency: 'EUR' };

it('says among which prices an open optimum is the best, and that its regret is a bound', async () => {
  const { verdict, advice, earnings, regret, reasons } = buildReport(inCents, await solveOpen(inCents, {}));
  expect(verdict).toMatchObject({
    label: 'Proven optimal',
    explanation: expect.stringContaining('steps of 0.01 EUR'),
  });
  expect(advice).toBeUndefined();
  expect(plainText(reasons.items[0].reason)).toContain('the most that B1 (10.00–20.00) is sure to pay');
  expect(earnings.figures[0].value).toBe('10.00 EUR');
  expect(earnings.simulation.text).toContain('not a guarantee: it assumes');
  expect(regret.figures.map(({ value }) => value)).toEqual(['at most 10.00 EUR']);
});

it("never calls the file's own prices optimal", async () => {
  const report = buildReport(alike, await evaluate(alike, {}));
  expect(report.verdict.label).toBe('Exact guarantee');
  expect(JSON.stringify(report)).not.toMatch(/optimal/i);
  expect(plainText(report.reasons.items[0].reason)).toBe(
    'Nobody is sure to afford this price; 2 buyers might.',
  );
});

it('shows a guarantee that no run has reached as a floor, beside the worst run found', async () => {
  const result = { ...(await solveOpen(alike, {})), status: 'time-limit', revenue: 900 } as const;
  const { figures, worstRun } = buildReport(alike, result).earnings;
  expect(figures[0]).toMatchObject({
    value: 'at least 900',
    explanation: expect.stringContaining('earns 1,000'),
  });
  expect(worstRun.heading).toBe('The worst run found');
});

it('lists every buyer of the worst run, with payments that add up to its revenue', () =>
  fc.assert(
    fc.asyncProperty(markets({ stock: 2, demand: 2 }), async (market) => {
      const result = await solveOpen(market, {});
      const { rows } = buildReport(market, result).earnings.worstRun.table;
      expect(rows).toHaveLength(market.buyers.length);
      expect(rows.reduce((sum, row) => sum + Number(plainText(row[3])), 0)).toBe(
        result.open.worstRun.revenue,
      );
    }),
  ));

it('plots the guarantee of an open search, and needs two moments to do so', async () => {
  const result = await solveOpen(inCents, {});
  expect(boundsChart(inCents, [], result)).toBeUndefined();
  const chart = boundsChart(inCents, [boundsMoment({ ...result, revenue: 250 })], result);
  expect(chart.points.map(({ best }) => best)).toEqual([2.5, 10]);
  expect(chart.floorLabel).toBeUndefined();
});

it('compares each way of selling under its own assumption', async () => {
  const [indexed, today] = comparisonColumns(alike, [
    { subject: 'indexed', obstacle: 'It needs intervals.' },
    { subject: 'today', result: await evaluate(alike, {}) },
  ]);
  expect(indexed).toMatchObject({ title: 'Indexed', obstacle: 'It needs intervals.' });
  expect(today.assumption).toContain('prices in the file');
  expect(today.figures.map(({ label, value }) => `${label}: ${value}`)).toEqual([
    'Guaranteed revenue: 0',
    'Items on offer: 1 of 1',
    'Posted-price regret: at most 2,000',
  ]);
});

it('marks the bounds and the unproven plans of a narrowing', () => {
  const { text, table } = narrowing(alike, 'fixed', [
    { widthPercent: 100, revenue: 0, regret: 2000, regretIsExact: true, proven: true },
    { widthPercent: 40, revenue: 1300, regret: 400, regretIsExact: false, proven: false },
  ]);
  expect(table.rows[1].map(plainText)).toEqual(['40%', '1,300', 'at most 400', 'best found']);
  expect(text).toContain(
    '40% as wide, around the same midpoints, you would be sure of 1,300 with a regret of at most 400',
  );
});
