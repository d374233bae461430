import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../../core/language/analyze';
import type { Market } from '../../../core/market/market';
import type { Result } from '../../../core/market/result';
import type { Table } from '../../../core/report/blocks';
import { intervalChart } from '../../../core/report/intervals';
import { buildReport } from '../../../core/report/report';
import { listOf, plainText, say } from '../../../core/report/sentence';
import { progressText } from '../../../core/report/status';
import type { SolveOptions } from '../../../core/solver/options';
import { solve } from '../../../core/solver/solve';
import { marketOf, markets } from '../../fixtures/markets';

const reportOn = async (market: Market, options?: SolveOptions) =>
  buildReport(market, await solve(market, options));
const valuesOf = (figures) => Object.fromEntries(figures.map(({ label, value }) => [label, value]));
const cells = (table: Table) => table.rows.map((row) => row.map(plainText));
const reasonsOf = (report) => report.reasons.items.map(({ reason }) => plainText(reason));

// prettier-ignore
const rivals = marketOf([[2, [4, 6]], [[7, 9], [6, 9]]]);
const alike = marketOf([[[10, 20]], [[10, 20]]]);

describe('sentences', () => {
  it('keeps names apart from the text around them', () => {
    const ada = { kind: 'buyer', name: 'Ada' } as const;
    expect(say`${say`So ${ada}`} pays ${'12'}.`).toEqual(['So ', ada, ' pays 12.']);
  });

  it.each([
    ['', ''],
    ['A', 'A'],
    ['AB', 'A and B'],
    ['ABCD', 'A, B, C and D'],
    ['ABCDE', 'A, B, C and 2 more'],
  ])('lists %s as "%s"', (letters, list) => {
    expect(plainText(listOf([...letters], (letter) => letter))).toBe(list);
  });
});

describe('figures', () => {
  it('tells the regret with indexing from that of posted prices', async () => {
    const market = { ...marketOf([[[10, 20]]]), currency: 'EUR' };
    expect(valuesOf((await reportOn(market)).regret.figures)).toEqual({
      'Regret with indexing': '0 EUR',
      'Posted-price regret': '10 EUR',
    });
    expect(valuesOf((await reportOn(market, { model: 'fixed' })).regret.figures)).toEqual({
      'Worst-case regret': '10 EUR',
    });
  });

  it('says that a bound is one', async () => {
    const result = { ...(await solve(rivals)), regret: 7, regretIsExact: false, postedRegretIsExact: false };
    const { regret, verdict } = buildReport(rivals, { ...result, status: 'time-limit', lowerBound: 4 });
    expect(regret.figures.map(({ value }) => value)).toEqual(['at most 7', 'at most 9']);
    expect(regret.worstScenario.heading).toBe('The worst scenario found');
    expect(verdict.explanation).toContain('No plan has a regret below 4, so it is within 3 of the best');
  });

  it('names no gap for a run that was stopped after its bounds had met', async () => {
    const { verdict } = buildReport(rivals, { ...(await solve(rivals)), status: 'cancelled' });
    expect(verdict.explanation).toContain('No plan has less regret');
  });

  it.each(['optimal', 'feasible', 'time-limit', 'cancelled'] as const)(
    'says optimal only with a proof: %s',
    async (status) => {
      const report = buildReport(rivals, { ...(await solve(rivals)), status });
      expect(/optimal/i.test(JSON.stringify(report))).toBe(status === 'optimal');
      expect(report.verdict.proven).toBe(status === 'optimal');
    },
  );

  it.each([
    [3, '3', 'understates the regret with indexing by 2'],
    [5, '5', 'agrees with the true regret'],
    [undefined, 'none', 'gave no plan'],
  ])("explains the paper's own figure of %s", async (reportedRegret, value, explanation) => {
    const result: Result = { ...(await solve(rivals)), method: 'paper', reportedRegret };
    expect(buildReport(rivals, result).regret.figures.at(-1)).toEqual({
      label: "The paper's own figure",
      value,
      explanation: expect.stringContaining(explanation),
    });
  });
});

