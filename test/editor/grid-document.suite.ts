import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { printMarket } from '../../core/language/print';
import { generateMarket } from '../../core/market/generate';
import { findGrid, FLATS, openGrid } from './grid-view';
import { useEditor } from './harness/editor';

const recipe = { buyers: 500, items: 500, min: 100, max: 900, width: 50, seed: 1 };
const names = ['side', 'outside', 'solved', 'locked'];
const editor = useEditor({
  files: {
    ...Object.fromEntries(names.map((name) => [`${name}.pricing`, FLATS])),
    'wrong-value.pricing': FLATS.replace('200', '32,56'),
    'broken.pricing': FLATS.replace('}', ''),
    'warned.pricing': `${FLATS}item Garage\n`,
    'large.pricing': printMarket(generateMarket(recipe)),
    'flats.pricing': readFileSync('examples/riverside-flats.pricing', 'utf8'),
    'themes.pricing': readFileSync('examples/conference-sponsors.pricing', 'utf8'),
  },
  settings: { 'files.readonlyInclude': { '**/locked.pricing': true } },
});
const textEditor = () => editor.page.locator('.editor-instance > .monaco-editor').first();

test('the text and the grid follow each other side by side', async () => {
  const grid = await openGrid(editor, 'side.pricing', 'Open Grid to the Side');
  await grid.cell(4, 2).click();
  await grid.type('222{Enter}');
  await expect.poll(() => editor.visibleText(textEditor())).toBe(FLATS.replace('200', '222'));
  await textEditor().click();
  await editor.setText(FLATS.replace('200', '333'));
  await grid.expectCell(4, 2, '333');
  await editor.screenshot('grid-side');
  await grid.expectSaved(FLATS.replace('200', '333'));
});

test('a change on disk is drawn, and a draft stays with its buyer', async () => {
  const grid = await openGrid(editor, 'outside.pricing');
  await grid.cell(5, 2).click();
  await grid.type('77');
  const changed = FLATS.replace('buyer Ada', 'buyer Zoe {}\nbuyer Ada');
  editor.write('outside.pricing', changed);
  await grid.expectCell(4, 0, 'Zoe');
  await grid.type('7{Enter}');
  await grid.expectSaved(changed.replace('250..260', '777'));
});

test('prices and winners show after a solve, until the market changes', async () => {
  const grid = await openGrid(editor, 'solved.pricing');
  await grid.button('Solve').click();
  await grid.expectCell(3, 1, '310');
  await grid.expectCell(3, 2, '250');
  await grid.expectText('.summary', /Guaranteed revenue 560/);
  expect(await grid.frame.locator('.winner').allTextContents()).toEqual(['310–340', '250–260']);
  await grid.cell(4, 2).click();
  await grid.type('1{Enter}');
  await grid.expectSaved(FLATS.replace('200', '1'));
  await grid.expectCell(3, 1, '');
  expect(await grid.frame.locator('.winner').count()).toBe(0);
});

test('a wrong value is marked on its cell, and can be mended there', async () => {
  const grid = await openGrid(editor, 'wrong-value.pricing');
  await grid.expectText('.slick-cell.error', /^32,56$/);
  await grid.button('Go to the cell').click();
  await grid.expectText('.explanation', /decimal comma/);
  await editor.screenshot('grid-wrong-value');
  await grid.type('200{Enter}');
  await grid.expectSaved(FLATS);
  await grid.frame.locator('.notice').waitFor({ state: 'hidden' });
});

test('a text that cannot be read is not edited, and the grid leads to the error', async () => {
  const grid = await openGrid(editor, 'broken.pricing');
  await grid.expectText('.notice', /an error, so the grid cannot be edited/);
  await grid.cell(5, 2).click();
  await grid.type('1{Enter}{ArrowUp}{Delete}');
  await grid.expectText('.complaint', /until the errors in the text are mended/);
  await editor.screenshot('grid-broken');
  await grid.button('Show in the text').click();
  await editor.page.locator('.statusbar-item', { hasText: 'Ln 5, Col 1' }).waitFor();
  expect(await editor.page.locator('.tab.dirty').count()).toBe(0);
});

test("the language server's warnings show on their names", async () => {
  const grid = await openGrid(editor, 'warned.pricing');
  await grid.expectText('.slick-cell.warning', /^Garage$/);
});

test('a read-only document can be copied from but not edited', async () => {
  const grid = await openGrid(editor, 'locked.pricing');
  await grid.cell(4, 2).click();
  await grid.type('1{Enter}{ArrowUp}{Ctrl+C}');
  await grid.expectText('.complaint', /read-only/);
  await expect.poll(() => editor.page.evaluate(() => navigator.clipboard.readText())).toMatch(/^200\s*$/);
  expect(await grid.frame.getByText('+ Add buyer').count()).toBe(0);
});

