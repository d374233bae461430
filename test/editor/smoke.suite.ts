// Each part of the extension, once. `npm run test:oldest` runs this file on the oldest supported VS Code.
import { afterEach, test } from 'vitest';
import { RELEASE } from '../../scripts/install-code-server';
import { openGrid } from './grid-view';
import { useEditor } from './harness/editor';
import { ResultPanel, TWO_BY_TWO } from './result-panel';

const editor = useEditor({
  files: {
    'typo.pricing': 'item Loft\nbuyer Ada { Lotf: 10 }\n',
    'Zoë & Søren/café.pricing': TWO_BY_TWO,
    'grid.pricing': TWO_BY_TWO,
    'bids.csv': 'Buyer,Loft,Studio\nAda,310,180\nBen,250,210\n',
  },
});

afterEach(async () => {
  await editor.tidy();
});

test('the editor is the release that was asked for', async () => {
  await editor.run('About');
  const [, minor] = RELEASE.version.split('.');
  await editor.page.locator('.monaco-dialog-box', { hasText: `Code: 1.${minor}.` }).waitFor();
  await editor.page.keyboard.press('Escape');
});

test('the language server marks an error', async () => {
  await editor.open('typo.pricing');
  await editor.textEditor.locator('.squiggly-error').waitFor();
});

test('a market is solved, in a folder with accents and an ampersand', async () => {
  await editor.open('Zoë & Søren/café.pricing');
  await editor.run('Solve Robust Pricing');
  const panel = await ResultPanel.titled(editor, 'café.pricing');
  await panel.expectFigures({ 'Guaranteed revenue': '6' });
});

test('the grid edits the text', async () => {
  const grid = await openGrid(editor, 'grid.pricing');
  await grid.frame.locator('.cell-input input:focus').waitFor();
  await grid.type('1..3{Enter}');
  await grid.expectSaved(TWO_BY_TWO.replace('X: 2', 'X: 1..3'));
});

test('a table is previewed as a market', async () => {
  await editor.page.getByRole('treeitem', { name: 'bids.csv' }).click({ button: 'right' });
  await editor.page.getByRole('menuitem', { name: /Import Valuations/ }).hover();
  await editor.page.keyboard.press('Enter');
  await editor.webview('text=buyer Ada');
});
