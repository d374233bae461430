import { expect, test } from 'vitest';
import { FLATS, openGrid } from './grid-view';
import { useEditor } from './harness/editor';

const CRLF = FLATS.replaceAll('\n', '\r\n');
const names = [
  'typing',
  'fast',
  'refused',
  'undo',
  'saving',
  'lines',
  'copy',
  'block',
  'settings',
  'list',
  'keys',
  'widths',
];
const editor = useEditor({
  files: {
    ...Object.fromEntries(names.map((name) => [`${name}.pricing`, FLATS])),
    'windows.pricing': CRLF,
    'empty.pricing': '',
    'indexed.pricing': `model indexed\n${FLATS}`,
    'pounds.pricing': `currency GBP\n${FLATS}`,
  },
});
test('typing, F2 and Delete change just their cells, from the keyboard alone', async () => {
  const grid = await openGrid(editor, 'typing.pricing');
  await grid.frame.locator('.cell-input input:focus').waitFor();
  await grid.type('300..350{Tab}{Delete}{Enter}90{ArrowRight}{F2}{Backspace}5{Enter}');
  await grid.type('{Ctrl+Home}{ArrowDown}{End}2{Enter}275{Enter}');
  await grid.type('{Escape}');
  await grid.button('More fields').press('Enter');
  await grid.draft.focus();
  await grid.type('{ArrowDown}{Home}{Tab}{Tab}2{Enter}');
  await grid.expectSaved(`# Asking prices for the spring
item Loft
item Studio stock 2 price 275 # the small one

buyer Ada demand 2 {
  Loft: 300..350 # keen
}
buyer Ben { Loft: 90, Studio: 250..265 }
`);
  expect(await grid.draft.getAttribute('aria-label')).toBe('Ben');
  await grid.type('{Escape}{Shift+Tab}');
  await grid.frame.locator('header :focus').waitFor();
});

test('fast successive edits all arrive, also in rows that do not exist yet', async () => {
  const grid = await openGrid(editor, 'fast.pricing');
  await grid.cell(6, 0).click();
  const rows = Array.from({ length: 8 }, (_, row) => row + 1);
  await grid.type(rows.map((row) => `N${row}{Tab}${row}{Tab}${row}..9{Enter}`).join(''));
  await grid.expectSaved(
    FLATS + rows.map((row) => `buyer N${row} { Loft: ${row}, Studio: ${row}..9 }\n`).join(''),
  );
});

test('a value that could be misread is refused, and its draft is kept', async () => {
  const grid = await openGrid(editor, 'refused.pricing');
  await grid.cell(4, 2).click();
  await grid.type('3,256{Enter}');
  await grid.expectText('.fault', /Write 3256 or 3.256/);
  await grid.cell(5, 1).click();
  expect(await grid.draft.inputValue()).toBe('3,256');
  await editor.screenshot('grid-refused');
  await grid.type('{Backspace}{Backspace}{Backspace}{Backspace}2,56{Enter}');
  await grid.expectSaved(FLATS.replace('200', '32.56'));
});

test('a draft that the market as a whole refuses comes back with the cause', async () => {
  const grid = await openGrid(editor, 'indexed.pricing');
  await grid.cell(1, 1).click();
  await grid.type('3{Enter}');
  await grid.expectText('.fault', /indexed model needs a stock of 1/);
  expect(await grid.draft.inputValue()).toBe('3');
  await grid.type('{Escape}');
  await grid.expectCell(1, 1, '1');
  expect(await editor.page.locator('.tab.dirty').count()).toBe(0);
});

test('undo acts on the draft while typing, and else on the document, one action at a time', async () => {
  const grid = await openGrid(editor, 'undo.pricing');
  await grid.cell(4, 1).click();
  await grid.type('1{Enter}2{Tab}{F2}99{Ctrl+Z}');
  expect(await grid.draft.inputValue()).toMatch(/^250–2609?$/);
  await grid.type('{Escape}');
  await grid.expectCell(5, 1, '2');
  await grid.type('7{Enter}{Ctrl+Z}{Ctrl+Z}');
  await grid.expectSaved(FLATS.replace('310..340', '1'));
  await grid.type('{Ctrl+Y}');
  await grid.expectSaved(FLATS.replace('310..340', '1').replace('{ Studio', '{ Loft: 2, Studio'));
});

test('saving enters the cell being edited, even in a document without changes', async () => {
  const grid = await openGrid(editor, 'saving.pricing');
  await grid.cell(4, 2).click();
  await grid.type('123');
  await grid.expectSaved(FLATS.replace('200', '123'));
  await grid.type('456');
  await editor.run('Save');
  await expect.poll(() => editor.read('saving.pricing')).toBe(FLATS.replace('200', '456'));
});

