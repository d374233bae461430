import { expect, test } from 'vitest';
import { openGrid } from './grid-view';
import { useEditor } from './harness/editor';

const PLAIN = `item Basic
item Pro
buyer Students { Basic: 12..18, Pro: 15..25 }
`;
const TIERS = `market "Subscriptions"
goal regret
step 1 ending 0.99

item Basic stock unlimited cost 4 min 10 max 40 price 14.99
item Pro stock unlimited cost 9 price 20 # the flagship
competitor "Brand X" price 45
rule Pro >= Basic + 10

buyer Students count 1200 { Basic: 12..18, Pro: 15..25, "Brand X": 30..50 }
buyer Firms count 300 { Basic: 20..30, Pro: 45..60, "Brand X": 50..65 }
`;
const SURVEY =
  'item A stock unlimited\nitem B stock unlimited\n' +
  Array.from({ length: 100_000 }, (_, row) => `buyer R${row} { A: ${row % 50}..60, B: ${row % 70} }\n`).join(
    '',
  );

const editor = useEditor({
  files: {
    'plain.pricing': PLAIN,
    'survey.pricing': SURVEY,
    'counted.pricing': 'item Seat stock 2\nbuyer Fans count 3 { Seat: 5 }\n',
    ...Object.fromEntries(['text', 'looks', 'rules', 'solved'].map((name) => [`${name}.pricing`, TIERS])),
  },
});
test("the text shows warnings on today's prices, and a rename reaches the rules", async () => {
  await editor.open('text.pricing');
  await expect.poll(() => editor.textEditor.locator('.squiggly-warning').count()).toBe(2);
  await editor.screenshot('product-line-text');
  const { keyboard } = editor.page;
  await keyboard.press('Control+G');
  await keyboard.type('8:7\n');
  await keyboard.press('F2');
  await editor.page.locator('.rename-box input:focus').waitFor();
  await keyboard.type('Pro Max\n');
  await expect.poll(() => editor.visibleText()).toContain('rule "Pro Max" >= Basic + 10');
  await keyboard.press('ControlOrMeta+S');
  await expect.poll(() => editor.read('text.pricing')).toBe(TIERS.replaceAll('Pro', '"Pro Max"'));
});

test('a plain market becomes a product line, from the keyboard alone', async () => {
  const grid = await openGrid(editor, 'plain.pricing');
  await grid.frame.locator('.cell-input input:focus').waitFor();
  await grid.expectCell(2, 0, 'Price');
  expect(await grid.frame.getByLabel('Price step').isVisible()).toBe(false);
  const tabTo = async (name: string, key = '{Shift+Tab}') => {
    const control = grid.button(name).or(grid.frame.getByLabel(name, { exact: true }));
    for (let presses = 0; presses < 20; presses++) {
      if (await control.evaluate((each) => each === document.activeElement)) return;
      await grid.type(key);
    }
    throw new Error(`The keyboard does not reach ${name}.`);
  };

  await grid.type('{Escape}');
  await tabTo('More fields');
  await grid.type('{Enter}');
  await grid.expectCell(2, 0, 'Cost');
  expect(await grid.draft.getAttribute('aria-label')).toBe('Students, Basic');
  await tabTo('Price step', '{Tab}');
  await grid.type('1{Tab}0.99{Enter}');
  await tabTo('New rule', '{Tab}');
  await grid.type('pro>=basic+10{Enter}{Tab}');
  await grid.frame.locator('.cell-input input:focus').waitFor();
  await grid.type(
    '{Ctrl+Home}{ArrowDown}{ArrowRight}{ArrowRight}{ArrowRight}{ArrowRight}unlimited{Tab}Unlimited{Enter}',
  );
  await grid.type('4{Enter}10{Enter}40{Enter}{ArrowDown}{ArrowDown}{Home}{Tab}1200{Enter}{Escape}');
  await tabTo('Add competitor');
  await grid.type('{Enter}Brand X{Enter}');
  await grid.expectText('.notice', /competitor needs the price/);
  await editor.screenshot('grid-all-fields');
  await grid.type('{ArrowUp}3');
  await grid.expectText('.complaint', /only a price/);
  await grid.type('{ArrowDown}45{Enter}{ArrowDown}30..50{Enter}{Escape}');
  await tabTo('Price step');
  await grid.type('{Shift+Tab}{Shift+Tab}{End}');
  await grid.expectSaved(`goal regret
step 1 ending 0.99

item Basic stock unlimited cost 4 min 10 max 40
item Pro stock unlimited
competitor "Brand X" price 45

rule Pro >= Basic + 10
buyer Students count 1200 { Basic: 12..18, Pro: 15..25, "Brand X": 30..50 }
`);
});

