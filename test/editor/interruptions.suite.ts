import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, it, onTestFinished } from 'vitest';
import { useEditor } from './harness/editor';
import { ResultPanel, SLOW_FOR_THE_PAPER, tab, TWO_BY_TWO } from './result-panel';

const EXTENSIONS = inject('extensionsFolder');
const SABOTAGE = join(EXTENSIONS, '..', 'sabotage.js');

beforeAll(() => {
  const extension = readdirSync(EXTENSIONS).find((name) => name.startsWith('robust-pricing'))!;
  const file = join(EXTENSIONS, extension, 'dist/worker.js');
  const original = readFileSync(file, 'utf8');
  const hook = `() => eval(require('node:fs').readFileSync(${JSON.stringify(SABOTAGE)}, 'utf8'))`;
  writeFileSync(SABOTAGE, '');
  writeFileSync(
    file,
    `"use strict";require('node:worker_threads').parentPort.on('message', ${hook});\n${original}`,
  );
  return () => writeFileSync(file, original);
});

const editor = useEditor({
  fresh: true,
  files: {
    ...Object.fromEntries(
      ['closed', 'renamed', 'deleted', 'dismissed', 'crashed'].map((name) => [
        `${name}.pricing`,
        SLOW_FOR_THE_PAPER,
      ]),
    ),
    'small.pricing': TWO_BY_TWO,
    'bids.csv': 'Buyer,Loft\nAda,310..340\n',
  },
  settings: {
    'robustPricing.method': 'paper',
    'robustPricing.timeLimit': 600,
    'files.enableTrash': false,
  },
});

const progress = () => editor.page.locator('.statusbar-item', { hasText: /Solving .*\.pricing/ });
const inExplorer = (file: string) =>
  editor.page.locator('.explorer-folders-view').getByRole('treeitem', { name: file });

async function solving(file: string) {
  await editor.open(file);
  await editor.run('Solve Robust Pricing');
  await progress().waitFor();
  return new ResultPanel(await editor.webview('.progress:has-text("least regret")'));
}

/** Runs `code` in each worker before each job, until the returned function is called. */
function sabotageWorker(code: string) {
  const restore = () => writeFileSync(SABOTAGE, '');
  onTestFinished(restore);
  writeFileSync(SABOTAGE, code);
  return restore;
}

it('shows the progress of a long import or export, and cancels it', async () => {
  sabotageWorker('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)');
  const cancel = async (title: string) => {
    await editor.notification(title).getByRole('button', { name: 'Cancel' }).click();
    await editor.notification(title).waitFor({ state: 'detached' });
  };
  await editor.run('Import Valuations from a Spreadsheet...');
  await editor.pick('bids.csv');
  const preview = await editor.webview('text=Reading…');
  await preview.getByRole('button', { name: 'Cancel' }).click();
  await tab(editor, 'Import bids.csv').waitFor({ state: 'detached' });
  await editor.open('small.pricing');
  await editor.run('Export MILP (LP)...');
  await cancel('Exporting the MILP');
  expect(await editor.page.locator('.monaco-dialog-box, .notification-list-item').count()).toBe(0);
  await editor.tidy();
});

it('keeps the best plan of a worker that dies later', async () => {
  sabotageWorker(`{
    const { parentPort } = require('node:worker_threads');
    const post = parentPort.postMessage.bind(parentPort);
    parentPort.postMessage = (message) => (post(message), process.exit(1));
  }`);
  const panel = await ResultPanel.solved(editor, 'crashed.pricing');
  await panel.expectVerdict('Not proven best');
  expect(await panel.text('.notice.warning')).toContain('The solver stopped unexpectedly');
  await editor.tidy();
});

it('reports a worker that dies before it has a plan, and solves the next time', async () => {
  const restore = sabotageWorker('throw new Error("out of memory")');
  await editor.open('small.pricing');
  await editor.run('Solve Robust Pricing');
  await editor.notification('The solver stopped unexpectedly: out of memory.').waitFor();

  restore();
  await editor.run('Solve Robust Pricing');
  const panel = await ResultPanel.titled(editor, 'small.pricing');
  await panel.frame.locator('.notice.warning').waitFor({ state: 'detached' });
  await editor.tidy();
});

it('stops when the document is closed, and keeps the best plan', async () => {
  const panel = await solving('closed.pricing');
  await tab(editor, 'closed.pricing').click({ button: 'middle' });
  await panel.frame.getByText('closed.pricing was closed').waitFor();
  await panel.expectVerdict('Cancelled');
  await progress().waitFor({ state: 'detached' });

  await panel.chooseMethod('exact');
  await panel.expectFigures({ 'Regret with indexing': '7,263' });
  await editor.tidy();
});

it('goes on under the new name when the document is renamed', async () => {
  const panel = await solving('renamed.pricing');
  await inExplorer('renamed.pricing').click();
  await editor.page.keyboard.press('F2');
  await editor.page.locator('.explorer-folders-view input').fill('new-name.pricing');
  await editor.page.keyboard.press('Enter');
  await tab(editor, 'Prices: new-name').waitFor();

  await panel.button('Cancel').waitFor();
  await editor.run('Cancel Solving');
  await ResultPanel.titled(editor, 'new-name.pricing');
  await panel.expectVerdict('Cancelled');
  expect(await panel.frame.locator('.notice.warning').count()).toBe(0);
  expect(editor.read('new-name.pricing')).toBe(SLOW_FOR_THE_PAPER);
  await editor.tidy();
});

it('stops when the document is deleted, and says why it cannot go on', async () => {
  const panel = await solving('deleted.pricing');
  await inExplorer('deleted.pricing').click();
  await editor.page.keyboard.press('Delete');
  await editor.page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await panel.expectVerdict('Cancelled');
  await panel.button('Solve').click();
  await editor.notification('deleted.pricing cannot be opened').waitFor();
  await editor.tidy();
});

it('stops when the panel is closed', async () => {
  await solving('dismissed.pricing');
  await tab(editor, 'Prices: dismissed').click({ button: 'middle' });
  await progress().waitFor({ state: 'detached' });
  await editor.tidy();
});
