import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Market } from '../../../core/market/market';
import { boundsMoment, boundsPlot } from '../../../core/report/bounds';
import { comparisonOf } from '../../../core/report/comparison';
import { narrowing } from '../../../core/report/narrowing';
import { buildReport, trialReport } from '../../../core/report/report';
import { plainText } from '../../../core/report/sentence';
import { verdict } from '../../../core/report/status';
import { Words } from '../../../core/report/words';
import { evaluate, solve } from '../../../core/solver/solve';
import { compare } from '../../../core/solver/studies/compare';
import { explain } from '../../../core/solver/studies/explain/explain';
import { marketOf } from '../../fixtures/markets';
import { explained, marketIn, pricedLines, surveyText } from './priced-lines';

const solveOpen = (market: Market, options = {}) => solve(market, { ...options, model: 'open' });
const reportOn = async (market: Market, options = {}) =>
  buildReport(market, explained(market, await solveOpen(market, options)));
const cells = ({ rows }) => rows.map((row) => row.map(plainText));
const valuesOf = ({ figures }) => Object.fromEntries(figures.map(({ label, value }) => [label, value]));
const reasonsOf = ({ reasons }) => reasons.items.map(({ reason }) => plainText(reason));
const amountIn = (sentence) => Number(plainText(sentence).replace('−', '-'));

const alike = marketOf([[[1000, 2000]], [[1000, 2000]]], { prices: [1500] });
const inCents = { ...alike, decimals: 2, currency: 'EUR' };
const ticket = marketIn('item Ticket stock unlimited\nbuyer A { Ticket: 4..10 }\nbuyer B { Ticket: 6..7 }');
const TIERS = `currency USD
  item Basic stock unlimited cost 2 price 8
  item Pro stock unlimited cost 5 price 40
  competitor Rival price 10
  buyer Students count 100 { Basic: 10..12, Pro: 10..14 }
  buyer Firms count 20 { Basic: 12..14, Pro: 40..50, Rival: 15..18 }`;
const tiers = marketIn(TIERS);

describe('the first screen', () => {
  it('bounds an unproven guarantee, and says when a search has ended just short of a proof', async () => {
    const market = marketIn('item X stock unlimited\nbuyer A { X: 50000..60000 }');
    const solved = await solveOpen(market);
    const verdictAt = (profitBound, status) => verdict(new Words(market), { ...solved, profitBound, status });
    expect(verdictAt(50_005, 'feasible')).toMatchObject({
      label: 'Not proven best',
      explanation: expect.stringContaining('none more than 50,005'),
    });
    expect(verdictAt(50_004, 'feasible')).toMatchObject({
      proven: false,
      label: 'Almost proven',
      explanation: expect.stringContaining('under 0.01%'),
    });
    expect(verdictAt(50_004, 'time-limit').label).toBe('Stopped at the time limit');
  });

  it("has the prices with margin and units, the profit, and the change from today's", async () => {
    const report = await reportOn(tiers);
    expect(report.headline).toBe(
      'These prices guarantee a profit of 1,320 USD, the most that you can be sure of.',
    );
    expect(report.prices.columns.map(({ title }) => title).join()).toBe(
      'Item,Price (USD),Today,Change,Margin,Units',
    );
    expect(cells(report.prices)).toEqual([
      ['Basic', '10', '8', '+2', '8', '100'],
      ['Pro', '31', '40', '−9', '26', '20'],
      ['Rival (competitor)', '10', '', '', '', 'sells nothing'],
    ]);
    expect(valuesOf(report)).toMatchObject({
      'Guaranteed profit': '1,320 USD',
      "Against today's prices": '+720 USD',
    });
    expect(report.figures.at(-1)).toMatchObject({
      detail: 'about 120% more',
      explanation: "Today's prices guarantee 600 USD.",
    });
  });

  it('says which goal is proven, and among which prices', async () => {
    expect((await reportOn(inCents)).verdict.explanation).toBe(
      'No prices in steps of 0.01 EUR guarantee more.',
    );
    const report = await reportOn({ ...ticket, step: 2 }, { goal: 'regret' });
    expect(report.headline).toBe('These prices leave the least to regret, and guarantee a revenue of 6.');
    expect(report.verdict.explanation).toBe('No prices in steps of 2 have a smaller worst-case regret.');
  });

  it("never calls the file's own prices optimal", async () => {
    const report = buildReport(alike, await evaluate(alike));
    expect(report.verdict.label).toBe('Exact guarantee');
    expect(JSON.stringify(report)).not.toMatch(/optimal/i);
    expect(reasonsOf(report)).toEqual(['Nobody is sure to be willing to pay this price; 2 buyers might be.']);
  });

  it('shows an unproven guarantee as a floor, and an unproven regret as a range', async () => {
    const unproven = {
      status: 'time-limit',
      profit: 900,
      profitIsExact: false,
      regretIsExact: false,
    } as const;
    const report = buildReport(alike, {
      ...(await solveOpen(alike)),
      ...unproven,
      regret: 1100,
      regretFound: 1000,
    });
    expect(valuesOf(report)).toEqual({
      'Guaranteed revenue': 'at least 900',
      'Worst-case regret': '1,000 to 1,100',
    });
    expect(report.figures[0].explanation).toContain('earns 1,000');
    expect(report.details[0].heading).toBe('The worst case found for revenue');
  });
});