test('buyers and items are added, renamed and deleted', async () => {
  const grid = await openGrid(editor, 'lines.pricing');
  await grid.frame.getByText('+ Add item').click();
  await grid.type('<img src=x>{Enter}');
  await grid.expectCell(0, 3, '<img src=x>');
  await grid.cell(0, 2).dblclick();
  await grid.type(' flat{Enter}');
  await grid.cell(5, 0).click();
  await grid.type('ada{Enter}');
  await grid.expectText('.fault', /already a buyer named "Ada"/);
  await grid.type('{Escape}{Delete}');
  await grid.expectText('.note', /Deleted 1 buyer \(Ben\)/);
  await grid.chooseFromMenu(4, 1, 'Delete Selected Items');
  await grid.expectCell(0, 1, 'Studio flat');
  await grid.expectSaved(`# Asking prices for the spring
item "Studio flat" # the small one
item "<img src=x>"

buyer Ada {
  # keen
  "Studio flat": 200
}
`);
});

test('a range is selected, copied, cut and filled', async () => {
  const grid = await openGrid(editor, 'copy.pricing');
  const clipboard = () => editor.page.evaluate(() => navigator.clipboard.readText());
  const copied = async () => (await clipboard()).replaceAll('\r', '');
  await grid.cell(5, 2).click();
  // The desktop editor turns the keys into this command.
  await grid.frame.evaluate(() => document.execCommand('copy'));
  await expect.poll(copied).toBe('250..260\n');
  await grid.cell(4, 1).click();
  await grid.type('{Shift+ArrowRight}{Shift+ArrowDown}{Ctrl+C}');
  await expect.poll(copied).toBe('310..340\t200\n\t250..260\n');
  await grid.cell(4, 2).dragTo(grid.cell(5, 2));
  await grid.type('{Ctrl+X}');
  await expect.poll(copied).toBe('200\n250..260\n');
  await grid.expectCell(5, 2, '');
  await grid.paste('5');
  await grid.expectSaved(FLATS.replace('200', '5').replace('{ Studio: 250..260 }', '{\n  Studio: 5\n}'));
});

test('a pasted block grows the grid in one undo step, or is refused whole', async () => {
  const grid = await openGrid(editor, 'block.pricing');
  await grid.cell(5, 2).click();
  await grid.paste('1\t2\r\n3\t1,200\r\n');
  await grid.expectText('.complaint', /Nothing was pasted. Row 2, column 2 .*"1,200"/);
  await editor.screenshot('grid-paste-refused');
  await grid.paste('1\t2\r\n3\t4..5\r\n');
  await grid.expectText('.note', /Added 1 buyer \(Buyer 3\) and 1 item \(Item 3\)/);
  await grid.expectCell(6, 3, '4–5');
  await grid.type('{Ctrl+Z}');
  await grid.expectCell(5, 2, '250–260');
  await grid.expectSaved(FLATS);
});

test('an empty market is filled by pasting a table with its names', async () => {
  const grid = await openGrid(editor, 'empty.pricing');
  await editor.screenshot('grid-empty');
  await grid.cell(0, 0).click();
  await grid.paste('\tLoft\t"Flat,\ntop floor"\r\nAda\t1..2\t3\r\nBen\t\t4\r\n');
  await grid.expectSaved(`item Loft
item "Flat, top floor"
buyer Ada { Loft: 1..2, "Flat, top floor": 3 }
buyer Ben { "Flat, top floor": 4 }
`);
});

test('Windows line ends stay', async () => {
  const grid = await openGrid(editor, 'windows.pricing');
  await grid.cell(6, 0).click();
  await grid.type('Cy{Enter}');
  await grid.expectSaved(`${CRLF}buyer Cy {}\r\n`);
});

test('the title, the model and the scenarios are edited above the grid', async () => {
  const grid = await openGrid(editor, 'settings.pricing');
  await grid.button('Add scenario').click();
  await grid.expectText('.complaint', /intervals or scenarios, not both/);
  await grid.cell(4, 1).click();
  await grid.type('5{Tab}{ArrowDown}6{Enter}');
  await grid.frame.getByLabel('Model').selectOption('open');
  for (const name of ['Boom', 'Flat', 'Bust']) {
    await grid.button('Add scenario').click();
    await grid.type(`${name}{Enter}`);
  }
  await grid.cell(4, 1).click();
  await grid.type('3 | 2 | 1{Enter}');
  await editor.screenshot('grid-scenarios');
  await grid.button('Delete scenario 2 and its values').click();
  await grid.frame.getByLabel('Title').click();
  await grid.type('Spring');
  await grid.expectSaved(
    FLATS.replace('item', 'market "Spring"\nmodel open\nscenarios Boom, Bust\n\nitem')
      .replace('310..340', '3 | 1')
      .replace('250..260', '6'),
  );
});

