import { describe, expect, test } from 'vitest';
import { htmlReport } from '../../../core/export/html-report';
import { buildReport } from '../../../core/report/report';
import { plainText } from '../../../core/report/sentence';
import { evaluate, solve } from '../../../core/solver/solve';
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
  const result = await solve(market);
  const page = htmlReport(market, result);

  test("says what the panel says, in the panel's order", () => {
    const { title, verdict, earnings, regret, reasons } = buildReport(market, result);
    const expected = [
      title,
      verdict.explanation,
      earnings.heading,
      ...earnings.figures.flatMap(({ label, value }) => [label, value]),
      ...earnings.prices.rows.flat().map(plainText),
      regret.heading,
      ...regret.figures.map(({ value }) => value),
      regret.worstScenario.text,
      reasons.heading,
      ...reasons.items.map(({ reason }) => plainText(reason)),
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

test('the price is a line through the bars, to scale', async () => {
  const market = marketFrom(MARKET);
  const page = htmlReport(market, await solve(market));
  const middleOf = (role: string) => {
    const [, x, width] = new RegExp(`<rect\\s+class="${role}"\\s+x="(.*?)"[^>]*width="(.*?)"`).exec(page)!;
    return Number(x) + Number(width) / 2;
  };
  const price = Number(/<line class="price" x1="(.*?)"/.exec(page)![1]);
  const [ada, ben] = [middleOf('holder'), middleOf('other')];
  expect((price - ben) / (ada - ben)).toBeCloseTo((310 - 265) / (325 - 265), 3);
});

test('an empty market has a report', async () => {
  const market = marketFrom('');
  expect(textOf(htmlReport(market, await solve(market)))).toContain('0 buyers');
});

test('simulated sales are drawn, with the guarantee at their left', async () => {
  const market = marketFrom('item Loft price 15\nitem Shed price 5\nbuyer Ada { Loft: 10..30, Shed: 6..9 }');
  const result = await evaluate(market, {});
  const chart = /<svg[^]*?<\/svg>/.exec(htmlReport(market, result))![0];
  const lefts = [...chart.matchAll(/<rect\s+class="holder"\s+x="(.*?)"/g)].map(([, x]) => Number(x));
  expect(lefts).toHaveLength(result.open!.simulation!.bins.length);
  expect(Number(/<line class="price" x1="(.*?)"/.exec(chart)![1])).toBe(Math.min(...lefts));
});
