import { expect, it } from 'vitest';
import { formatAmount } from '../../core/market/amount';
import { evaluate, solve } from '../../core/solver/solve';
import { example, marketIn, surveyText } from '../core/report/priced-lines';
import { useEditor } from './harness/editor';
import { ResultPanel, tab } from './result-panel';

const SURVEY = surveyText(300, 2);
const editor = useEditor({
  files: {
    'survey.pricing': SURVEY,
    'tiers.pricing': example('subscription-tiers'),
    'fair.pricing': example('print-fair'),
    'flats.pricing': example('riverside-flats'),
    'crowd.pricing': surveyText(300, 2, () => ''),
  },
  settings: { 'robustPricing.inlayHints': false },
});

const solved = (file: string, title?: string) => ResultPanel.solved(editor, file, title);

/** Waits until the panel shows what Evaluate gives for the survey at these prices. */
async function expectEvaluated(panel: ResultPanel, prices: string[]) {
  const market = marketIn(
    SURVEY.replace(/^item P(\d).*/gm, (line, item) => `${line} price ${prices[item - 1]}`),
  );
  const { profit, regret, units } = await evaluate(market);
  const [amount, range] = [
    (ticks) => formatAmount(ticks, market.decimals),
    (ends) => [...new Set(ends)].join('–'),
  ];
  await panel.expectFigures({ 'Guaranteed profit': amount(profit), 'Worst-case regret': amount(regret) });
  const shown = (await panel.rows('Prices')).map((row) => row.at(-1));
  expect(shown).toEqual(
    units.map(({ least, most }) => (most === 0 ? 'sells nothing' : range([least, most]))),
  );
  await expect.poll(() => panel.text('.reading')).toContain(`${amount(profit)} guaranteed`);
}

const best = (await solve(marketIn(SURVEY))).plan.prices.map(String);

it('follows a price that is typed, and goes back at Escape', async () => {
  const { keyboard } = editor.page;
  const panel = await solved('survey.pricing');
  await expectEvaluated(panel, best);
  await panel.price('P1').focus();
  await keyboard.press('ControlOrMeta+A');
  await keyboard.type('12.5', { delay: 150 });
  await expectEvaluated(panel, ['12.5', best[1]]);
  expect(await panel.price('P1').inputValue()).toBe('12.5');

  await keyboard.type('x');
  await panel.frame.getByRole('alert').getByText('"12.5x" is not a price').waitFor();
  await keyboard.press('ArrowUp');
  await expectEvaluated(panel, ['13', best[1]]);
  await keyboard.press('Escape');
  await panel.frame.locator('#what-if').waitFor({ state: 'detached' });
  await expectEvaluated(panel, best);
  expect(await panel.price('P1').inputValue()).toBe(best[0]);
});

it('moves a price along its curve by keyboard', async () => {
  const panel = await ResultPanel.titled(editor, 'survey.pricing');
  await panel.frame.getByLabel('as you drag the price of').selectOption('P2');
  await panel.curve('P2').focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'PageDown']) await editor.page.keyboard.press(key);
  await expectEvaluated(panel, [best[0], String(Number(best[1]) - 8)]);
  await editor.page.keyboard.press('Home');
  await expectEvaluated(panel, [best[0], (await panel.curve('P2').getAttribute('aria-valuemin'))!]);
  await panel.button('Go Back').press('Enter');
  await expectEvaluated(panel, best);
});

it('reads a curve under the mouse, drags its price, and keeps it', async () => {
  const { mouse } = editor.page;
  const panel = await ResultPanel.titled(editor, 'survey.pricing');
  await panel.price('P1').focus();
  const area = panel.curve('P1').locator('.area').first();
  const pointAt = async (price: number) => {
    await area.scrollIntoViewIfNeeded();
    const [from, to] = await area.evaluate(({ dataset }) => [Number(dataset.from), Number(dataset.to)]);
    const { x, y, width, height } = (await area.boundingBox())!;
    await mouse.move(x + (width * (price - from)) / (to - from), y + height / 2, { steps: 5 });
  };
  await pointAt(26);
  await expect.poll(() => panel.text('.reading')).toMatch(/^At 26: /);
  const reading = await panel.text('.reading');
  const box = await area.boundingBox();
  expect(box.height > 150 && box.y + box.height < 850).toBe(true);
  await pointAt(9);
  await mouse.down();
  await expectEvaluated(panel, ['9', best[1]]);
  expect(await area.boundingBox()).toEqual(box);
  await pointAt(26);
  await mouse.up();
  await expectEvaluated(panel, ['26', best[1]]);
  expect(await panel.text('.reading')).toBe(reading);
  await editor.screenshot('what-if');

  await panel.button('Keep These Prices').click();
  await panel.button('Keep These Prices').waitFor({ state: 'detached' });
  await expectEvaluated(panel, ['26', best[1]]);
  await editor.run('Save All');
  await expect
    .poll(() => editor.read('survey.pricing'))
    .toContain('item P1 stock unlimited cost 3 price 26\n');
  await editor.tidy();
});