test('amounts are taken as a spreadsheet writes them, and shown as the panel does', async () => {
  const grid = await openGrid(editor, 'pounds.pricing');
  await grid.cell(4, 1).click();
  await grid.type('£4,200-£4,600{Tab}310-340{Enter}');
  await grid.expectCell(4, 1, '4,200–4,600');
  await grid.paste('5,000\t£1 to £2\r\n');
  await grid.expectCell(5, 2, '1–2');
  await grid.type('{ArrowUp}{F2}{Backspace}5{Enter}€7{Enter}');
  await grid.expectText('.fault', /"€7" is not in GBP/);
  await grid.type('{Escape}');
  await grid.expectSaved(
    `currency GBP\n${FLATS}`
      .replace('310..340', '4200..4605')
      .replace(': 200', ': 310..340')
      .replace('Studio: 250..260', 'Loft: 5000, Studio: 1..2'),
  );
});

test('lines pasted into "Add buyer" and "Add item" each make one', async () => {
  const grid = await openGrid(editor, 'list.pricing');
  await grid.frame.getByText('+ Add buyer').click();
  await grid.paste('Cy\r\nDee\r\nEve\r\n');
  await grid.expectText('.note', /Added 3 buyers/);
  await grid.cell(0, 3).click();
  await grid.paste('Shed\nBarn');
  await grid.expectText('.note', /Added 2 items/);
  await grid.expectSaved(
    `${FLATS.replace('one\n', 'one\nitem Shed\nitem Barn\n')}buyer Cy {}\nbuyer Dee {}\nbuyer Eve {}\n`,
  );
});

// Outside a Mac, a browser does nothing of its own for these keys, just as a webview on a Mac does not.
test('Cmd+A, Cmd+Z and Cmd+Shift+Z act on the text of an open cell or a field', async () => {
  const grid = await openGrid(editor, 'keys.pricing');
  const title = grid.frame.getByLabel('Title');
  await grid.cell(4, 2).click();
  await grid.type('{F2}{Meta+a}7');
  expect(await grid.draft.inputValue()).toBe('7');
  await grid.type('{Meta+z}');
  expect(await grid.draft.inputValue()).toBe('200');
  await grid.type('{Meta+Shift+z}{Enter}');
  await title.click();
  await grid.type('S{Meta+z}');
  expect(await title.inputValue()).toBe('');
  await grid.type('{Meta+Shift+z}');
  expect(await title.inputValue()).toBe('S');
  await grid.type('{Enter}{Meta+a}Autumn{Enter}');
  await grid.expectSaved(FLATS.replace('item', 'market "Autumn"\n\nitem').replace('200', '7'));
});

test('columns are resized by mouse and keyboard, and keep their widths through a rename', async () => {
  const grid = await openGrid(editor, 'widths.pricing');
  const { mouse } = editor.page;
  const heading = async (column: number) => (await grid.cell(0, column).boundingBox())!;
  const expectWidth = (column: number, width: number) =>
    expect.poll(async () => (await grid.cell(4, column).boundingBox())?.width).toBe(width);
  const [names, loft, studio] = [await heading(0), await heading(1), await heading(2)];
  const drag = async (column: number, by: number) => {
    const { x, y, width } = await heading(column);
    await mouse.move(x + width - 2, y + 10);
    await mouse.down();
    await mouse.move(x + width - 2 + by, y + 10, { steps: 3 });
    await mouse.up();
  };
  await drag(1, 60);
  await expectWidth(1, loft.width + 60);
  await drag(0, -30);
  await expectWidth(0, names.width - 30);
  expect(await grid.draft.getAttribute('aria-label')).toBe('Ada, Loft');

  await grid.cell(0, 2).click();
  await grid.type('{Alt+Shift+ArrowRight}{Alt+Shift+ArrowRight}{Alt+Shift+ArrowRight}{Alt+Shift+ArrowLeft}');
  await expectWidth(2, studio.width + 32);
  await grid.type('Flat{Enter}');
  await grid.expectSaved(FLATS.replaceAll('Studio', 'Flat'));
  await expectWidth(2, studio.width + 32);
  await grid.type('{Alt+Shift+ArrowUp}');
  await expectWidth(2, studio.width);
  await grid.cell(0, 1).dblclick({ position: { x: loft.width + 57, y: 10 } });
  await expectWidth(1, loft.width);
});