describe('reasons', () => {
  it('say what a step would lose, and who would move where', async () => {
    expect(reasonsOf(await reportOn(tiers))).toEqual([
      'At 11 the guarantee falls by 800: Students may stop buying. At 9 the guarantee falls by 100: 100 people pay 1 less.',
      'At 32 the guarantee falls by 520: Firms may switch to Rival. At 30 the guarantee falls by 20: 20 people pay 1 less.',
    ]);
  });

  it.each([
    ['price 40', 'max 25', 'At 26 the guarantee would rise by 20, but that price is above its max of 25.'],
    ['price 40', '\nrule Pro <= Basic + 15', 'but that price breaks the rule that ties it to Basic.'],
  ])('name the house rule that stands in the way', async (old, rule, reason) => {
    expect(reasonsOf(await reportOn(marketIn(TIERS.replace(old, rule))))[1]).toContain(reason);
  });

  it('say nothing of a loss at a price that is not allowed', async () => {
    const [basic] = reasonsOf(await reportOn(marketIn(TIERS.replace('item Basic', 'item Basic max 10'))));
    expect(basic).toContain('At 9 the guarantee falls');
    expect(basic).not.toContain('At 11');
  });

  it('own up to a higher guarantee nearby when the goal is regret', async () => {
    const market = marketIn('item X stock unlimited\nbuyer A { X: 4..10 }\nbuyer B count 2 { X: 6..20 }');
    const priced = { ...market, items: [{ ...market.items[0], min: 5, max: 5 }] };
    expect(reasonsOf(await reportOn(priced, { goal: 'regret' }))[0]).toContain('breaks its lock');
    const result = explained(market, { ...(await solveOpen(priced, { goal: 'regret' })) });
    expect(reasonsOf(buildReport(market, result))[0]).toContain(
      'rises by 2, but your goal is the least regret',
    );
  });

  it('give the range over which a price makes no difference', async () => {
    const report = buildReport(tiers, explained(tiers, await evaluate(tiers)));
    expect(reasonsOf(report)[1]).toBe('The guarantee is the same at any price from 32 up.');
  });

  it.each([
    ['step 10\nitem X stock unlimited price 10\nbuyer A { X: 10 }\nbuyer B { X: 20 }', 'at 10 and at 20.'],
    [
      'step 5\nitem X stock unlimited price 20 max 33\nbuyer A { X: 2..9 }',
      'at every step of 5 from 0 to 30.',
    ],
  ])('keep that range to the prices that are allowed', async (text, range) => {
    const market = marketIn(text);
    const [reason] = reasonsOf(buildReport(market, explained(market, await evaluate(market))));
    expect(reason).toContain(`The guarantee is the same ${range}`);
  });
});

describe('who moves where', () => {
  it('is told by segment where there are few', async () => {
    expect(cells((await reportOn(tiers)).choices.table)).toEqual([
      ['Students', '100', 'Basic', 'Basic'],
      ['Firms', '20', 'Rival, or Basic or Pro', 'Pro'],
    ]);
  });

  it('is summed up for a survey, whose report names no buyer', async () => {
    const report = await reportOn(marketIn(surveyText(300, 2, () => ' stock unlimited price 10')));
    expect(report.choices.table.columns.map(({ title }) => title)).toEqual(['From', 'To', 'Buyers']);
    expect(JSON.stringify(report)).not.toContain('"buyer"');
  });
});

