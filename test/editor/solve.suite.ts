import { expect, it } from 'vitest';
import { useEditor } from './harness/editor';
import { ResultPanel, SLOW_FOR_THE_PAPER, tab, TWO_BY_TWO } from './result-panel';

const editor = useEditor({
  files: {
    'typed.pricing': TWO_BY_TWO.replace(/buyer B.*\n/, ''),
    'saved.pricing': TWO_BY_TWO,
    'followed.pricing': 'model open\nitem X stock unlimited\nbuyer A { X: 30..40 }\n',
    'slow.pricing': SLOW_FOR_THE_PAPER,
    'scenarios.pricing': 'scenarios Boom, Bust\nitem X\nbuyer A { X: 9 | 7 }\n',
  },
  settings: { 'robustPricing.solveOnSave': true, 'editor.autoClosingBrackets': 'never' },
});

const position = (text: string) => editor.page.locator('.statusbar-item', { hasText: text });

it('goes from a typed mistake to proven prices, without saving', async () => {
  const { page } = editor;
  await editor.open('typed.pricing');
  await editor.textEditor.click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('buyer B { X: 9..7, Y: 6..9 }');
  await page.locator('.squiggly-error').first().waitFor();

  await editor.run('Solve Robust Pricing');
  await editor.notification('typed.pricing has an error on line 4').waitFor();
  await position('Ln 4, Col 18 (4 selected)').waitFor();
  expect(await tab(editor, 'Prices:').count()).toBe(0);

  await page.keyboard.type('7..9');
  await page.locator('.squiggly-error').first().waitFor({ state: 'detached' });
  await editor.run('Solve Robust Pricing');
  const panel = await ResultPanel.titled(editor, 'typed.pricing');
  await panel.expectVerdict('Proven optimal');
  expect(await panel.rows('Prices')).toEqual([
    ['X', '2', 'B'],
    ['Y', '4', 'A'],
  ]);
  expect(await panel.figures()).toEqual({
    'Guaranteed revenue': '6',
    'Regret with indexing': '5',
    'Regret without indexing': '9',
  });
  expect(editor.read('typed.pricing')).not.toContain('buyer B');
  await editor.run('Revert File');
  await editor.tidy();
});

it('marks a result stale while the text differs, and solves again on save', async () => {
  const { page } = editor;
  await editor.open('saved.pricing');
  await page.locator('.editor-actions').getByRole('button', { name: 'Solve Robust Pricing' }).click();
  const panel = await ResultPanel.titled(editor, 'saved.pricing');
  const stale = panel.frame.getByText('The market has changed');
  expect(await stale.count()).toBe(0);

  await editor.setText('item X\nbuyer A { X: 30..40 }\n');
  await stale.waitFor();
  await page.keyboard.press('ControlOrMeta+Z');
  await stale.waitFor({ state: 'detached' });

  await editor.setText('item X\nbuyer A { X: 40..30 }\n');
  await page.keyboard.press('ControlOrMeta+S');
  await panel.frame.getByText('The saved text has errors').waitFor();
  await editor.setText('item X\nbuyer A { X: 30..40 }\n');
  await panel.frame.getByText('The saved text has errors').waitFor({ state: 'detached' });
  await page.keyboard.press('ControlOrMeta+S');
  await panel.expectFigures({ 'Guaranteed revenue': '30' });
  await panel.frame.locator('.notice').first().waitFor({ state: 'detached' });
  await editor.tidy();
});

it('follows the typing when the setting asks for it, and says when it cannot', async () => {
  const { page } = editor;
  await editor.applySettings({ 'robustPricing.solveOnType': true });
  const panel = await ResultPanel.solved(editor, 'followed.pricing');
  await panel.expectFigures({ 'Guaranteed revenue': '30' });

  await editor.textEditor.click();
  await page.keyboard.press('ControlOrMeta+End');
  const top = async () => (await panel.price('X').boundingBox())!.y;
  const before = await top();
  await page.keyboard.type('buyer B { X: 70..');
  await panel.frame.getByText('The market has changed').waitFor();
  expect(await top()).toBe(before);
  await page.keyboard.type('80 }');
  await panel.expectFigures({ 'Guaranteed revenue': '70' });
  await panel.frame.locator('.notice.warning').waitFor({ state: 'detached' });

  editor.setSettings({ 'robustPricing.solveOnType': false });
  await page.keyboard.press('ControlOrMeta+S');
  await editor.tidy();
});

