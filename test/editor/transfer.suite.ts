import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { solve } from '../../core/solver/solve';
import { imported, marketFrom, workbook } from '../core/tables/helpers';
import { qualtricsExport } from '../core/tables/survey-export';
import { rangeSurvey } from '../fixtures/markets';
import { useEditor } from './harness/editor';
import { ResultPanel } from './result-panel';

const MARKET = 'item Loft\nitem Café\nbuyer Ada { Loft: 310..340 }\nbuyer Ben { Café: 20..25 }\n';

/** Van Westendorp's four answers, in dollars and cents. The last respondent has given them in the wrong order. */
const ANSWERS = rangeSurvey(108, 1, 1);
const dollars = (cents: number) => `$${(cents / 100).toFixed(2)}`;
const VAN_WESTENDORP = [
  'Respondent,Too cheap,Cheap,Expensive,Too expensive',
  ...[...ANSWERS.low].map((low, at) => {
    const high = ANSWERS.high[at];
    return [`R${at + 1}`, ...[low >> 1, low, (low + high) >> 1, high].map(dollars)].join();
  }),
  'R109,$90.00,$70.50,$40.25,$20.00',
].join('\r\n');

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
    'responses.csv': qualtricsExport(300),
    'sensitivity.csv': VAN_WESTENDORP,
    'demand.csv': 'Price,Would buy\n10,90\n15,72\n20,51\n25,30\n',
    'wrong.csv': 'Buyer,Loft\nAda,340-310\n',
  },
});

const dialog = (text: string | RegExp) => editor.page.locator('.monaco-dialog-box', { hasText: text });
const button = (name: string) => editor.page.getByRole('button', { name, exact: true });
const preview = (text: string | RegExp) =>
  editor.webview('header .status').then(async (frame) => {
    await frame.locator('body[aria-busy=false]', { hasText: text }).waitFor();
    return frame;
  });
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

  const frame = await preview('Cell B3 ("1.310-1.340") is ambiguous');
  await frame.locator(':focus', { hasText: 'Read it as 1310' }).waitFor();
  await keyboard.press('Enter');
  await preview('buyer Ada { Loft: 1310..1340 }');

  // Down the menu of column C, through "Item", and back: only the role that is chosen last counts.
  const role = (column: string) => frame.getByLabel(`Role of column ${column}`);
  while (!(await role('A').evaluate((menu) => menu === document.activeElement))) await keyboard.press('Tab');
  for (const key of ['ArrowRight', 'ArrowRight', 'Home']) await keyboard.press(key);
  await expect.poll(() => role('A').inputValue()).toBe('ignored');
  await keyboard.type('Value');
  await preview('buyer Ben { Loft: 900..950, Studio: 800..850 }');

  await keyboard.press('ControlOrMeta+Enter');
  await expect.poll(() => editor.visibleText()).toContain('buyer Ada { Loft: 1310..1340 }');
  expect(await editor.visibleText()).toMatch(
    /\n# robust-pricing import survey.csv .*--decimal-mark\s+comma[^]*\nmarket "survey"/,
  );
  expect(await editor.visibleText()).toContain('# Skipped row 1 ("Riverside survey")');
  await editor.page.locator('.tab.active.dirty').waitFor();
  await editor.page.locator('.tab', { hasText: /^Import survey/ }).waitFor({ state: 'detached' });

  await command('Export Price List');
  await dialog('This market has not been solved yet').waitFor();
  await keyboard.press('Enter');
  const prices = await acceptTarget('survey-prices.csv');
  expect(prices).toMatch(/^\ufeffItem,Price,.*\r\nLoft,1310,sold,Ada,.*\r\nStudio,800,sold,Ben,/);
});

test("a workbook from the explorer's menu: choose the sheet, then widen and swap", async () => {
  await importFromExplorer('book.xlsx');
  const frame = await preview('only one column');
  await frame.getByLabel('Sheet').selectOption('Bids');
  await preview('buyer Ada { Loft: 300 }');
  const widen = frame.getByLabel('Widen single values');
  await widen.fill('500');
  await widen.press('Enter');
  await frame.getByRole('alert').getByText('0 to 100 percent').waitFor();
  await widen.fill('5');
  await widen.press('Enter');
  await preview('buyer Ada { Loft: 285..315 }');
  await frame.getByRole('button', { name: 'Swap buyers and items' }).click();
  await preview('buyer Loft { Ada: 285..315 }');
  await frame.getByRole('button', { name: 'Undo' }).click();
  await preview('buyer Ada { Loft: 285..315 }');
  await frame.getByRole('button', { name: 'Import', exact: true }).click();
  await expect.poll(() => editor.visibleText()).toContain('buyer Ada { Loft: 285..315 }');
});

