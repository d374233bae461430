import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze } from '../core/language/analyze';
import { buildReport } from '../core/report/report';
import { solve } from '../core/solver/solve';
import { estimate, inquiryOf } from '../core/solver/studies/sample/estimate';
import { importTable } from '../core/tables/import-table';

const pagesIn = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));
const pages = ['README.md', 'media/extension-page.md', ...pagesIn('docs'), ...pagesIn('media/walkthrough')];
const read = (page: string) => readFileSync(page, 'utf8');
const examplesOf = (page: string) =>
  [...read(page).matchAll(/^```pricing\n(.*?)^```/gms)].map(([, text]) => text);
const solved = (text: string) => solve(analyze(text).market!);

test.each(pages.flatMap((page) => examplesOf(page).map((text, index) => [page, index + 1, text])))(
  '%s: example %d is a market that is solved to optimality',
  async (_page, _index, text) => {
    expect(analyze(text).diagnostics).toEqual([]);
    expect((await solved(text)).status).toBe('optimal');
  },
);

test.each([
  ['README.md', 0, { revenue: 520, plan: { prices: [310, 210], holders: [[0], [1]] } }],
  ['media/extension-page.md', 0, { revenue: 520, plan: { prices: [310, 210], holders: [[0], [1]] } }],
  ['docs/models.md', 0, { revenue: 10, regret: 0, postedRegret: 10 }],
  ['docs/open-market.md', 0, { profit: 8, regret: 6, plan: { prices: [4] } }],
  ['docs/method.md', 0, { revenue: 520, regret: 0, postedRegret: 45, plan: { prices: [310, 210] } }],
  ['docs/method.md', 1, { regret: 5, plan: { prices: [2, 4], holders: [[1], [0]] } }],
])('%s states the result of example %d', async (page, index, stated) => {
  expect(await solved(examplesOf(page)[index])).toMatchObject(stated);
});

test('README.md states the result of its product line', async () => {
  expect(await solved(examplesOf('README.md')[1])).toMatchObject({
    profit: 1_468_500,
    plan: { prices: [1199, 2599] },
  });
});

test('docs/models.md states the result of each goal', async () => {
  const { market } = analyze(examplesOf('docs/models.md')[1]);
  for (const goal of ['guarantee', 'regret']) {
    const { plan, profit, regret } = await solve(market, { goal });
    expect(read('docs/models.md').replace(/ +/g, ' ')).toContain(
      `| \`${goal}\` | ${plan.prices} | ${profit} | ${regret} |`,
    );
  }
});

test('the tutorial states what its survey gives', async () => {
  const options = { openTop: '90', stock: 'unlimited', currency: '$' } as const;
  const { text } = importTable(readFileSync('examples/kettle-survey.csv'), options);
  const { market } = analyze(text.replace(/(^item .*\n)+/m, examplesOf('docs/tutorial.md')[0]));
  const result = await solve(market);
  const report = buildReport(market, {
    ...result,
    estimate: estimate(market, inquiryOf(market, result, Infinity)),
  });
  for (const { value, detail } of report.estimates.figures) {
    const row = `| ${value} | ${/: (.*)\./.exec(detail)[1]} |`;
    expect(read('docs/tutorial.md').replace(/ +/g, ' ')).toContain(row);
  }
});

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
