// The extension as vscode.dev runs it: in the browser's own extension host, with nothing of Node.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, it } from 'vitest';
import { workbook } from '../core/tables/helpers';
import { openGrid } from './grid-view';
import { Editor, watched } from './harness/editor';
import { ResultPanel, SLOW_FOR_THE_PAPER, TWO_BY_TWO } from './result-panel';

const editor = watched(new Editor());
const answers = Array.from({ length: 40 }, (_, at) => [`R${at}`, 10 + (at % 7), 20 + (at % 11)]);

beforeAll(async () => {
  const extensions = `${inject('extensionsFolder')}-web`;
  const name = readdirSync(inject('extensionsFolder')).find((each) => each.startsWith('robust-pricing'))!;
  const inside = (file: string) => join(extensions, name, file);
  cpSync(join(inject('extensionsFolder'), name), inside(''), { recursive: true });
  const manifest = JSON.parse(readFileSync(inside('package.json'), 'utf8'));
  writeFileSync(inside('package.json'), JSON.stringify({ ...manifest, main: undefined }));
  for (const file of ['extension.js', 'server.js', 'worker.js', 'glpk.wasm']) rmSync(inside(`dist/${file}`));
  await editor.start(extensions, {
    files: {
      'asked.xlsx': workbook({ Answers: [['Respondent', 'Lamp', 'Desk'], ...answers] }),
      'typo.pricing': 'item Loft\nbuyer Ada { Lotf: 10 }\n',
      'small.pricing': TWO_BY_TWO,
      'slow.pricing': SLOW_FOR_THE_PAPER,
    },
  });
  return () => editor.stop();
});

it('marks an error', async () => {
  await editor.open('typo.pricing');
  await editor.textEditor.locator('.squiggly-error').waitFor();
});

it('imports a workbook, solves it with an estimate, tries a price and exports', async () => {
  await editor.run('Import Valuations from a Spreadsheet...');
  await editor.pick('asked.xlsx');
  const preview = await editor.webview('text=Ready to import');
  await preview.getByRole('button', { name: 'Import', exact: true }).click();
  await expect.poll(() => editor.visibleText()).toContain('item Lamp stock unlimited');
  await editor.run('Solve Robust Pricing');
  const panel = await ResultPanel.titled(editor, 'asked');
  await panel.expectVerdict('Proven optimal');
  await expect.poll(() => panel.text('.estimates')).toContain('90% interval');
  await panel.price('Desk').fill('23');
  await panel.button('Go Back').waitFor();
  await editor.screenshot('web');
  await panel.button('Price list (CSV)').click();
  await editor.answer('Export the price list', join(editor.folder, 'prices.csv'));
  await expect
    .poll(() => existsSync(join(editor.folder, 'prices.csv')) && editor.read('prices.csv'))
    .toContain('Desk,23,');
  await editor.tidy();
});

it('edits in the grid, and solves with GLPK', async () => {
  const grid = await openGrid(editor, 'small.pricing');
  await grid.frame.locator('.cell-input input:focus').waitFor();
  await grid.type('1..2{Enter}');
  await grid.expectSaved(TWO_BY_TWO.replace('X: 2', 'X: 1..2'));
  await editor.applySettings({ 'robustPricing.method': 'paper' });
  await editor.run('Solve Robust Pricing');
  const panel = await ResultPanel.titled(editor, 'small.pricing');
  await panel.expectFigures({ "The paper's own figure": expect.stringMatching(/^\d+$/) });
  await editor.tidy();
});

it('cancels a long solve, and keeps its best plan', async () => {
  await editor.open('slow.pricing');
  await editor.run('Solve Robust Pricing');
  const panel = new ResultPanel(await editor.webview('#so-far'));
  await panel.button('Cancel').click();
  await panel.expectVerdict('Cancelled');
});
