import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { useEditor } from './harness/editor';
import { ResultPanel, tab, TWO_BY_TWO } from './result-panel';

/** Four megabytes. Each buyer values their own item far above the rest, so it is quick to solve. */
const numbers = Array.from({ length: 500 }, (_, index) => index + 1);
const valuesOf = (buyer: number) =>
  numbers.map((item) => `I${item}: ${item === buyer ? '900..910' : '100..110'}`);
const LARGE = numbers
  .map((each) => `item I${each}\nbuyer B${each} { ${valuesOf(each).join(', ')} }\n`)
  .join('');

const editor = useEditor({
  files: { 'kept.pricing': TWO_BY_TWO, 'committed.pricing': TWO_BY_TWO, 'large.pricing': LARGE },
});

it('brings a panel back after a reload, unless its market has been closed', async () => {
  const before = await ResultPanel.solved(editor, 'kept.pricing');
  await before.frame.getByLabel('Model').selectOption('fixed');
  await before.expectFigures({ 'Worst-case regret': '8' });
  await editor.reload();
  const after = await ResultPanel.titled(editor, 'kept.pricing');
  await after.expectFigures({ 'Worst-case regret': '8' });

  await tab(editor, 'kept.pricing').click({ button: 'middle' });
  await tab(editor, 'kept.pricing').waitFor({ state: 'detached' });
  await editor.reload();
  await editor.page.locator('.editor-group-container.empty').waitFor();
  expect(await editor.page.locator('.tab').count()).toBe(0);
});

it('solves a text of megabytes, and writes its prices', async () => {
  const panel = await ResultPanel.solved(editor, 'large.pricing');
  await panel.expectFigures({ 'Guaranteed revenue': '450,000' });
  await panel.button('Write Prices into the Market').click();
  await editor.page.locator('.tab.dirty').waitFor();
  await editor.run('Save All');
  await expect.poll(() => editor.read('large.pricing').match(/^item I\d+ price 900$/gm)?.length).toBe(500);
  await editor.tidy();
});

it('lets the newer of two texts win, even if the older takes longer to read', async () => {
  const { keyboard } = editor.page;
  const panel = await ResultPanel.solved(editor, 'kept.pricing');
  await editor.textEditor.click();
  await editor.page.evaluate((text) => navigator.clipboard.writeText(text), LARGE);
  for (const key of ['ControlOrMeta+A', 'ControlOrMeta+V']) await keyboard.press(key);
  await editor.page.locator('.tab.dirty').waitFor();
  const solve = editor.page.locator('.editor-actions').getByRole('button', { name: 'Solve Robust Pricing' });
  await solve.dispatchEvent('click');
  await keyboard.press('ControlOrMeta+A');
  await keyboard.insertText('item X price 3');
  await solve.dispatchEvent('click');
  await panel.expectVerdict('Nothing to price');
  // The large text is read in a worker, before this one.
  await editor.open('large.pricing');
  await editor.run('Export Valuations (CSV)...');
  await editor.answer('Export the valuations', `${editor.folder}/large.csv`);
  await editor.notification('Exported the valuations').waitFor();
  expect(await panel.text('header .badge')).toBe('Nothing to price');
  await editor.tidy();
});

it('names the limit when a file is too large for the editor to hand over', async () => {
  editor.write('vast.pricing', `# ${'-'.repeat(1024)}\n`.repeat(51 * 1024));
  await editor.page.getByRole('treeitem', { name: 'vast.pricing' }).click({ button: 'right' });
  await editor.page.getByRole('menuitem', { name: 'Solve Robust Pricing' }).hover();
  await editor.page.keyboard.press('Enter');
  await editor.notification("over the editor's limit of 50 MB").waitFor();
  await editor.tidy();
});

it('solves a virtual document, and leaves a read-only one alone', async () => {
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: editor.folder,
    });
  git('init', '--quiet');
  git('add', 'committed.pricing');
  git('commit', '--quiet', '--no-gpg-sign', '--no-verify', '--message=Add a market');
  editor.write('committed.pricing', 'item X\n');
  editor.setSettings({ 'git.enabled': true });
  await editor.page
    .locator('.explorer-item[class*=decoration-itemBadge]', { hasText: 'committed.pricing' })
    .waitFor();

  await editor.open('committed.pricing');
  await editor.run('Open File (HEAD)');
  await tab(editor, '(HEAD)').waitFor();
  await editor.run('Solve Robust Pricing');
  const panel = await ResultPanel.titled(editor, 'committed.pricing');
  await panel.expectFigures({ 'Regret with indexing': '5' });
  await panel.button('Write Prices into the Market').click();
  await editor.notification('The prices were not written. The document is read-only.').waitFor();
  expect(await panel.button('Write Prices into the Market').count()).toBe(1);

  await panel.button('Price list (CSV)').click();
  const target = editor.page.locator('.quick-input-box input');
  await expect.poll(() => target.inputValue()).toBe(`${editor.folder}/committed-prices.csv`);
  await editor.answer('Export the price list', await target.inputValue());
  await expect.poll(() => editor.read('committed-prices.csv')).toContain('X,2,sold,B');
});