it('solves an untitled market, and follows it when it is saved', async () => {
  await editor.run('New Market');
  await tab(editor, 'Untitled-1').waitFor();
  await editor.setText(TWO_BY_TWO);
  await editor.run('Solve Robust Pricing');
  const panel = await ResultPanel.titled(editor, 'Untitled-1');
  await panel.expectFigures({ 'Regret with indexing': '5' });

  await editor.run('Save As...');
  await editor.answer('Save As', `${editor.folder}/kept.pricing`);
  await tab(editor, 'Prices: kept').waitFor();
  await ResultPanel.titled(editor, 'kept.pricing');
  await editor.tidy();
});

it('says what to do when no market is open', async () => {
  await editor.run('Clear All Notifications');
  await editor.run('Solve Robust Pricing');
  await editor.notification('Open a market').waitFor();
  await editor.tidy();
});

it('cancels a long solve and keeps the best plan, with true bounds', async () => {
  const panel = await ResultPanel.solved(editor, 'slow.pricing');
  await panel.expectFigures({ 'Regret with indexing': '7,263' });

  await panel.chooseMethod('paper');
  const progress = panel.frame.locator('.progress', { hasText: /least regret .*\d/ });
  await progress.waitFor();
  await panel.expectVerdict('Still searching');
  expect((await panel.rows('Prices')).length).toBeGreaterThan(10);
  expect(await editor.notification('Solving').count()).toBe(0);
  await editor.screenshot('solving');
  await panel.button('Cancel').click();
  await panel.expectVerdict('Cancelled');
  await progress.waitFor({ state: 'detached' });

  const amount = (text: string) => Number(/\d[\d,]*/.exec(text)![0].replaceAll(',', ''));
  expect(amount((await panel.figures())['Regret with indexing'])).toBeGreaterThanOrEqual(7263);
  const lowerBound = /below ([\d,]+)/.exec(await panel.text('.verdict'))?.[1] ?? '0';
  expect(amount(lowerBound)).toBeLessThanOrEqual(7263);
  await editor.screenshot('cancelled');
});

it('replaces a run with the next, and stops at the time limit', async () => {
  const panel = await ResultPanel.titled(editor, 'slow.pricing');
  const progress = editor.page.locator('.statusbar-item', { hasText: 'Solving slow.pricing' });
  await panel.button('Solve').click();
  await progress.waitFor();
  await panel.chooseMethod('exact');
  await panel.expectVerdict('Proven optimal');
  await progress.waitFor({ state: 'detached', timeout: 20_000 });

  await editor.applySettings({ 'robustPricing.timeLimit': 0.001 });
  await editor.run('Solve Robust Pricing');
  await panel.expectVerdict('Stopped at the time limit');
  await editor.applySettings({ 'robustPricing.timeLimit': 60 });
  await editor.tidy();
});

it('offers only the models that apply', async () => {
  const panel = await ResultPanel.solved(editor, 'scenarios.pricing');
  await panel.expectFigures({ 'Guaranteed revenue': '7', 'Worst-case regret': '2' });
  expect(await panel.frame.locator('#details').textContent()).toContain('scenario Boom comes true');
  const models = panel.frame.getByLabel('Model').locator('option:enabled');
  expect(await models.allTextContents()).toEqual(['Fixed', 'Open']);
});

it("puts a second market's panel with the first, and leaves the focus in the text", async () => {
  await ResultPanel.solved(editor, 'typed.pricing');
  expect(await editor.page.locator('.editor-group-container').count()).toBe(2);
  expect(await editor.textEditor.locator(':focus').count()).toBe(1);
});
