import { expect, it } from 'vitest';
import { catalogueText } from '../../core/language/generated-text';
import { useEditor } from './harness/editor';
import { reference, ResultPanel, tab } from './result-panel';

const TWINS = [
  '# Two buyers who are alike',
  'item Loft # top floor',
  'item Shed price 7',
  'buyer Ada { Loft: 10..20 }',
  'buyer Ben { Loft: 10..20 }',
  '',
].join('\r\n');

const editor = useEditor({
  files: {
    'twins.pricing': TWINS,
    'unpriced.pricing': 'item X\nbuyer A { X: 3 }\n',
    'gamble.pricing': 'item X price 15\nbuyer A { X: 10..20 }\n',
    'catalogue.pricing': catalogueText({ buyers: 40, items: 30, seed: 1 }),
    'crowded.pricing': reference('k50-100-500-50'),
  },
  settings: { 'robustPricing.timeLimit': 5, 'robustPricing.inlayHints': false },
});

it('goes from nothing being sold to open prices in the file', async () => {
  const panel = await ResultPanel.solved(editor, 'twins.pricing');
  expect(await panel.text('.note')).toMatch(/Nothing can be sold safely.*ranges overlap/s);
  expect(await panel.text('.card')).toContain('Ada (10–20) might be outbid by Ben (10–20)');

  await panel.button('Try the Open Model').click();
  await panel.expectFigures({
    'Guaranteed revenue': '10',
    'Worst-case regret': expect.stringMatching(/10$/),
  });
  await panel.expectVerdict('Proven optimal');
  expect(await panel.frame.getByLabel('Model').inputValue()).toBe('open');
  await panel.unfold('The worst case for revenue');
  expect((await panel.rows('The worst case for revenue')).at(-1)).toEqual(['Total', '', '10']);
  expect(await (await panel.unfold('A typical sale')).innerText()).toMatch(
    /all earned 10\. This is an estimate, not a guarantee/,
  );

  const write = panel.button('Write Prices into the Market');
  await write.click();
  await write.waitFor({ state: 'detached' });
  expect(await panel.frame.locator('.notice').count()).toBe(0);
  await tab(editor, 'twins.pricing').click();
  await editor.page.keyboard.press('ControlOrMeta+S');
  await expect
    .poll(() => editor.read('twins.pricing'))
    .toBe(TWINS.replace('Loft #', 'Loft price 10 #').replace(' price 7', ''));

  await editor.page.keyboard.press('ControlOrMeta+Z');
  await editor.page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => editor.read('twins.pricing')).toBe(TWINS);
});

it('asks before it writes prices that are out of date', async () => {
  await editor.run('Write Prices into the Market');
  await editor.notification('The market has changed').getByRole('button', { name: 'Write Anyway' }).click();
  await expect.poll(() => editor.visibleText()).toContain('item Loft price 10');
});

it("evaluates today's prices, and compares them with each model", async () => {
  await editor.setText(TWINS.replace('Loft #', 'Loft price 8 #'));
  await editor.run('Evaluate My Prices');
  const panel = await ResultPanel.titled(editor, 'twins.pricing');
  await panel.expectVerdict('Exact guarantee');
  await panel.expectFigures({ 'Guaranteed revenue': '8' });

  await panel.button('Compare').click();
  await expect
    .poll(() => panel.rows('Comparison'))
    .toContainEqual(['Guaranteed revenue', '0', '0', '10', '8']);
  expect(await panel.rows('Comparison')).toContainEqual(['Loft', 'withheld', 'withheld', '10', '8']);
  await editor.screenshot('comparison');
  await panel.button('Show Open').click();
  await panel.expectFigures({ 'Guaranteed revenue': '10' });
  expect((await panel.rows('Prices'))[0]).toEqual(['Loft', '10', '8', '+2', '1 of 1']);
  await tab(editor, 'twins.pricing').click();
  await editor.run('Revert File');
  await editor.tidy();
});

it('draws the simulated sales, labelled as an estimate', async () => {
  await editor.open('gamble.pricing');
  await editor.run('Evaluate My Prices');
  const panel = await ResultPanel.titled(editor, 'gamble.pricing');
  await panel.expectFigures({ 'Guaranteed revenue': '0' });
  const fold = await panel.unfold('A typical sale');
  expect(await fold.innerText()).toMatch(/from 0 to 15.*not a guarantee/);
  await fold.getByRole('img').locator('path.bars').waitFor();
  await editor.tidy();
});

it('says so when there are no prices to evaluate', async () => {
  await editor.open('unpriced.pricing');
  await editor.run('Evaluate My Prices');
  const panel = new ResultPanel(await editor.webview('.notice.warning'));
  expect(await panel.text('.notice')).toContain('price');
  await editor.tidy();
});

it("finds a guarantee in a market of the paper's where no robust plan earns anything", async () => {
  const panel = await ResultPanel.solved(editor, 'crowded.pricing');
  await panel.expectFigures({ 'Guaranteed revenue': '0' });
  await editor.screenshot('nothing-sold');
  await panel.button('Try the Open Model').click();
  await panel.expectFigures({ 'Guaranteed revenue': expect.stringMatching(/\d\d,\d{3}$/) });
  await editor.screenshot('open-prices');
});

it('proves the prices of a catalogue, and their regret', async () => {
  await editor.tidy();
  const panel = await ResultPanel.solved(editor, 'catalogue.pricing');
  await panel.expectVerdict('Proven optimal');
  await panel.expectFigures({
    'Guaranteed profit': expect.stringMatching(/^[\d,]+$/),
    'Worst-case regret': expect.stringMatching(/^[\d,]+$/),
  });
  await editor.screenshot('catalogue');
});