test('the grid shows the fields in use, and its warnings, in every theme', async () => {
  const grid = await openGrid(editor, 'looks.pricing');
  await grid.expectCell(1, 4, 'competitor');
  await grid.expectCell(7, 1, '1,200');
  await grid.frame.locator('#cell-5-3.warning').waitFor();
  await grid.frame.locator('.rules [data-severity=warning]').focus();
  await grid.expectText('.note', /Today's prices break this rule/);
  for (const theme of ['light', 'high-contrast', 'dark'] as const) {
    await editor.setTheme(theme);
    await editor.screenshot(`grid-product-line-${theme}`);
  }
  const wide = editor.page.viewportSize()!;
  await editor.page.setViewportSize({ ...wide, width: 940 });
  await grid.button('Delete item').waitFor({ state: 'hidden' });
  await editor.screenshot('grid-product-line-narrow');
  await editor.page.setViewportSize(wide);
});

test('a refused rule is kept, and rules follow their items', async () => {
  const grid = await openGrid(editor, 'rules.pricing');
  const spare = grid.frame.getByLabel('New rule');
  await spare.click();
  await grid.type('Pro <= Basic + 5{Enter}');
  await grid.expectText('.complaint', /Pro >= Basic \+ 10 and Pro <= Basic \+ 5 contradict/);
  expect(await spare.inputValue()).toBe('Pro <= Basic + 5');
  await grid.type('0{Enter}');
  await grid.button('Delete rule 1').click();
  await grid.cell(0, 3).click();
  await grid.type('Top tier{Enter}');
  await expect
    .poll(() => grid.frame.getByLabel('Rule 1', { exact: true }).inputValue())
    .toBe('"Top tier" <= Basic + 50');

  await grid.cell(0, 2).click();
  await grid.type('{Delete}');
  await grid.expectText('.note', /Deleted 1 item \(Basic\) and 1 rule/);
  await grid.expectCell(3, 0, 'Price');
  await grid.expectSaved(
    TIERS.replace(/^(?:item Basic|rule).*\n|Basic: \S+ /gm, '').replaceAll('Pro', '"Top tier"'),
  );
});

test("solved prices fill the grid and are written, but not the competitor's", async () => {
  const grid = await openGrid(editor, 'solved.pricing');
  await grid.button('Solve').click();
  await grid.expectText('.summary', /optimal/);
  const prices = await Promise.all([2, 3].map((column) => grid.cell(6, column).textContent()));
  expect(prices).toEqual([expect.stringMatching(/^\d+\.99$/), expect.stringMatching(/^\d+\.99$/)]);
  await grid.expectCell(6, 4, '');
  await editor.screenshot('grid-product-line-solved');
  await grid.cell(7, 0).click();
  await editor.run('Write Prices into the Market');
  await grid.expectCell(5, 3, prices[1]!);
  await grid.cell(7, 0).click();
  await grid.expectSaved(
    TIERS.replace('price 14.99', `price ${prices[0]}`).replace('price 20 ', `price ${prices[1]} `),
  );
});

test('a hint and a tick say how many people of a buyer get the item', async () => {
  const grid = await openGrid(editor, 'counted.pricing');
  await grid.button('Solve').click();
  await expect.poll(() => grid.cell(4, 2).getAttribute('title')).toBe('2 of Fans get Seat at 5.');
  await grid.cell(4, 0).click();
  await editor.run('Open as Text');
  await expect.poll(() => editor.visibleText()).toContain('5 to 2 of Fans');
});

test('a survey of 100,000 buyers is edited at its end', async () => {
  const grid = await openGrid(editor, 'survey.pricing');
  await grid.cell(4, 1).click();
  await grid.type('{Ctrl+End}7{Enter}');
  await grid.expectCell(100_003, 2, '7');
  await grid.type('{Ctrl+S}');
  await expect
    .poll(() => editor.read('survey.pricing').slice(-35))
    .toContain('buyer R99999 { A: 49..60, B: 7 }');
});
