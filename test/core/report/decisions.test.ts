// What a reader decides by: causes, limits of a proof, assumptions, and price lists side by side.
import { expect, test } from 'vitest';
import { htmlReport } from '../../../core/export/html-report';
import { sourceOf } from '../../../core/report/assumptions';
import { sideBySide } from '../../../core/report/price-lists';
import { buildReport } from '../../../core/report/report';
import { plainText } from '../../../core/report/sentence';
import { terminalReport } from '../../../core/report/terminal';
import { Words } from '../../../core/report/words';
import { evaluate, solve } from '../../../core/solver/solve';
import { explainTried } from '../../../core/solver/studies/tried';
import { example, explained, marketIn } from './priced-lines';

const TWO = `currency $
item A stock unlimited cost 2 price 15
item B stock unlimited price 30
buyer Many count 1000 { A: 20 }
buyer Torn count 4 { A: 20..30, B: 30..40 }
buyer Poor count 96 { A: 3 }`;

async function solved(text: string, options = {}) {
  const market = marketIn(text);
  const result = explained(market, await solve(market, options));
  return { market, result, report: buildReport(market, result) };
}

const rows = ({ rows }) => rows.map((row) => row.map(plainText));

test('a reason names the largest cause, and gives each its share', async () => {
  const { report } = await solved(TWO.replace('A: 20..30, B: 30..40', 'A: 20, B: 31'));
  expect(plainText(report.reasons.items[0].reason)).toContain(
    'At 19 the guarantee falls by 1,052: 1,000 people pay 1 less (margin −1,000, switching −52).',
  );
});

test.each([
  [TWO, {}, 'in whole numbers'],
  [`step 1\n${TWO}`, {}, undefined],
  [TWO.replace('cost 2', 'cost 2.5'), {}, undefined],
  [TWO, { model: 'fixed' }, undefined],
  ['item A stock unlimited\nbuyer X { A: 3..9 }', {}, undefined],
])('a proof says when whole numbers may have cost something (%#)', async (text, options, limit) => {
  expect((await solved(text, options)).report.verdict.limit?.text).toBe(limit);
});

test.each(['', 'item A', 'buyer X {}'])('%j is not called optimal', async (text) => {
  expect((await solved(text)).report.verdict).toMatchObject({ proven: false, label: 'Nothing to price' });
});

test('a plan that withholds most items warns before its table', async () => {
  const { market, result } = await solved('item A\nbuyer X { A: 1..9 }\nbuyer Y { A: 1..9 }');
  expect(terminalReport(market, result, { width: 80, bold: false })).toMatch(/sold safely\.[^]*Item +Price/);
  expect(htmlReport(market, result)).toMatch(/sold safely\.[^]*id="prices"/);
});

test('an item that sells nothing gets no arbitrary price, unless it must be on offer', async () => {
  const text =
    'item A stock unlimited\nitem B stock unlimited min 50\nitem C stock unlimited min 50 max 60\nbuyer X { A: 9, B: 8, C: 8 }';
  const [, b, c] = rows((await solved(text)).report.prices);
  expect([b, c[2]]).toEqual([['B', 'withheld', ''], 'sells nothing']);
});

test('only the open model speaks of posting, and indexing is explained beside its figure', async () => {
  const { report } = await solved(example('riverside-flats').replace(/ price [\d_]+/g, ''));
  expect(JSON.stringify(report)).not.toMatch(/post/i);
  expect(report.figures[1]).toMatchObject({
    label: 'Regret with indexing',
    detail: expect.stringContaining('rises'),
  });
});

test.each([
  ['$', ['−1,924.38', '+5'], '−$1,924.38 to +$5'],
  ['US$', ['5'], 'US$5'],
  ['EUR', ['1', '2'], '1 to 2 EUR'],
])('%s stands where people write it', (currency, amounts, text) => {
  expect(new Words(marketIn(`currency ${currency}`)).priced(...amounts)).toBe(text);
});

test('a report gives the decision, then its assumptions', async () => {
  const text = `# Imported from "a b.csv".\nsample\nstep 5 ending 4\nrule B >= A + 5\n${TWO}`;
  const { market, result } = await solved(text);
  const source = sourceOf('m.pricing', text);
  expect(Object.fromEntries(rows(buildReport(market, result, { source }).assumptions.table))).toMatchObject({
    Source: 'm.pricing, imported from "a b.csv"',
    Respondents: '3, who stand for 1,100 people',
    Costs: 'A $2',
    Rules: 'B >= A + 5',
    'Price step': '$5, from $4',
  });
  expect(htmlReport(market, result)).toMatch(/id="figures"[^]*<h2>Assumptions[^]*Why these prices/);
});

test("prices that were tried are exported against today's, and stand beside them", async () => {
  const market = marketIn(TWO);
  const tried = await explainTried(market, [19, 30], Infinity);
  const report = buildReport(market, tried);
  expect(rows(report.prices)[0].slice(0, 4)).toEqual(['A', '19', '15', '+4']);
  expect(report.figures.at(-1)).toMatchObject({ label: "Against today's prices", value: '+$4,016' });
  const lists = [
    { title: 'Today', market, prices: [15, 30], result: await evaluate(market) },
    { title: 'Mine', market, prices: [19, null] },
  ];
  expect(rows(sideBySide(lists).table)).toEqual([
    ['Guaranteed profit ($)', '13,052', '…'],
    ['Worst-case regret ($)', expect.stringMatching(/^[\d,]+$/), '…'],
    ['Buy nothing', '9%', '…'],
    ['A', '15 (1,000–1,004)', '19 (…)'],
    ['B', '30 (0–4)', 'withheld'],
  ]);
});
