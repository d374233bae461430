import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { useEditor } from './harness/editor';
import { ResultPanel, SLOW_FOR_THE_PAPER, tab, TWO_BY_TWO } from './result-panel';

/** Three hundred plots. Each has a keen buyer, who would also consider the next one along. */
const STREET = Array.from({ length: 300 }, (_, index) => {
  const [plot, next] = [index + 1, ((index + 1) % 300) + 1];
  return `item I${plot}\nbuyer B${plot} { I${plot}: ${900 + plot}..${930 + plot}, I${next}: 700..760 }\n`;
}).join('');

const RESEARCH = 'What would better research be worth?';

const editor = useEditor({
  files: {
    'small.pricing': TWO_BY_TWO,
    'riverside-flats.pricing': readFileSync(
      new URL('../../examples/riverside-flats.pricing', import.meta.url),
    ),
    'large.pricing': STREET,
    'slow.pricing': SLOW_FOR_THE_PAPER,
    'markup.pricing': [
      'market "<i>Sale</i>"',
      'currency "<b>"',
      'item "<img src=x>"',
      'buyer "=SUM(A1)" { "<img src=x>": 5..6 }',
    ].join('\n'),
  },
  settings: { 'robustPricing.timeLimit': 30 },
});

beforeAll(() => {
  editor.page.on('console', (message) => {
    if (/webviews\/panel\./.test(message.location().url)) editor.pageErrors.push(message.text());
  });
});

const solved = (file: string, title?: string) => ResultPanel.solved(editor, file, title);

it('gives the answer first, and folds the rest away', async () => {
  const panel = await solved('small.pricing');
  expect(await panel.text('.headline')).toBe(
    'Selling to the chosen buyers at these prices guarantees a revenue of 6.',
  );
  expect(await panel.frame.locator('h2, details:not([open]) h3').allInnerTexts()).toEqual([
    'Why these prices?',
    'Details',
    'The worst case for regret',
    'What would better research be worth?',
    'Assumptions',
    'How this was worked out',
  ]);
  expect(await panel.text('.card')).toContain('B might switch to Y');
  await panel.unfold('The worst case for regret');
  const [, , ours, , hindsight] = (await panel.rows('The worst case for regret')).at(-1)!;
  expect(Number(hindsight) - Number(ours)).toBe(5);

  const research = await panel.unfold(RESEARCH);
  await panel.button('Narrow the Ranges').click();
  await expect.poll(() => panel.rows(RESEARCH)).toHaveLength(6);
  expect((await panel.rows(RESEARCH)).at(-1)).toEqual(['0%', '11', '0', 'proven optimal']);
  expect(await research.getByRole('img').count()).toBe(2);
  await editor.screenshot('panel-details');
});

it("draws an item's price through its buyers' intervals", async () => {
  const panel = await ResultPanel.titled(editor, 'small.pricing');
  // Y costs 4, A values it at 4..6 and B at 6..9.
  const card = panel.frame.locator('.card').nth(1);
  const box = (selector: string) =>
    card
      .locator(selector)
      .first()
      .evaluate((line) => ({ x: line.getBBox().x, width: line.getBBox().width }));
  const [holder, other, price] = [await box('.bar.holder'), await box('.bar.other'), await box('.mark')];
  expect(Math.abs(price.x - holder.x)).toBeLessThan(2);
  expect(other.x).toBeCloseTo(holder.x + holder.width, 0);
  expect(other.width / holder.width).toBeCloseTo(1.5, 1);
});

it('switches model and method by keyboard, and keeps the focus', async () => {
  const panel = await ResultPanel.titled(editor, 'small.pricing');
  await panel.frame.getByLabel('Model').focus();
  await editor.page.keyboard.press('ArrowDown');
  await panel.expectFigures({ 'Worst-case regret': '8', 'Guaranteed revenue': '7' });
  expect(await panel.rows('Prices')).toContainEqual(['Y', 'withheld', '']);
  expect(await panel.rows(RESEARCH)).toEqual([]);

  await editor.page.keyboard.press('ArrowUp');
  await panel.expectFigures({ 'Regret with indexing': '5' });
  await panel.frame.getByText('How this was worked out').click();
  await editor.page.keyboard.press('Tab');
  await editor.page.keyboard.press('ArrowDown');
  await panel.expectFigures({ 'Regret with indexing': '6', "The paper's own figure": '3' });
  expect(await panel.frame.locator('#meanings').textContent()).toContain(
    'understates the regret with indexing by 3',
  );
  expect(await panel.frame.locator('#method:focus').count()).toBe(1);
});

