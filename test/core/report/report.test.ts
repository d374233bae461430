import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Market } from '../../../core/market/market';
import type { Result } from '../../../core/market/result';
import type { Table } from '../../../core/report/blocks';
import { intervalChart } from '../../../core/report/intervals';
import { buildReport } from '../../../core/report/report';
import { listOf, plainText, say } from '../../../core/report/sentence';
import { progressText } from '../../../core/report/status';
import type { SolveOptions } from '../../../core/solver/options';
import { Words } from '../../../core/report/words';
import { solve } from '../../../core/solver/solve';
import { marketOf, markets } from '../../fixtures/markets';
import { explained, marketIn, pricedLines, surveyText } from './priced-lines';

const reportOn = async (market: Market, options?: SolveOptions) =>
  buildReport(market, await solve(market, options));
const valuesOf = (figures) => Object.fromEntries(figures.map(({ label, value }) => [label, value]));
const cells = (table: Table) => table.rows.map((row) => row.map(plainText));
const reasonsOf = (report) => report.reasons.items.map(({ reason }) => plainText(reason));

// prettier-ignore
const rivals = marketOf([[2, [4, 6]], [[7, 9], [6, 9]]]);
/** Nobody is the sure top bidder for anything, so the search starts with no sale. */
// prettier-ignore
const disputed = marketOf([[[5, 8], [1, 4]], [[4, 6], [3, 9]]]);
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
  it('tells the regret with indexing from that without', async () => {
    const market = { ...marketOf([[[10, 20]]]), currency: 'EUR' };
    expect(valuesOf((await reportOn(market)).figures.slice(1))).toEqual({
      'Regret with indexing': '0 EUR',
      'Regret without indexing': '10 EUR',
    });
    expect(valuesOf((await reportOn(market, { model: 'fixed' })).figures.slice(1))).toEqual({
      'Worst-case regret': '10 EUR',
    });
  });

  it('says that a bound is one', async () => {
    const result = {
      ...(await solve(rivals)),
      regret: 7,
      regretIsExact: false,
      regretFound: 5,
      postedRegretIsExact: false,
    };
    const { figures, details, verdict } = buildReport(rivals, {
      ...result,
      status: 'time-limit',
      lowerBound: 4,
    });
    expect(figures.map(({ value }) => value)).toEqual(['6', '5 to 7', 'at most 9']);
    expect(details[0].heading).toBe('The worst case found for regret');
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
    expect(buildReport(rivals, result).figures.at(-1)).toEqual({
      label: "The paper's own figure",
      detail: reportedRegret === 3 ? 'no bound on the regret' : undefined,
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
    expect(cells((await reportOn(market)).prices)).toEqual([
      ['I1', '1,234.50', '1,200.00', '+34.50', 'B1'],
      ['I2', '5.00', '5.50', '−0.50', 'B2'],
      ['I3', 'withheld', '1.00', '', ''],
    ]);
  });

  it('counts units', async () => {
    const { prices } = await reportOn(marketOf([[9], [8], [1]], { stock: [3] }));
    expect(cells(prices)).toEqual([['I1', '8', '2 of 3', 'B1 and B2']]);
  });

  it("sets a plan against what today's prices guarantee if they are posted", async () => {
    const market = marketIn('item X cost 2 price 7\nbuyer A { X: 10..12 }');
    const { prices, figures } = buildReport(market, explained(market, await solve(market)));
    expect(cells(prices)).toEqual([['X', '10', '7', '+3', '8', 'A']]);
    expect(valuesOf(figures)).toMatchObject({ 'Guaranteed profit': '8', "Against today's prices": '+3' });
  });

  it("gives a survey's plan units and a demand curve in place of names", async () => {
    const known = surveyText(300, 2).replace(/\.\.\d+/g, '');
    const market = marketIn(known);
    const { prices, reasons } = await reportOn(market, { model: 'fixed' });
    expect(prices.columns.at(-1).title).toBe('Units');
    for (const [price, sure, possible] of reasons.items[0].demand.layers[0].points) {
      const willing = market.buyers.filter((_, buyer) => market.low[2 * buyer] >= price).length;
      expect([sure, possible]).toEqual([willing, willing]);
    }
  });
});

describe('reasons', () => {
  it('gives the amounts that hold a price down', async () => {
    expect(reasonsOf(await reportOn(rivals))).toEqual([
      'Any higher and B2 might switch to I2. At worst they value I1 at 7 and I2 at 9, and at these prices each leaves them a surplus of 5.',
      'B1 (4–6) is sure to pay only 4, the low end of their range.',
    ]);
  });

  it('says that one step more would be too much, where a price is not at the limit', async () => {
    expect(reasonsOf(await reportOn(marketIn('step 5\nitem X\nbuyer A { X: 13..20 }')))).toEqual([
      'A (13–20) is sure to pay only 13, the low end of their range. One step higher would be too much.',
    ]);
    const market = marketIn('step 5\nitem X\nitem Y\nbuyer A { X: 33, Y: 22 }\nbuyer B { Y: 15 }');
    expect(reasonsOf(await reportOn(market))[0]).toMatch(
      /^One step higher and A might switch to Y.* is 8 against 7\.$/,
    );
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
    expect((await reportOn(alike)).notes[0]).toMatchObject({
      headline: 'Nothing can be sold safely.',
      text: [expect.stringContaining('ranges overlap')],
    });
  });

  it('does not blame the market for a search that was cut short', async () => {
    let first: Result;
    await solve(disputed, {}, (result) => (first ??= result));
    expect(buildReport(disputed, { ...first, status: 'cancelled' }).notes[0]).toMatchObject({
      headline: 'This plan sells nothing.',
      text: [expect.stringContaining('a longer one may sell more')],
    });
  });

  it('is not given when items stay unsold only for want of buyers', async () => {
    expect((await reportOn(marketOf([[5, 4, 3, 2, 1]]))).notes[0]).toBeUndefined();
    expect((await reportOn(marketOf([[0, 0]]))).notes[0]).toBeUndefined();
  });
});

