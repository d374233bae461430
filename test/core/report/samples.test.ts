import { expect, test } from 'vitest';
import { htmlReport } from '../../../core/export/html-report';
import { resultJson } from '../../../core/report/json';
import { buildReport } from '../../../core/report/report';
import { plainText } from '../../../core/report/sentence';
import { terminalReport } from '../../../core/report/terminal';
import { evaluate, solve } from '../../../core/solver/solve';
import { estimate, inquiryOf } from '../../../core/solver/studies/sample/estimate';
import { explained, marketIn, surveyText } from './priced-lines';

async function reported(text: string, run = solve) {
  const market = marketIn(text);
  const plain = await run(market, {});
  const inquiry = inquiryOf(market, plain, Infinity);
  const result = { ...explained(market, plain), estimate: inquiry && estimate(market, inquiry) };
  return {
    market,
    result,
    report: buildReport(market, result),
    json: JSON.parse(resultJson(market, result)),
  };
}

const pricedAt = (price: number) =>
  `sample\n${surveyText(80, 2, (item) => ` stock unlimited price ${price + 9 * item}`)}`;
const rows = ({ table }) => table.rows.map((row) => row.map(plainText));

test('the estimate stands beside the guarantee, and never looks like it', async () => {
  const { market, result, report, json } = await reported(pricedAt(5));
  expect(json.sample).toEqual({
    respondents: 80,
    confidence: 0.9,
    profit: result.estimate.profit,
    gain: result.estimate.gain,
    prices: ['P1', 'P2'].map((name, item) => ({ name, ...result.estimate.ranges[item] })),
  });
  expect(report.headline).toMatch(/^If customers are just like the 80 respondents, /);
  expect(report.estimates.figures.map(({ value }) => value)).toEqual([
    expect.stringMatching(/^about [\d,]+0$/),
    expect.stringMatching(/^about \+[\d,]+0$/),
  ]);
  expect(report.estimates.text).toContain("shows a gain over today's prices");
  expect(htmlReport(market, result)).toMatch(/class="numeric estimated"[^]*class="estimates"/);
  const bold = terminalReport(market, result, { width: 80, bold: true })
    .split('\n')
    .filter((line) => line.includes('\x1b'));
  expect(bold.filter((line) => /about|Guaranteed/.test(line))).toEqual([
    expect.stringContaining('Guaranteed'),
  ]);
});

test('with nothing on offer, the headline does not speak of respondents', async () => {
  expect((await reported('sample')).report.headline).toMatch(/^Nothing is offered/);
});

test('the shown interval holds the exact one', async () => {
  const { result, report } = await reported(`step 0.01\n${pricedAt(5)}`);
  const [low, high] = report.estimates.figures[0].detail
    .match(/[\d,]+(?= to|\.$)/g)
    .map((text) => 100 * Number(text.replaceAll(',', '')));
  expect(low <= result.estimate.profit.low && result.estimate.profit.high <= high).toBe(true);
});

test('it says when the survey cannot tell the prices apart, and how many respondents could', async () => {
  const { result } = await reported(pricedAt(5));
  const near = result.plan.prices.map((price) => price - 1);
  const { report } = await reported(
    `sample\n${surveyText(80, 2, (item) => ` stock unlimited price ${near[item]}`)}`,
  );
  const [, needed] = /cannot tell these prices from today's prices. About ([\d,]+) respondents/.exec(
    report.estimates.text,
  );
  expect(Number(needed.replace(',', ''))).toBeGreaterThan(80);
});

test('evaluated prices get no correction, and no ranges', async () => {
  const { json, report } = await reported(pricedAt(20), evaluate);
  expect([json.sample.profit.estimate, json.sample.prices]).toEqual([json.profit, undefined]);
  expect(report.estimates.figures).toHaveLength(1);
});

test.each([
  [
    'model open\nitem A stock 1\nbuyer X { A: 3 }\nbuyer Y { A: 4 }',
    'stock that cannot run out, but A has 1 for 2 buyers',
  ],
  ['model fixed\nitem A stock 2\nbuyer X { A: 3 }\nbuyer Y { A: 4 }', 'needs the open model'],
  ['item A stock unlimited\nbuyer X { A: 3 }', 'at least 2 respondents'],
])('a sample without an estimate says why: %j', async (text, cause) => {
  const { json, report } = await reported(`sample\n${text}`);
  expect([json.sample, report.estimates]).toEqual([undefined, undefined]);
  expect(plainText(report.notes[0].text)).toContain(cause);
});

const SEGMENTED = `item A stock unlimited price 5
competitor C price 4
buyer X count 3 segment Home { A: 10 }
buyer Y segment home { A: 6 }
buyer Z count 2 segment "<b>" { A: 9, C: 9 }
buyer W { A: 10..12 }`;

test('each segment buys and pays, today and at the new prices', async () => {
  const { market, result, report } = await reported(SEGMENTED);
  expect(rows(report.segments)).toEqual([
    ['Home', '4', 'A (100%)', 'A (75%)', '30', '+10'],
    ['<b>', '2', 'C (100%)', 'C (100%)', '0', 'none'],
    ['No segment', '1', 'A (100%)', 'A (100%)', '10', '+5'],
  ]);
  expect(htmlReport(market, result)).not.toContain('<b>');
});

test('a plan that names its buyers has segments too', async () => {
  const { report } = await reported('item A\nbuyer X segment S { A: 9 }\nbuyer Y segment T { A: 4 }');
  expect(rows(report.segments)).toEqual([
    ['S', '1', 'A (100%)', '9'],
    ['T', '1', 'nothing', '0'],
  ]);
});