it('sets a trial against the solved prices, and says which rule it breaks', () => {
  const insight = explain(tiers, { prices: [1, 31, 10], baseline: [10, 31, 10], timeLimit: Infinity });
  const report = trialReport({ market: tiers, insight, origin: 'solved' });
  expect(valuesOf(report)).toEqual({
    'Guaranteed profit': '−120 USD',
    'Worst-case regret': '…',
    'Against the solved prices': '−1,440 USD',
  });
  expect(report.headline).toContain('guarantee only that you lose no more than 120 USD.');
  expect(plainText(report.notes[0].text)).toBe('The price of Basic is below its cost of 2.');
  expect(report.reasons.items[0].curves.profit.marks.map(({ kind, x }) => `${kind} ${x}`)).toEqual([
    'today 8',
    'solved 10',
    'price 1',
  ]);
});

it.each([
  ['ample stock', pricedLines({ demand: 2 })],
  ['limited stock', pricedLines({ ample: false, demand: 2 })],
  ['scenarios', pricedLines({ scenarios: 2 })],
])('with %s, the worst cases add up, and hindsight never earns less', (_, arbitrary) =>
  fc.assert(
    fc.asyncProperty(arbitrary, fc.boolean(), async (market, solved) => {
      const result = await (solved ? solveOpen(market) : evaluate(market));
      const report = buildReport(market, explained(market, result));
      expect(JSON.stringify(report)).not.toMatch(/undefined|NaN|Infinity|\[object/);
      const sum = ({ rows }, column) => rows.reduce((total, row) => total + amountIn(row.at(column)), 0);
      const [run, { table }] = report.details;
      expect(sum(run.table, -1)).toBe(result.open.worstRun.profit);
      expect(table !== undefined).toBe(result.regretFound > 0);
      if (!table) return;
      expect([sum(table, 2), sum(table, 4)]).toEqual([table.totals[2], table.totals[4]].map(amountIn));
      expect(sum(table, 4) - sum(table, 2)).toBe(result.regretFound);
    }),
  ),
);

it('plots the guarantee of an open search, and needs two moments to do so', async () => {
  const result = await solveOpen(inCents);
  expect(boundsPlot(inCents, [], result)).toBeUndefined();
  const { layers } = boundsPlot(inCents, [boundsMoment({ ...result, profit: 250 })], result);
  expect(layers.map(({ points }) => points.map(([, best]) => best))).toEqual([[2.5, 2.5, 10, 10]]);
});

it('compares the ways of selling and both goals, with their prices', async () => {
  const market = { ...ticket, items: [{ ...ticket.items[0], price: 7 }] };
  const { table, key } = comparisonOf(market, await compare(market, {}));
  expect(table.columns.map(({ title }) => title).slice(1)).toEqual([
    'Fixed',
    'Open, highest guarantee',
    'Open, least regret',
    "Today's prices",
  ]);
  expect(cells(table)).toEqual([
    ['Guaranteed revenue', '8', '8', '6', '0'],
    ['Worst-case regret', '6', '6', '4', '12'],
    ['Ticket', '4', '4', '6', '7'],
  ]);
  expect(key.map(({ title }) => title)).not.toContain('Indexed');
});

it('marks the bounds and the unproven plans of a narrowing', () => {
  const known = { revenue: 0, profitIsExact: true, regretFound: 0 };
  const { text, table } = narrowing(alike, 'fixed', [
    { ...known, widthPercent: 100, profit: 0, regret: 2000, regretIsExact: true, proven: true },
    { ...known, widthPercent: 40, profit: 1300, regret: 400, regretIsExact: false, proven: false },
  ]);
  expect(table.rows[1].map(plainText)).toEqual(['40%', '1,300', 'at most 400', 'best found']);
  expect(text).toContain(
    '40% as wide, around the same midpoints, you would be sure of 1,300 with a regret of at most 400',
  );
});