it('follows a price with limited stock too', async () => {
  const panel = await solved('fair.pricing', 'Print fair');
  await panel.price('Orchard').focus();
  await panel.curve('Orchard').waitFor();
  const prices = [];
  for (const name of ['Estuary', 'Night market']) prices.push(await panel.price(name).inputValue());
  await panel.price('Orchard').fill('253');
  await panel.frame.locator('#what-if').waitFor();
  await panel.curve('Orchard').focus();
  for (const price of ['254', '255']) {
    await editor.page.keyboard.press('ArrowRight');
    await expect.poll(() => panel.curve('Orchard').getAttribute('aria-valuetext')).toContain(`At ${price}: `);
  }
  const market = marketIn(
    example('print-fair')
      .replace('240', prices[0])
      .replace('150', prices[1])
      .replace('price 280', 'price 255'),
  );
  const { profit } = await evaluate(market);
  await panel.expectFigures({
    'Guaranteed revenue': `${formatAmount(profit, 0)} GBP`,
    'Worst-case regret': expect.stringMatching(/\d GBP$/),
    'Against the solved prices': expect.any(String),
  });
  await editor.tidy();
});

it('solves a product line under both goals, compares them, and opens the report', async () => {
  const panel = await solved('tiers.pricing', 'Subscription tiers');
  const results = [];
  for (const goal of ['guarantee', 'regret'] as const) {
    const result = await solve(marketIn(example('subscription-tiers')), { goal });
    results.push(result);
    await panel.frame.getByLabel('Goal').selectOption(goal);
    await panel.expectFigures({
      'Guaranteed profit': `${formatAmount(result.profit, 2)} USD`,
      'Worst-case regret': `${formatAmount(result.regret, 2)} USD`,
      "Against today's prices": expect.stringMatching(/^[+−]/),
    });
    await panel.expectVerdict('Proven optimal');
  }
  expect(results[1].regret).toBeLessThan(results[0].regret);
  expect((await panel.rows('Who moves where?')).map(([segment]) => segment)).toContain('Agencies');

  const rival = panel.frame.locator('[data-competitor]');
  await rival.fill('1');
  await expect.poll(async () => (await panel.figures())['Against the solved prices']).toMatch(/^−/);
  await panel.button('Go Back').click();

  await panel.button('Compare').click();
  const team = (result) => formatAmount(result.plan.prices[1], 2);
  await expect
    .poll(() => panel.rows('Comparison'))
    .toContainEqual(['Team', team(results[1]), team(results[0]), '19.99']);
  await panel.button('Show Open, highest guarantee').click();
  await expect.poll(() => panel.frame.getByLabel('Goal').inputValue()).toBe('guarantee');

  await panel.button('Open Report').click();
  await tab(editor, 'Report: tiers').waitFor();
  const report = new ResultPanel(await editor.webview('main > #studies #comparison'));
  await report.expectFigures({ 'Guaranteed profit': `${formatAmount(results[0].profit, 2)} USD` });
  await report.frame.getByRole('img', { name: 'Units against the price of Team' }).waitFor();
  await editor.screenshot('html-report');
  await editor.tidy();
});

it('explains why written prices evaluate lower, and stays on its model', async () => {
  const panel = await solved('flats.pricing', 'Riverside flats');
  await panel.button('Write Prices into the Market').click();
  await panel.button('Evaluate My Prices').click();
  await panel.expectFigures({ 'Guaranteed revenue': '769,000 EUR' });
  await panel.frame.getByText('Ties hold this guarantee down.').waitFor();
  await editor.screenshot('ties');
  await panel.button('Try the Cut').click();
  await panel.expectFigures({ 'Guaranteed revenue': '1,241,998 EUR' });

  expect(await panel.frame.getByLabel('Model').inputValue()).toBe('indexed');
  await panel.button('Solve').click();
  await panel.expectFigures({ 'Guaranteed revenue': '1,504,000 EUR', 'Regret with indexing': '16,000 EUR' });
});

it('adds a step at a click', async () => {
  const panel = await ResultPanel.titled(editor, 'Riverside flats');
  await panel.frame.getByLabel('Model').selectOption('open');
  await panel.button('Use Steps of 1,000').click();
  await panel.expectFigures({ 'Guaranteed revenue': expect.stringMatching(/,000 EUR$/) });
  await editor.run('Save All');
  await expect.poll(() => editor.read('flats.pricing')).toContain('\nstep 1000\n');
  await editor.tidy();
});

it('offers a crowd unlimited stock, in one undo step', async () => {
  const panel = await solved('crowd.pricing');
  expect(await panel.text('#warnings .note')).toContain('300 buyers are chasing one unit of each item.');
  await editor.screenshot('crowd');
  await panel.button('Make Stock Unlimited').click();
  await panel.curve('P1').waitFor();
  expect(await panel.frame.locator('#warnings .note').count()).toBe(0);
  await tab(editor, 'crowd.pricing').click();
  await editor.page.keyboard.press('ControlOrMeta+Z');
  await editor.page.locator('.tab.dirty').waitFor({ state: 'detached' });
});
