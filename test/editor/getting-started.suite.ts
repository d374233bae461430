import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedText, surveyText } from '../../core/language/generated-text';
import { useEditor } from './harness/editor';

const editor = useEditor();
const hinted = async () => (await editor.visibleText(marketEditor())).match(/^item.*→.*/gm) ?? [];
const marketEditor = () => editor.page.locator('.editor-instance > .monaco-editor').first();

test("the extension's page shows a market in colour, and has no broken picture or dead link", async () => {
  await editor.run('Show Extensions');
  await editor.page.locator('.extension-list-item', { hasText: 'Robust Pricing' }).click();
  const page = await editor.webview('text=Ways of selling');
  const colours = await page.locator('pre span').evaluateAll((all) => all.map((span) => span.className));
  expect(new Set(colours).size).toBeGreaterThan(2);
  expect(await page.locator('img:not([src^="https:"])').count()).toBe(0);
  expect(await page.locator('a:not([href^="https:"], [href^="#"])').count()).toBe(0);
  await editor.screenshot('extension-page');
  await editor.run('Close All Editors');
  await editor.run('Show Explorer');
});

test('each step of the walkthrough has a picture and a button, which lead from an example to its report', async () => {
  const step = async (title: string) => {
    await editor.page.locator('.getting-started-step', { hasText: title }).locator('.step-title').click();
    return editor.page.locator('.getting-started-step.expanded .monaco-button');
  };
  await editor.run('Open Walkthrough...');
  await editor.pick('Get Started with Robust Pricing');
  // The editor leaves the pictures out once a market opens beside them.
  for (const [title, pictured] of [
    ['bring in a spreadsheet', 'Studio'],
    ['Solve it', 'These prices guarantee'],
    ['Edit it as a grid', 'Freelancers'],
    ['Choose how you sell', 'Indexed'],
    ['Take the prices', 'Price list'],
    ['Describe a market', 'What each might pay'],
  ]) {
    const button = await step(title);
    await editor.webview(`svg:has-text("${pictured}")`);
    await editor.screenshot(`walkthrough-${title.replaceAll(' ', '-')}`);
    expect(await button.count()).toBe(1);
  }
  await (await step('Describe a market')).click();
  await editor.pick('Subscription tiers');
  await expect.poll(() => editor.visibleText()).toContain('market "Subscription tiers"');
  await (await step('Solve it')).click();
  await editor.webview('h1:text-is("Subscription tiers")');
  await (await step('Take the prices')).click();
  await editor.webview('main > header h1:text-is("Subscription tiers")');
  await (await step('Edit it as a grid')).click();
  await editor.webview('.slick-cell');
  // Nothing has covered the walkthrough or the market.
  expect(await editor.page.locator('.tab.active .label-name').allInnerTexts()).toEqual([
    expect.stringMatching(/^Walkthrough|^Welcome/),
    expect.stringMatching(/^subscription-tiers/),
    expect.stringMatching(/^Report: subscription-tiers/),
  ]);
  await editor.tidy();
});

test('Open Example offers every example', async () => {
  await editor.run('Open Example...');
  const titles = readdirSync('examples')
    .filter((file) => file.endsWith('.pricing'))
    .map((file) => /^market "(.*)"/m.exec(readFileSync(`examples/${file}`, 'utf8'))![1]);
  const offered = editor.page.locator('.quick-input-list .monaco-list-row .label-name:visible');
  await expect
    .poll(async () => (await offered.allInnerTexts()).sort())
    .toEqual([...titles, 'Kettle survey'].sort());
  await editor.page.keyboard.press('Escape');
});

test('New File offers a market that solves, and its prices stand in the text until it changes', async () => {
  await editor.run('New File...');
  await editor.pick('Pricing Market');
  await expect.poll(() => editor.visibleText()).toContain('market "My market"');
  await editor.run('Solve Robust Pricing');
  const hints = [
    expect.stringMatching(/Loft\s+→ 310 EUR to Ada/),
    expect.stringMatching(/Studio\s+→ 190 EUR to Ben/),
  ];
  await expect.poll(hinted).toEqual(hints);
  await editor.screenshot('inlay-hints');

  editor.setSettings({ 'robustPricing.inlayHints': false });
  await expect.poll(hinted).toEqual([]);
  editor.setSettings({ 'robustPricing.inlayHints': true });
  await expect.poll(hinted).toEqual(hints);

  await marketEditor().click();
  await editor.page.keyboard.press('ControlOrMeta+End');
  await editor.page.keyboard.insertText('item Shed');
  await expect.poll(hinted).toEqual([]);
});

test('the menu above a market offers the exports', async () => {
  await editor.page.locator('.editor-group-container.active .editor-actions .codicon-toolbar-more').click();
  await editor.page.getByRole('menuitem', { name: 'Export', exact: true }).hover();
  await editor.page.getByRole('menuitem', { name: 'Export Price List (CSV)...' }).waitFor();
  await editor.screenshot('title-menu');
  await editor.page.keyboard.press('Escape');
  await editor.page.keyboard.press('Escape');
  await expect.poll(() => editor.page.getByRole('menu').count()).toBe(0);
});

test('Generate refuses a size past the limits, then opens the seeded market', async () => {
  await editor.run('Generate Random Market...');
  await editor.pick('Values from 100 to 1,000');
  await editor.answer('Size', '6000');
  await editor.page.locator('.quick-input-message', { hasText: 'The limits are 5,000 buyers' }).waitFor();
  await editor.answer('2/3', '3 x 2');
  await editor.answer('Seed', '7');
  const expected = generatedText({ buyers: 3, items: 2, min: 100, max: 1000, width: 50, seed: 7 });
  await expect.poll(() => editor.visibleText()).toBe(expected);
});

test('Generate also draws a survey', async () => {
  await editor.run('Generate Random Market...');
  await editor.pick('Survey');
  await editor.answer('respondents x products', '3 x 2');
  await editor.answer('Seed', '7');
  await expect.poll(() => editor.visibleText()).toBe(surveyText({ buyers: 3, items: 2, seed: 7 }));
});
