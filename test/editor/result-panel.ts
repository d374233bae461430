import { readFileSync } from 'node:fs';
import type { Frame } from 'playwright-core';
import { expect } from 'vitest';
import type { Editor } from './harness/editor';

export const reference = (name: string) =>
  readFileSync(new URL(`../fixtures/reference/${name}.pricing`, import.meta.url), 'utf8');

/** The paper's method needs hours for this market. */
export const SLOW_FOR_THE_PAPER = reference('k30-10-500-30');

/** Small enough to check by hand: X goes to B at 2 and Y to A at 4, with a regret of 5. */
export const TWO_BY_TWO = 'item X\nitem Y\nbuyer A { X: 2, Y: 4..6 }\nbuyer B { X: 7..9, Y: 6..9 }\n';

/** What a reader sees in a result panel. */
export class ResultPanel {
  constructor(readonly frame: Frame) {}

  /** Waits for the panel that shows a finished result with this heading. */
  static async titled(editor: Editor, title: string) {
    return new ResultPanel(await editor.webview(`#report[aria-busy=false] h1:text-is("${title}")`));
  }

  /** Opens a file and solves it. */
  static async solved(editor: Editor, file: string, title = file) {
    await editor.open(file);
    await editor.run('Solve Robust Pricing');
    return ResultPanel.titled(editor, title);
  }

  button(name: string) {
    return this.frame.getByRole('button', { name, exact: true });
  }

  price(item: string) {
    return this.frame.getByRole('textbox', { name: `Price of ${item}`, exact: true });
  }

  curve(item: string) {
    return this.frame.getByRole('slider', { name: `Price of ${item} on its curve` });
  }

  /** Opens one of the folds at the end, and returns it. */
  async unfold(heading: string) {
    const fold = this.frame.locator('details', { has: this.frame.getByRole('heading', { name: heading }) });
    if ((await fold.getAttribute('open')) === null) await fold.locator('summary').click();
    return fold;
  }

  async chooseMethod(method: string) {
    await (await this.unfold('How this was worked out')).getByLabel('Method').selectOption(method);
  }

  text(selector: string) {
    return this.frame.locator(selector).first().innerText();
  }

  /** The headline figures, by label. */
  async figures() {
    const entries = await this.frame
      .locator('#figures .figure')
      .evaluateAll((all) => all.map(({ children }) => [children[0].textContent, children[1].textContent]));
    return Object.fromEntries(entries);
  }

  rows(table: string) {
    return this.frame
      .getByRole('table', { name: table, exact: true })
      .locator('tbody tr, tfoot tr')
      .evaluateAll((rows) =>
        rows.map((row) =>
          [...row.children].map((cell) => cell.querySelector('input')?.value ?? cell.textContent.trim()),
        ),
      );
  }

  async expectFigures(figures: Record<string, unknown>) {
    await expect.poll(() => this.figures()).toMatchObject(figures);
  }

  async expectVerdict(label: string) {
    await expect.poll(() => this.text('header .badge')).toBe(label);
  }
}

export const tab = (editor: Editor, label: string) => editor.page.locator('.tab', { hasText: label });