describe('the price list', () => {
  it("sets today's prices beside the new ones, in the file's own units", async () => {
    const market = {
      ...marketOf(
        [
          [123450, 0, 0],
          [0, 500, 0],
        ],
        { prices: [120000, 550, 100] },
      ),
      decimals: 2,
    };
    expect(cells((await reportOn(market)).earnings.prices)).toEqual([
      ['I1', '1,234.50', '1,200.00', '+34.50', 'B1'],
      ['I2', '5.00', '5.50', '−0.50', 'B2'],
      ['I3', 'withheld', '1.00', '', ''],
    ]);
  });

  it('counts copies', async () => {
    const { earnings } = await reportOn(marketOf([[9], [8], [1]], { stock: [3] }));
    expect(cells(earnings.prices)).toEqual([['I1', '8', '2 of 3', 'B1 and B2']]);
    expect(valuesOf(earnings.figures)).toEqual({ 'Guaranteed revenue': '16', 'Copies sold': '2 of 3' });
  });
});

describe('reasons', () => {
  it('gives the amounts that hold a price down', async () => {
    expect(reasonsOf(await reportOn(rivals))).toEqual([
      'Any higher and B2 might switch to I2. At worst they value I1 at 7 and I2 at 9, and at these prices each leaves them 5.',
      'B1 (4–6) is sure to pay only 4, the low end of their range.',
    ]);
  });

  it('names the buyers whose ranges overlap', async () => {
    expect(reasonsOf(await reportOn(alike))[0]).toContain('B1 (10–20) might be outbid by B2 (10–20)');
  });

  it('names the price that a withheld item protects', async () => {
    expect(reasonsOf(await reportOn(rivals, { model: 'fixed' }))[1]).toMatch(
      /protect the price of I1\. .* is 4, and at that price B2 \(6–9\) might leave I1/,
    );
  });
});

describe('advice', () => {
  it('blames overlapping ranges when nothing can be sold', async () => {
    expect((await reportOn(alike)).advice).toMatchObject({
      headline: 'Nothing can be sold safely.',
      cause: expect.stringContaining('ranges overlap'),
    });
  });

  it('does not blame the market for a search that was cut short', async () => {
    let first: Result;
    await solve(rivals, {}, (result) => (first ??= result));
    expect(buildReport(rivals, { ...first, status: 'cancelled' }).advice).toMatchObject({
      headline: 'This plan sells nothing.',
      cause: expect.stringContaining('a longer one may sell more'),
    });
  });

  it('is not given when items stay unsold only for want of buyers', async () => {
    expect((await reportOn(marketOf([[5, 4, 3, 2, 1]]))).advice).toBeUndefined();
    expect((await reportOn(marketOf([[0, 0]]))).advice).toBeUndefined();
  });
});

