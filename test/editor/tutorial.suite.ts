// The tutorial, word for word, and then what an analyst does with its prices.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { useEditor } from './harness/editor';
import { ResultPanel, tab } from './result-panel';

const TUTORIAL = readFileSync('docs/tutorial.md', 'utf8');
const LISTS = 'Price lists side by side';
const editor = useEditor();
let panel: ResultPanel;

/** Words that the tutorial has too. */
function said(words: string) {
  expect(TUTORIAL.replace(/\s+/g, ' ')).toContain(words);
  return words;
}

const prices = async () => (await panel.rows('Prices')).map(([, price]) => price);
const titles = async () => (await panel.frame.locator('#lists th').allInnerTexts()).slice(1);

async function exported(start: Promise<unknown>, name: string) {
  await start;
  await editor.answer('Export the', join(editor.folder, name));
  await expect.poll(() => existsSync(join(editor.folder, name)) && editor.read(name)).toBeTruthy();
  await editor.run('Clear All Notifications');
  return editor.read(name);
}

it('is part of the extension', async () => {
  await editor.run(said('Open Tutorial'));
  await editor.webview('h1:text-is("From a survey to prices")');
  await editor.tidy();
});

it('imports the survey, and saves it under its name', async () => {
  await editor.run(`${said('Open Example')}...`);
  await editor.pick(said('Kettle survey'));
  const preview = await editor.webview(`text=${said('More than $70')}`);
  await editor.screenshot('tutorial-import');
  await preview.getByLabel(said('Open ranges end at')).fill('90');
  await editor.page.keyboard.press('Enter');
  await preview.getByText('Ready to import').waitFor();
  expect(await preview.getByLabel(said('Respondents to a survey')).isChecked()).toBe(true);
  await preview.getByRole('button', { name: said('Import'), exact: true }).click();
  await expect.poll(() => editor.visibleText()).toContain('item Basic stock unlimited');
  await editor.run('Save');
  await editor.page.locator('.tab.dirty').waitFor({ state: 'detached' });

  const [, lines] = /^```pricing\n(.*?)^```/ms.exec(TUTORIAL)!;
  await expect.poll(() => existsSync(join(editor.folder, 'kettle-survey.pricing'))).toBe(true);
  editor.write(
    'kettle-survey.pricing',
    editor.read('kettle-survey.pricing').replace(/(^item .*\n)+/m, lines),
  );
  await expect.poll(() => editor.visibleText()).toContain('cost 8');
});

it('solves it under both goals', async () => {
  await editor.run(said('Solve Robust Pricing'));
  panel = await ResultPanel.titled(editor, 'kettle-survey');
  await panel.frame.getByLabel(said('Goal')).selectOption('regret');
  await panel.expectFigures({ 'Worst-case regret': said('$613.68') });
  await panel.frame.getByLabel('Goal').selectOption('guarantee');
  await panel.expectFigures({
    'Guaranteed profit': said('$1,924.38'),
    "Against today's prices": said('+$272.10'),
  });
  await expect.poll(() => panel.text('.estimates')).toContain(said('about +$230'));
  expect(await panel.text('#reasons')).toContain(said('12 buyers may stop buying'));
  expect(await panel.text('#prices')).toContain(said('sells nothing'));
  await expect.poll(() => panel.rows(said(LISTS))).toContainEqual(['Buy nothing', '40%', '48%']);
  const { y, height } = (await panel.frame.locator('.estimates dl').boundingBox())!;
  expect(y + height).toBeLessThan(870);
  await editor.screenshot('tutorial-solved');
});

it('exports the prices on show, and keeps typed ones through a comparison and a solve', async () => {
  await panel.price('Pro').fill('$52');
  await expect.poll(titles).toEqual(['Today', 'Solved', 'Mine']);
  await editor.screenshot('tutorial-what-if');
  expect(await exported(panel.button('Price list (CSV)').click(), 'mine.csv')).toContain('Pro,52,posted');
  expect(await exported(panel.button('Export Today').click(), 'today.csv')).toContain('Pro,44.99,posted');
  await panel.button('Compare').click();
  await panel.button('Show Open, least regret').waitFor();
  expect(await prices()).toEqual(['38.99', '43.99', '52.00']);
  await panel.button('Solve').click();
  await expect.poll(prices).toEqual(['38.99', '43.99', '49.99']);
  await panel.button('Show Mine').click();
  await expect.poll(prices).toEqual(['38.99', '43.99', '52.00']);
  await panel.button('Solve for the Rest').click();
  await panel.frame.getByText('"Pro" cannot be locked at 52.00').waitFor();
  await panel.button('Discard Mine').click();
  await expect.poll(titles).toEqual(['Today', 'Solved']);
});

it('locks a price and solves for the rest', async () => {
  await panel.price('Plus').fill(said('34.99'));
  await panel.button(said('Solve for the Rest')).click();
  await expect.poll(async () => Number((await prices())[0])).toBeLessThanOrEqual(29.99);
  await panel.expectVerdict('Proven optimal');
  expect((await prices())[1]).toBe('34.99');
  expect(await panel.button('Lock Plus').getAttribute('aria-pressed')).toBe('true');
  await editor.screenshot('tutorial-locked');
  await panel.button('Lock Plus').click();
  await expect.poll(prices).toEqual(['38.99', '43.99', '49.99']);
});

it('still makes the case for prices that have been written', async () => {
  await panel.button(said('Write Prices into the Market')).click();
  await panel.frame.getByText('The file has its new prices').waitFor();
  const report = await exported(editor.run(`${said('Export Report')} (HTML)...`), 'solved.html');
  expect(report).toMatch(/\+14\.00[^]*\+\$272\.10[^]*imported from &#34;kettle-survey.csv/);

  await panel.price('Pro').fill('48.99');
  await panel.button('Keep These Prices').click();
  await panel.button('Keep These Prices').waitFor({ state: 'detached' });
  expect(await exported(panel.button('Report (HTML)').click(), 'kept.html')).toMatch(
    /\+4\.00[^]*\+\$207\.10/,
  );

  await panel.button('Solve').click();
  await expect.poll(titles).toContain('Earlier');
  await panel.button('Write Earlier').click();
  await tab(editor, 'kettle-survey.pricing').click();
  await expect.poll(() => editor.visibleText()).toContain('cost 19 price 44.99');
});