describe.each([
  ['intervals', markets({ buyers: 4, items: 4, value: 30, demand: 2 })],
  ['stock', markets({ buyers: 4, items: 3, value: 30, stock: 2, demand: 2 })],
  ['scenarios', markets({ buyers: 4, items: 3, value: 30, scenarios: 3 })],
  ['house rules', pricedLines({ ample: false, competitor: false, demand: 2 })],
  ['ample stock', pricedLines({ competitor: false }).map((market) => ({ ...market, model: 'fixed' }))],
])('on any market with %s', (_, arbitrary) => {
  const forAll = (check) =>
    fc.assert(fc.asyncProperty(arbitrary, async (market) => check(await reportOn(market))));

  it("the worst scenario's rows add up to its totals, and those differ by the regret", () =>
    forAll(({ details: [{ table }], figures }) => {
      expect(table === undefined).toBe(figures[1].value === '0');
      if (!table) return;
      const sum = (column) => cells(table).reduce((total, row) => total + Number(row[column]), 0);
      expect(table.totals.map(plainText)).toEqual(['Total', '', `${sum(2)}`, '', `${sum(4)}`]);
      expect(figures[1].value).toBe(`${sum(4) - sum(2)}`);
    }));

  it('the amounts in each reason bind', () =>
    forAll((report) => {
      expect(JSON.stringify(report)).not.toMatch(/undefined|NaN|\[object/);
      for (const { price, reason } of report.reasons.items) {
        const text = plainText(reason);
        const limit = /^B\d+ (?:values it at|\S+ is sure to pay only) (\d+)/.exec(text);
        if (limit) expect(limit[1] === price).toBe(!text.includes('One step higher'));
        const surpluses =
          /value I\d+ at (\d+) and I(\d+) at (\d+), .* (?:of|is) (\d+)(?: against (-?\d+))?/.exec(
            text.replace('−', '-'),
          );
        if (surpluses) {
          const [own, other, rival, surplus, lesser] = surpluses
            .slice(1)
            .map((digits) => Number(digits ?? surpluses[4]));
          expect([own - price, rival - report.reasons.items[other - 1].price]).toEqual([surplus, lesser]);
        }
        expect(Boolean(limit ?? surpluses ?? /^(Its max|A higher price)/.exec(text))).toBe(
          price !== 'withheld',
        );
      }
    }));
});

describe('only what is known is said', () => {
  const storyOf = (market: Market, result: Result) => buildReport(market, result).details[0];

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
    expect(storyOf(market, stopped)).toEqual({
      heading: 'The worst case found for regret',
      text: expect.stringContaining('There may be one'),
    });
  });

  it.each(['fixed', 'open'] as const)(
    'speaks of no ranges where all values are known (%s)',
    async (model) => {
      const { figures, details } = await reportOn(
        marketOf([
          [5, 3],
          [4, 1],
        ]),
        { model },
      );
      expect(JSON.stringify([figures, details])).not.toContain('range');
    },
  );

  it('does not say that a buyer who leads in every scenario might be outbid', async () => {
    const market = marketIn('scenarios Up, Down\nitem X\nbuyer A { X: 34 | 31 }\nbuyer B { X: 32 | 30 }');
    expect(reasonsOf(await reportOn(market))[0]).toContain(
      'A (31–34) is sure to pay only 31, and B (30–32) might pay more',
    );
  });

  it("says which scenarios the paper's procedure tries, and what that misses", async () => {
    const paperOn = async (market: Market) =>
      (await reportOn(market, { model: 'fixed', method: 'paper' })).figures.at(-1)!.explanation;
    expect(await paperOn(marketOf([[[10, 20]]]))).toMatch(/one scenario.*above their low ends.*by 10\./);
    const market = marketIn('scenarios Up, Down item X buyer A { X: 20 | 10 }');
    expect(await paperOn(market)).toBe(
      "The paper's procedure tries each listed scenario. Here it agrees with the true regret.",
    );
  });

  it('shows bounds as progress only once they say something', async () => {
    const lines: string[] = [];
    await solve(disputed, {}, (step) => lines.push(progressText(disputed, step)));
    const result = await solve(rivals);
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
  const solved = solve(market, { model: 'fixed' });

  it('has every price listed, but only so many rows of explanation', async () => {
    const { prices, details } = buildReport(market, await solved);
    expect(prices.rows).toHaveLength(150);
    expect(details[0].table.rows).toHaveLength(100);
    expect(details[0].table.note).toMatch(/^The 100 of \d+ items that differ most/);
  });

  it("draws each item's holder and highest bidder, and counts the rest", async () => {
    const result = await solved;
    result.plan.holders.forEach((holders, item) => {
      const { bars, note } = intervalChart(new Words(market), result, item);
      const drawn = bars.filter(({ role }) => role === 'holder').map(({ buyer }) => buyer.name);
      expect(drawn).toEqual(holders.map((buyer) => market.buyers[buyer].name));
      expect(bars[0].high).toBe(
        Math.max(...market.buyers.map((_, buyer) => market.high[buyer * 150 + item])),
      );
      expect(note).toBe('144 more buyers not drawn');
    });
  });
});
