import { describe, expect, test } from 'vitest';
import { htmlReport } from '../../../core/export/html-report';
import { buildReport } from '../../../core/report/report';
import { plainText } from '../../../core/report/sentence';
import { evaluate, solve } from '../../../core/solver/solve';
import { compare } from '../../../core/solver/studies/compare';
import { explained, surveyText } from '../report/priced-lines';
import { marketFrom } from '../tables/helpers';

const MARKET = `
  market "</title><script>alert(1)</script>"
  currency "<b>"
  item "<img src=x>" price 300
  item Shed
  buyer "Ada"" onload=""x" { "<img src=x>": 310..340 }
  buyer Ben { "<img src=x>": 250..280 }`;

const textOf = (page: string) =>
  page.replace(/<[^>]*>/g, '').replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));

describe.each(['indexed', 'fixed', 'open'] as const)('the report under %s', async (model) => {
  const market = marketFrom(`model ${model}\n${MARKET}`);
  const result = explained(market, await solve(market));
  const page = htmlReport(market, result, { comparison: await compare(market, {}) });

  test("says what the panel says, in the panel's order", () => {
    const { title, verdict, headline, prices, figures, reasons, details, method } = buildReport(
      market,
      result,
    );
    const expected = [
      title,
      verdict.label,
      headline,
      ...prices.rows.flat().map(plainText),
      ...figures.flatMap(({ label, value }) => [label, value]),
      reasons.heading,
      ...reasons.items.map(({ reason }) => plainText(reason)),
      'Which way of selling fits?',
      ...[...details, method].map(({ text }) => text),
    ];
    let rest = textOf(page);
    for (const text of expected) {
      expect(rest).toContain(text);
      rest = rest.slice(rest.indexOf(text) + text.length);
    }
  });

  test('keeps names as text, and needs nothing else', () => {
    expect(page).not.toMatch(/<(?:script|img|b|link)\b|onload="|href=|url\(|NaN|undefined/);
  });
});

const percentsOf = (page: string, look: string) =>
  new RegExp(`<line\\s+class="${look}\\s*"\\s+x1="(.*?)%"\\s+x2="(.*?)%"`).exec(page)!.slice(1).map(Number);
const pointsOf = (page: string, look: string) =>
  new RegExp(`<path class="${look}" d="M(.*?)"`)
    .exec(page)![1]
    .split(/[ LMZ]+/)
    .map((point) => point.split(',').map(Number));

test('the price is a line through the bars, to scale', async () => {
  const market = marketFrom(MARKET);
  const page = htmlReport(market, await solve(market));
  expect(['bar other', 'bar holder', 'mark price'].map((look) => percentsOf(page, look))).toEqual([
    [0, 33.33],
    [66.67, 100],
    [66.67, 66.67],
  ]);
});

test("the solved price stands at the top of its curve, and today's is marked", async () => {
  const market = marketFrom(surveyText(300, 2, () => ' stock unlimited cost 3 price 10'));
  const page = htmlReport(market, explained(market, await solve(market)));
  const [peak] = pointsOf(page, 'profit line').reduce((top, point) => (point[1] < top[1] ? point : top));
  expect(percentsOf(page, 'mark price')[0]).toBe(peak);
  expect(percentsOf(page, 'mark today')[0]).toBeLessThan(peak);
});

test('an empty market has a report', async () => {
  const market = marketFrom('');
  expect(textOf(htmlReport(market, await solve(market)))).toContain('0 buyers');
});

test('simulated sales are drawn, with the guarantee at their left', async () => {
  const market = marketFrom('item Loft price 15\nitem Shed price 5\nbuyer Ada { Loft: 10..30, Shed: 6..9 }');
  const result = await evaluate(market, {});
  const page = htmlReport(market, result).split('A typical sale')[1];
  expect(pointsOf(page, 'profit bars').filter(({ length }) => length === 2)).toHaveLength(
    4 * result.open!.simulation!.bins.length,
  );
  expect(percentsOf(page, 'mark price')).toEqual([0, 0]);
});
