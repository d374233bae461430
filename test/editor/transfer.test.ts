import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { imported, marketFrom, workbook } from '../core/tables/helpers';
import { useEditor } from './harness/editor';

const MARKET = 'item Loft\nitem Café\nbuyer Ada { Loft: 310..340 }\nbuyer Ben { Café: 20..25 }\n';

const editor = useEditor({
  files: {
    'flats.pricing': MARKET,
    'survey.csv': 'Riverside survey\nBuyer;Loft;Studio\nAda;1.310-1.340;-\nBen;900-950;800 bis 850\n',
    'book.xlsx': workbook({
      Cover: [['Survey']],
      Bids: [
        ['Buyer', 'Loft'],
        ['Ada', 300],
      ],
    }),
    'wrong.csv': 'Buyer,Loft\nAda,340-310\n',
  },
});

afterEach(() => expect(editor.pageErrors).toEqual([]));

const dialog = (text: string | RegExp) => editor.page.locator('.monaco-dialog-box', { hasText: text });
const button = (name: string) => editor.page.getByRole('button', { name, exact: true });
const inExplorer = (name: string) =>
  editor.page.locator('.explorer-folders-view').getByRole('treeitem', { name });
const written = (name: string) => (existsSync(join(editor.folder, name)) ? editor.read(name) : '');

async function importFromExplorer(name: string) {
  await inExplorer(name).click({ button: 'right' });
  // A menu ignores a click that comes straight after it opens.
  await editor.page.getByRole('menuitem', { name: /Import Valuations/ }).hover();
  await editor.page.keyboard.press('Enter');
}

/** Accepts the name that the save dialog suggests, and returns what is written there. */
async function acceptTarget(name: string) {
  const input = editor.page
    .locator('.quick-input-widget', { hasText: 'Export the' })
    .locator('.quick-input-box input');
  await expect.poll(() => input.inputValue()).toBe(join(editor.folder, name));
  await editor.page.keyboard.press('Enter');
  await expect.poll(() => written(name)).not.toBe('');
  await inExplorer(name).waitFor();
  return written(name);
}

test('from a spreadsheet to exported prices, by keyboard alone', async () => {
  const { keyboard } = editor.page;
  const command = async (title: string) => {
    const offer = async () => {
      await keyboard.press('F1');
      await editor.page.locator('.quick-input-box input:focus').waitFor({ timeout: 3000 });
      await keyboard.press('ControlOrMeta+A');
      await keyboard.insertText(`>${title}`);
      await editor.page.locator('.quick-input-list .focused', { hasText: title }).waitFor({ timeout: 3000 });
      return true;
    };
    // A palette that opens while the window is still starting does not list the extension's commands.
    await expect.poll(() => offer().catch(() => keyboard.press('Escape'))).toBe(true);
    await keyboard.press('Enter');
  };

  await command('Import Valuations');
  await editor.page.locator('.quick-input-list .monaco-list-row', { hasText: 'survey.csv' }).waitFor();
  await keyboard.press('ControlOrMeta+A');
  await keyboard.insertText(join(editor.folder, 'survey.csv'));
  await keyboard.press('Enter');

  await dialog('Cell B3 ("1.310-1.340") is ambiguous').waitFor();
  await editor.screenshot('import-question');
  await editor.page.locator('.monaco-dialog-box :focus', { hasText: 'Read it as 1310' }).waitFor();
  await keyboard.press('Enter');
  await expect.poll(() => editor.visibleText()).toContain('buyer Ada { Loft: 1310..1340 }');
  expect(await editor.visibleText()).toContain('# Skipped row 1 ("Riverside survey")');
  await editor.page.locator('.tab.active.dirty').waitFor();
  await editor.notification('Imported 2 buyers and 2 items').waitFor();
  await editor.screenshot('import-done');

  await command('Export Price List');
  await dialog('This market has not been solved yet').waitFor();
  await keyboard.press('Enter');
  const prices = await acceptTarget('market-prices.csv');
  expect(prices).toMatch(/^\ufeffItem,Price,.*\r\nLoft,1310,sold,Ada,.*\r\nStudio,800,sold,Ben,/);
});

test("a workbook from the explorer's menu: choose the sheet, then widen and swap", async () => {
  await importFromExplorer('book.xlsx');
  await editor.pick('Bids');
  await expect.poll(() => editor.visibleText()).toContain('buyer Ada { Loft: 300 }');
  const tabs = await editor.page.locator('.tab').count();
  await button('Widen Single Values...').click();
  await editor.answer('Percent to either side', '5');
  await expect.poll(() => editor.visibleText()).toContain('buyer Ada { Loft: 285..315 }');
  await editor
    .notification('Imported 1 buyer and 1 item')
    .getByRole('button', { name: 'Swap Buyers and Items' })
    .click();
  await expect.poll(() => editor.visibleText()).toContain('buyer Loft { Ada: 285..315 }');
  expect(await editor.page.locator('.tab').count()).toBe(tabs);
});

test('a table that no option mends is refused with its cell', async () => {
  await importFromExplorer('wrong.csv');
  await dialog('The interval in cell B2 ("340-310") is reversed').waitFor();
  await editor.page.keyboard.press('Escape');
});

test('the valuations and the MILP need no result', async () => {
  await editor.open('flats.pricing');
  await editor.run('Export Valuations (CSV)...');
  expect(imported(await acceptTarget('flats-valuations.csv')).market).toEqual(marketFrom(MARKET));
  await editor.run('Export MILP (LP)...');
  expect(await acceptTarget('flats.lp')).toMatch(/Maximize/i);
});

test('a result is exported as a report, and a stale one only if the user says so', async () => {
  await editor.open('flats.pricing');
  await editor.run('Export Report (HTML)...');
  await button('Solve and Export').click();
  expect(await acceptTarget('flats-report.html')).toContain('Proven optimal');

  await editor.open('flats.pricing');
  await editor.setText(MARKET.replace('310', '300'));
  await expect.poll(() => editor.visibleText()).toContain('300..340');
  await editor.run('Export Result (JSON)...');
  await dialog('The market has changed since it was solved').waitFor();
  await editor.screenshot('export-stale');
  await button('Export the Earlier Result').click();
  expect(JSON.parse(await acceptTarget('flats-result.json')).revenue).toBe(330);

  await editor.run('Export Price List (CSV)...');
  await button('Solve and Export').click();
  expect(await acceptTarget('flats-prices.csv')).toContain('Loft,300,sold,Ada');
});
