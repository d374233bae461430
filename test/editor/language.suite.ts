import { execFileSync } from 'node:child_process';
import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { useEditor } from './harness/editor';

const FLATS = `# Two flats by the river.
market "Riverside flats"
currency EUR

item Loft price 300
item "Garden flat"

buyer Ada {
  Loft: 310..340
}
buyer Ben { Loft: 280..300, "Garden flat": 250..290 }
`;

const editor = useEditor({ files: { 'flats.pricing': FLATS } });

const text = () => editor.visibleText();
const errors = () => editor.textEditor.locator('.squiggly-error').count();
const press = (key: string) => editor.page.keyboard.press(key);

async function moveTo(line: number, column: number) {
  await press('Control+G');
  await editor.page.keyboard.type(`${line}:${column}`);
  await editor.page
    .locator('.quick-input-list', { hasText: new RegExp(`line ${line}\\D+${column}`) })
    .waitFor();
  await press('Enter');
  await editor.textEditor.locator(':focus').waitFor({ state: 'attached' });
}

/** The editor drops a request for a pop-up if anything changes meanwhile, so this asks again, as a user would. */
async function summon(popUp: Locator, ask: () => Promise<void>) {
  const attempt = async () => {
    await press('Escape');
    await ask();
    await popUp.first().waitFor({ timeout: 5000 });
    return true;
  };
  await expect.poll(attempt).toBe(true);
}

/** The language servers among the descendants of this test's own editor. */
function serverIds() {
  const processes = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => /(\d+) +(\d+) +(.*)/.exec(line)!)
    .map(([, id, parent, command]) => ({ id: Number(id), parent: Number(parent), command }));
  const below = (ancestor: number): typeof processes =>
    processes.filter(({ parent }) => parent === ancestor).flatMap((child) => [child, ...below(child.id)]);
  return below(editor.server.pid!)
    .filter(({ command }) => /robust-pricing.*dist.server\.js/.test(command))
    .map(({ id }) => id);
}

/** Types a mistake and takes it back, and sees the server follow both. */
async function expectServerAtWork() {
  await editor.setText('item Loft stock 0');
  await expect.poll(errors).toBe(1);
  await editor.setText('item Loft stock 2');
  await expect.poll(errors).toBe(0);
}

test('completes an item that the buyer has not valued, and mends its value with a quick fix', async () => {
  await editor.open('flats.pricing');
  await editor.page.locator('.codelens-decoration', { hasText: 'Solve' }).waitFor();
  await moveTo(9, 17);
  await press('Enter');
  const offers = editor.page.locator('.suggest-widget .monaco-list-row .label-name');
  await summon(offers, () => press('Control+Space'));
  await expect.poll(() => offers.allTextContents()).toContain('Garden flat');
  expect(await offers.allTextContents()).not.toContain('Loft');
  await editor.screenshot('language-completion');
  await press('Enter');
  await editor.page.keyboard.type('10-20');
  await expect.poll(errors).toBe(1);

  const fix = editor.page.locator('.action-widget', { hasText: 'Change to 10..20' });
  await summon(fix, () => editor.run('Quick Fix...'));
  await editor.screenshot('language-quick-fix');
  await press('Enter');
  await expect.poll(text).toContain('  Loft: 310..340\n  "Garden flat": 10..20\n}');
  await expect.poll(errors).toBe(0);
});

test("shows an item's bidders on hover, and warns when they overlap", async () => {
  await editor.setText(FLATS.replace('280..300, "Garden flat": 250..290', '300..330'));
  await expect.poll(() => editor.textEditor.locator('.squiggly-warning').count()).toBe(2);
  await moveTo(5, 7);
  // A pointer that rests on the text would close the hover.
  await editor.page.mouse.move(0, 0);
  const hover = editor.page.locator('.monaco-hover', { hasText: 'Top bidders' });
  await summon(hover, () => press('ControlOrMeta+K').then(() => press('ControlOrMeta+I')));
  await expect
    .poll(() => hover.locator('td').allTextContents())
    .toEqual(['Ada', '310 to 340', 'Ben', '300 to 330']);
  expect(await hover.textContent()).toContain('No robust plan can sell "Loft"');
  await editor.screenshot('language-hover');
  await press('Escape');
});

test('a name that looks like an address stays text in a hover', async () => {
  const names = ['www.example.com', 'ada@example.com', 'https://example.com'];
  await editor.setText(
    `item Loft\n${names.map((name, at) => `buyer "${name}" { Loft: ${9 - at} }`).join('\n')}`,
  );
  await moveTo(1, 7);
  await editor.page.mouse.move(0, 0);
  const hover = editor.page.locator('.monaco-hover', { hasText: 'Top bidders' });
  await summon(hover, () => press('ControlOrMeta+K').then(() => press('ControlOrMeta+I')));
  await expect.poll(() => hover.locator('td:first-child').allTextContents()).toEqual(names);
  expect(await hover.locator('table a').count()).toBe(0);
  await press('Escape');
});

test('renames an item everywhere, with quotes', async () => {
  await editor.setText(FLATS);
  await moveTo(9, 4);
  await press('F2');
  const input = editor.page.locator('.rename-box input');
  await input.fill('Top floor');
  await input.press('Enter');
  await expect.poll(text).toBe(FLATS.replaceAll('Loft', '"Top floor"'));
  for (const theme of ['high-contrast', 'light', 'dark'] as const) {
    await editor.setTheme(theme);
    await editor.screenshot(`language-${theme}`);
  }
});

test('offers a snippet where a declaration may start', async () => {
  await editor.setText('item Loft\nbuy');
  const snippet = editor.page.locator('.suggest-widget .monaco-list-row', { hasText: 'buyer with values' });
  await summon(snippet, () => press('Control+Space'));
  await snippet.first().click();
  await editor.page.keyboard.type('Ada');
  await expect.poll(text).toBe('item Loft\nbuyer Ada {\n  \n}');
  await press('Escape');
});

test('formats the document and keeps its comments', async () => {
  await editor.setText('ITEM   Loft # top\nbuyer Ada{Loft:[1,2]}');
  await expect.poll(text).toContain('ITEM');
  await editor.run('Format Document');
  await expect.poll(text).toBe('item Loft # top\nbuyer Ada { Loft: 1..2 }\n');
});

test('serves an untitled document, and solves it from the lens', async () => {
  await editor.run('New Untitled Text File');
  await editor.run('Change Language Mode');
  await editor.page.keyboard.type('pricing');
  await editor.pick(/^Pricing/);
  await expectServerAtWork();
  await editor.setText('item Penthouse\nbuyer Ada { Penthouse: 777 }');
  await editor.textEditor.locator('.codelens-decoration a', { hasText: 'Solve' }).click();
  await editor.webview('text=777');
  await editor.run('Close Editors in Other Groups');
  await editor.open('flats.pricing');
});

test('restarts a server that is killed, and offers to when it keeps dying', async () => {
  const message = editor.notification('language server keeps stopping');
  for (let deaths = 1; deaths <= 5; deaths++) {
    await expectServerAtWork();
    expect(await message.count()).toBe(0);
    const ids = serverIds();
    expect(ids).toHaveLength(1);
    process.kill(ids[0], 'SIGKILL');
  }
  await message.waitFor();
  await editor.screenshot('language-server-stopped');
  expect(await text()).toBe('item Loft stock 2');
  await message.getByRole('button', { name: 'Restart' }).click();
  await expectServerAtWork();
  expect(serverIds()).toHaveLength(1);
});