test('a raw survey export of 300 respondents goes to prices through the one preview', async () => {
  await importFromExplorer('responses.csv');
  const frame = await preview('("More than $30") says that a value may be above 30');
  const roles = await frame.locator('thead select').evaluateAll((menus) => menus.map(({ value }) => value));
  expect(roles).toEqual([
    'ignored',
    'ignored',
    'ignored',
    'buyer',
    'ignored',
    'ignored',
    'value',
    'value',
    'value',
  ]);
  await frame.getByRole('button', { name: /1.5 times/ }).click();
  await preview('Read 300 buyers and 3 items');
  expect(await frame.getByLabel('Unlimited').isChecked()).toBe(true);
  for (const theme of ['light', 'high-contrast', 'dark'] as const) {
    await editor.setTheme(theme);
    await frame.locator(`body.vscode-${theme}`).waitFor();
    await editor.screenshot(`import-survey-${theme}`);
  }
  await frame.getByRole('button', { name: 'Import', exact: true }).click();
  await expect.poll(() => editor.visibleText()).toContain('item Pro stock unlimited');
  expect(await editor.visibleText()).toContain(
    '--open-top 1.5x --title responses --currency "$" --stock unlimited',
  );

  await editor.run('Solve Robust Pricing');
  const panel = await ResultPanel.titled(editor, 'responses');
  await panel.expectVerdict('Proven optimal');
  const { market } = imported(qualtricsExport(300), { openTop: '1.5x', stock: 'unlimited' });
  const { prices } = (await solve(market)).plan;
  const shown = await panel.rows('Prices');
  expect(shown.slice(0, 3).map(([item, price]) => [item, price])).toEqual(
    market.items.map(({ name }, item) => [
      name,
      prices[item] === null ? expect.anything() : String(prices[item]),
    ]),
  );
  await editor.screenshot('import-survey-prices');
  await editor.page.locator('.tab', { hasText: 'Prices:' }).last().click({ button: 'middle' });
});

test('a Van Westendorp table in cents goes to proven least-regret prices', async () => {
  await importFromExplorer('sensitivity.csv');
  const frame = await preview('Read 108 buyers and 1 item');
  await frame.getByRole('button', { name: 'Import', exact: true }).click();
  await expect.poll(() => editor.visibleText()).toContain('item Product stock unlimited');

  await editor.run('Solve Robust Pricing');
  const panel = await ResultPanel.titled(editor, 'sensitivity');
  await panel.frame.getByLabel('Goal').selectOption('regret');
  const { plan, regret } = await solve(ANSWERS, { goal: 'regret' });
  await expect.poll(() => panel.price('Product').inputValue()).toBe((plan.prices[0]! / 100).toFixed(2));
  await panel.expectVerdict('Proven optimal');
  const shown = (regret / 100).toLocaleString('en', { minimumFractionDigits: 2 });
  await panel.expectFigures({ 'Worst-case regret': expect.stringContaining(shown) });
  await editor.screenshot('import-least-regret');
  await editor.page.locator('.tab', { hasText: 'Prices:' }).last().click({ button: 'middle' });
});

test('a table of no clear kind is asked about, and the kind is the first control', async () => {
  await importFromExplorer('demand.csv');
  const frame = await preview('it may say how many would buy at each price');
  await preview('18 people in row 2 would pay from 10 to 15 for Product.');
  const kinds = frame.getByRole('radiogroup', { name: 'Kind of table' });
  expect(await kinds.getByRole('radio').count()).toBe(6);
  await editor.screenshot('import-kind');
  await kinds.getByLabel('Price ladder').check();
  await preview('No columns look like those of a price ladder');
  await kinds.getByLabel('Price ladder').press('ArrowRight');
  for (const key of ['ArrowRight', 'ArrowRight']) await editor.page.keyboard.press(key);
  await frame.getByRole('button', { name: 'End it at twice that price' }).click();
  await preview('Ready to import');
  expect(await kinds.getByLabel('Demand table').isChecked()).toBe(true);
  await frame.getByRole('button', { name: 'Import', exact: true }).click();
  await expect.poll(() => editor.visibleText()).toContain('count 30 { Product: 25..50 }');
});

test('a fault is shown at its cell, and nothing is imported', async () => {
  await importFromExplorer('wrong.csv');
  const frame = await preview('The interval in cell B2 ("340-310") is reversed');
  expect(await frame.locator('td.marked').innerText()).toBe('340-310');
  expect(await frame.getByRole('button', { name: 'Import', exact: true }).isDisabled()).toBe(true);
  await frame.getByRole('button', { name: 'Cancel' }).click();
  await editor.page.locator('.tab', { hasText: 'Import wrong.csv' }).waitFor({ state: 'detached' });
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
  await editor.notification('Exported the report').getByRole('button', { name: 'Open', exact: true }).click();
  await editor.webview('main > header .badge');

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