describe.each([
  ['intervals', markets({ buyers: 4, items: 4, value: 30, demand: 2 })],
  ['stock', markets({ buyers: 4, items: 3, value: 30, stock: 2, demand: 2 })],
  ['scenarios', markets({ buyers: 4, items: 3, value: 30, scenarios: 3 })],
])('on any market with %s', (_, arbitrary) => {
  const forAll = (check) =>
    fc.assert(fc.asyncProperty(arbitrary, async (market) => check(await reportOn(market))));

  it("the worst scenario's rows add up to its totals, and those differ by the regret", () =>
    forAll(({ regret }) => {
      const { table } = regret.worstScenario;
      const sum = (column) => cells(table).reduce((total, row) => total + Number(row[column]), 0);
      expect(table.totals.map(plainText)).toEqual(['Total', '', `${sum(2)}`, '', `${sum(4)}`]);
      expect(regret.figures[0].value).toBe(`${sum(4) - sum(2)}`);
    }));

  it('the amounts in each reason bind', () =>
    forAll((report) => {
      expect(JSON.stringify(report)).not.toMatch(/undefined|NaN|\[object/);
      for (const { price, reason } of report.reasons.items) {
        const text = plainText(reason);
        const limit = /^B\d+ (?:values it at|\S+ is sure to pay only) (\d+)/.exec(text);
        if (limit) expect(limit[1]).toBe(price);
        const surpluses = /value I\d+ at (\d+) and I(\d+) at (\d+), .* them (\d+)/.exec(text);
        if (surpluses) {
          const [own, other, rival, surplus] = surpluses.slice(1).map(Number);
          expect([own - price, rival - report.reasons.items[other - 1].price]).toEqual([surplus, surplus]);
        }
        expect(Boolean(limit ?? surpluses)).toBe(price !== 'withheld');
      }
    }));
});

describe('only what is known is said', () => {
  const storyOf = (market: Market, result: Result) => buildReport(market, result).regret.worstScenario;

  it('calls an unproven hindsight revenue a floor', async () => {
    const result = await solve(alike);
    expect(storyOf(alike, result).text).toContain('could earn 20. You earn 0 with indexing, and miss 20.');
    const stopped: Result = { ...result, status: 'time-limit', regret: 25, regretIsExact: false };
    expect(storyOf(alike, stopped).text).toContain(
      'could earn at least 20. You earn 0 with indexing, and miss at least 20.',
    );
  });

  it('does not set a plan beside itself while no better one has been found', async () => {
    const market = marketOf([[5]]);
    const stopped: Result = {
      ...(await solve(market)),
      status: 'time-limit',
      regret: 3,
      regretIsExact: false,
    };
    expect(storyOf(market, stopped)).toMatchObject({
      text: expect.stringContaining('There may be one'),
      table: { rows: [] },
    });
  });

  it.each(['fixed', 'open'] as const)(
    'speaks of no ranges where all values are known (%s)',
    async (model) => {
      const { earnings, regret } = await reportOn(
        marketOf([
          [5, 3],
          [4, 1],
        ]),
        { model },
      );
      expect(JSON.stringify([earnings, regret])).not.toContain('range');
    },
  );

  it('does not say that a buyer who leads in every scenario might be outbid', async () => {
    const { market } = analyze('scenarios Up, Down\nitem X\nbuyer A { X: 34 | 31 }\nbuyer B { X: 32 | 30 }');
    expect(reasonsOf(await reportOn(market!))[0]).toContain(
      'A (31–34) is sure to pay only 31, and B (30–32) might pay more',
    );
  });

  it("says which scenarios the paper's procedure tries, and what that misses", async () => {
    const paperOn = async (market: Market) =>
      (await reportOn(market, { model: 'fixed', method: 'paper' })).regret.figures.at(-1)!.explanation;
    expect(await paperOn(marketOf([[[10, 20]]]))).toMatch(/one scenario.*above their low ends.*by 10\./);
    const { market } = analyze('scenarios Up, Down item X buyer A { X: 20 | 10 }');
    expect(await paperOn(market!)).toBe(
      "The paper's procedure tries each listed scenario. Here it agrees with the true regret.",
    );
  });

  it('shows bounds as progress only once they say something', async () => {
    const lines: string[] = [];
    const result = await solve(rivals, {}, (step) => lines.push(progressText(rivals, step)));
    expect(lines[0]).toBe('looking for a first plan');
    expect(progressText(rivals, { ...result, lowerBound: 1 })).toBe(
      `least regret between 1 and ${result.regret}`,
    );
    expect(progressText(rivals, result)).toBe(`least regret ${result.regret}`);
  });
});

describe('a large market', () => {
  const each = (make) => Array.from({ length: 150 }, (_, index) => make(index));
  const market = marketOf(
    each((buyer) => each((item) => (buyer === item ? [900, 910] : 1 + ((buyer * item) % 97)))),
  );
  const solved = solve(market);

  it('has every price listed, but only so many rows of explanation', async () => {
    const { earnings, regret } = buildReport(market, await solved);
    expect(earnings.prices.rows).toHaveLength(150);
    expect(regret.worstScenario.table.rows).toHaveLength(100);
    expect(regret.worstScenario.table.note).toMatch(/^The 100 of \d+ items that differ most/);
  });

  it("draws each item's holder and highest bidder, and counts the rest", async () => {
    const result = await solved;
    result.plan.holders.forEach((holders, item) => {
      const { bars, note } = intervalChart(market, result, item);
      const drawn = bars.filter(({ role }) => role === 'holder').map(({ buyer }) => buyer.name);
      expect(drawn).toEqual(holders.map((buyer) => market.buyers[buyer].name));
      expect(bars[0].high).toBe(
        Math.max(...market.buyers.map((_, buyer) => market.high[buyer * 150 + item])),
      );
      expect(note).toBe('144 more buyers not drawn');
    });
  });
});