test('a file of megabytes opens and is edited, and keeps its place when tabs are switched', async () => {
  const grid = await openGrid(editor, 'large.pricing');
  await grid.cell(4, 1).click();
  await grid.type('{Ctrl+End}{ArrowUp}');
  await grid.expectCell(503, 0, 'B500');
  const box = await grid.cell(502, 500).boundingBox();
  await editor.screenshot('grid-large');
  expect(await grid.frame.locator('.slick-cell').count()).toBeLessThan(3000);

  await editor.open('side.pricing');
  await editor.run('Open Previous Recently Used Editor');
  await findGrid(editor, 'large.pricing');
  await grid.frame.locator('.cell-input input:focus').waitFor();
  await expect.poll(() => grid.frame.locator('.current').boundingBox()).toEqual(box);
  await grid.type('5{Enter}');
  await editor.page.locator('.tab.dirty').first().waitFor();
  await grid.type('{Ctrl+S}');
  await expect.poll(() => editor.read('large.pricing').includes('I500: 5\n}\nbuyer B500')).toBe(true);
});

test('every theme has readable cells', async () => {
  const grid = await openGrid(editor, 'themes.pricing');
  await grid.button('Solve').click();
  await grid.frame.locator('.winner').first().waitFor();
  await editor.webview('.toolbar');
  await grid.cell(5, 2).click();
  await editor.run('Close Editors in Other Groups');
  await grid.cell(5, 2).click();
  await grid.type('{Shift+ArrowRight}{Shift+ArrowDown}');
  for (const theme of ['light', 'high-contrast', 'high-contrast-light', 'dark'] as const) {
    await editor.setTheme(theme);
    await grid.frame.locator(`body[data-vscode-theme-kind='vscode-${theme}']`).waitFor();
    await editor.screenshot(`grid-${theme}`);
    expect(await grid.frame.evaluate(leastContrast), theme).toBeGreaterThan(4.5);
  }
});

test("at half of a laptop's width, the controls and several items are in view", async () => {
  const { page } = editor;
  const wide = page.viewportSize()!;
  const grid = await openGrid(editor, 'flats.pricing');
  await grid.button('Solve').click();
  await grid.frame.locator('.winner').first().waitFor();
  await editor.webview('.toolbar');
  await grid.cell(3, 1).click();
  await editor.run('Close Editors in Other Groups');
  await editor.run('Close Other Editors in Group');
  await editor.run('Toggle Primary Side Bar Visibility');
  await page.setViewportSize({ width: 1200, height: 510 });
  await grid.cell(3, 2).click();
  await editor.screenshot('grid-flats');
  await page.setViewportSize({ width: 640, height: 720 });
  await expect.poll(() => grid.frame.evaluate(() => innerWidth)).toBeLessThan(640);
  for (const theme of ['light', 'high-contrast', 'dark'] as const) {
    await editor.setTheme(theme);
    await grid.frame.locator(`body[data-vscode-theme-kind='vscode-${theme}']`).waitFor();
    await editor.screenshot(`grid-narrow-${theme}`);
  }
  const isWhole = (selector: string) =>
    grid.frame
      .locator(selector)
      .evaluateAll((all) =>
        all.map(
          (each) => each.getBoundingClientRect().right <= innerWidth && each.scrollWidth <= each.clientWidth,
        ),
      );
  expect(await isWhole('#cell-4-0, #cell-4-1, #cell-4-2, #cell-5-2')).toEqual([true, true, true, true]);
  expect(await isWhole('header button, header select')).not.toContain(false);
  expect((await grid.frame.locator('header').boundingBox())!.height).toBeLessThan(80);
  await grid.button('More fields').click();
  await grid.expectCell(0, 2, 'Demand');
  await editor.screenshot('grid-narrow-all-fields');
  await page.setViewportSize(wide);
});

test('an untitled market goes to the grid and back', async () => {
  await editor.run('Close All Editors');
  await editor.run('New Market');
  await editor.setText(FLATS);
  await editor.page.getByRole('button', { name: /^Open as Grid/ }).click();
  const grid = await findGrid(editor, 'untitled');
  await grid.cell(4, 2).click();
  await grid.type('222{Enter}');
  await editor.page.getByRole('button', { name: /^Open as Text/ }).click();
  await expect.poll(() => editor.visibleText()).toBe(FLATS.replace('200', '222'));
});

/** The least contrast ratio between a cell's text and its background, as WCAG defines it. Runs in the page. */
function leastContrast() {
  const pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  const paper = getComputedStyle(document.body).getPropertyValue('--vscode-editor-background');
  const luminance = (...layers: string[]) => {
    for (const colour of [paper, ...layers]) {
      pen.fillStyle = colour;
      pen.fillRect(0, 0, 1, 1);
    }
    const channels = [...pen.getImageData(0, 0, 1, 1).data].map((byte) => byte / 255);
    const [red, green, blue] = channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const ratios = [...document.querySelectorAll('.slick-cell:not(:empty)')].map((cell) => {
    const { color, backgroundColor } = getComputedStyle(cell);
    const ratio = luminance(backgroundColor, color) / luminance(backgroundColor);
    return Math.max(ratio, 1 / ratio);
  });
  return Math.min(...ratios);
}
