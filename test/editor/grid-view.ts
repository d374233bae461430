import type { Frame } from 'playwright-core';
import { expect } from 'vitest';
import type { Editor } from './harness/editor';

export const FLATS = `# Asking prices for the spring
item Loft
item Studio # the small one

buyer Ada {
  Loft: 310..340 # keen
  Studio: 200
}
buyer Ben { Studio: 250..260 }
`;

/** Opens a file of the workspace, alone, as a grid. */
export async function openGrid(editor: Editor, name: string, command = 'Open as Grid') {
  await editor.run('Close All Editors');
  await editor.open(name);
  await editor.textEditor.waitFor();
  await editor.run(command);
  return findGrid(editor, name);
}

export async function findGrid(editor: Editor, name: string) {
  return new GridView(editor, await editor.webview('.slick-cell.current'), name);
}

/** What a user does in a grid. Rows and columns count from the frozen corner: the first value is at 4, 1. */
class GridView {
  constructor(
    private readonly editor: Editor,
    readonly frame: Frame,
    private readonly name: string,
  ) {}

  get draft() {
    return this.frame.locator('.cell-input input');
  }

  cell(row: number, column: number) {
    return this.frame.locator(`#cell-${row}-${column}`);
  }

  button(name: string) {
    return this.frame.getByRole('button', { name, exact: true });
  }

  /** Presses keys, and types whatever is not in braces: `310..340{Enter}`. */
  async type(keys: string) {
    const { keyboard } = this.editor.page;
    for (const [index, part] of keys.split(/[{}]/).entries()) {
      await (index % 2 ? keyboard.press(part.replace('Ctrl', 'ControlOrMeta')) : keyboard.type(part));
    }
  }

  async paste(text: string) {
    await this.editor.page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await this.type('{Ctrl+V}');
  }

  async chooseFromMenu(row: number, column: number, entry: string) {
    await this.cell(row, column).click({ button: 'right' });
    await this.editor.page.getByRole('menuitem', { name: entry }).hover();
    await this.type('{Enter}');
  }

  async expectCell(row: number, column: number, text: string) {
    await expect.poll(() => this.cell(row, column).textContent()).toBe(text);
  }

  async expectText(selector: string, text: RegExp) {
    await expect.poll(() => this.frame.locator(selector).textContent()).toMatch(text);
  }

  /** Saves at once, and waits for the file to hold `text`. */
  async expectSaved(text: string) {
    await this.type('{Ctrl+S}');
    await expect.poll(() => this.editor.read(this.name)).toBe(text);
    await expect.poll(() => this.editor.page.locator('.tab.dirty').count()).toBe(0);
  }
}