it('takes a name to its declaration, wherever that has moved', async () => {
  const panel = await ResultPanel.titled(editor, 'small.pricing');
  await tab(editor, 'small.pricing').click();
  await editor.setText(`# Moved down\n\n${TWO_BY_TWO}`);
  await panel.frame.locator('#prices').getByRole('link', { name: 'B', exact: true }).press('Enter');
  await editor.page.locator('.statusbar-item', { hasText: 'Ln 6, Col 8 (1 selected)' }).waitFor();
  await editor.run('Revert File');
  await editor.tidy();
});

it('stays readable with 300 items, and keeps its state when hidden', async () => {
  const panel = await solved('large.pricing');
  expect(await panel.rows('Prices')).toHaveLength(12);
  await editor.screenshot('panel-large');
  await panel.frame.locator('#prices').getByRole('button', { name: 'Show 100 more' }).click();
  expect(await panel.text('#prices .paging')).toContain('Showing 112 of 300');
  expect(await panel.frame.getByLabel('Reason').isVisible()).toBe(false);
  await panel.frame.getByLabel('Find an item or a buyer').fill('i299');
  await panel.frame.locator('.card h3', { hasText: 'I299' }).waitFor();
  const place = () => panel.frame.evaluate(() => [scrollY, document.querySelector('input')!.value]);
  const before = await place();
  expect(before[0]).toBeGreaterThan(0);

  await tab(editor, 'Prices: large').click();
  await editor.open('small.pricing');
  await expect.poll(() => editor.page.locator('iframe.webview').isVisible()).toBe(false);
  await tab(editor, 'Prices: large').click();
  await ResultPanel.titled(editor, 'large.pricing');
  await expect.poll(place).toEqual(before);
  await editor.tidy();
});

it('can stop narrowing', async () => {
  const panel = await solved('slow.pricing');
  await panel.chooseMethod('paper');
  await panel.frame.locator('.progress', { hasText: 'least regret' }).waitFor();
  await panel.button('Cancel').click();
  await panel.expectVerdict('Cancelled');
  await panel.unfold(RESEARCH);
  await panel.button('Narrow the Ranges').click();
  await panel.frame.getByRole('table', { name: RESEARCH }).waitFor();
  await panel.button('Stop Narrowing').click();
  await panel.frame.getByText('Narrowing was stopped').waitFor();
  expect((await panel.rows(RESEARCH)).length).toBeLessThan(6);
  await editor.tidy();
});

it("shows users' markup as text", async () => {
  const panel = await solved('markup.pricing', '<i>Sale</i>');
  expect(await panel.rows('Prices')).toEqual([['<img src=x>', '5', '=SUM(A1)']]);
  await panel.expectFigures({ 'Guaranteed revenue': '5 <b>' });
  expect(await panel.frame.locator('img, i, b').count()).toBe(0);
  await editor.tidy();
});

it('exports the prices that it shows', async () => {
  const panel = await solved('riverside-flats.pricing', 'Riverside flats');
  await panel.button('Price list (CSV)').click();
  await editor.answer('Export the price list', `${editor.folder}/prices.csv`);
  const [[item, price]] = await panel.rows('Prices');
  await expect.poll(() => editor.read('prices.csv')).toContain(`${item},${price!.replaceAll(',', '')}`);
  await editor.run('Clear All Notifications');
});

it('follows the theme, and fits a narrow column', async () => {
  const panel = await ResultPanel.titled(editor, 'Riverside flats');
  const colour = () => panel.frame.evaluate(() => getComputedStyle(document.body).backgroundColor);
  for (const [theme, background] of [
    ['light', 'rgb(255, 255, 255)'],
    ['high-contrast', 'rgb(0, 0, 0)'],
    ['dark', 'rgb(31, 31, 31)'],
  ] as const) {
    await editor.setTheme(theme);
    await expect.poll(colour).toBe(background);
    await editor.screenshot(`panel-${theme}`);
  }
  await editor.page.setViewportSize({ width: 900, height: 900 });
  await expect.poll(() => panel.frame.evaluate(() => innerWidth)).toBeLessThan(360);
  const overflow = () => panel.frame.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  await expect.poll(overflow).toBeLessThanOrEqual(0);
  await editor.screenshot('panel-narrow');
});
