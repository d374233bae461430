import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Frame, Locator } from 'playwright-core';
import { afterEach, beforeAll, expect, inject, vi } from 'vitest';
import { ROOT } from '../../../scripts/paths';
import { Session, type SessionOptions } from './session';

/** Each theme's name in the settings, and the class that it gives the workbench. */
const THEMES = {
  dark: ['Default Dark Modern', 'vs-dark'],
  light: ['Default Light Modern', 'vs'],
  'high-contrast': ['Default High Contrast', 'hc-black'],
  'high-contrast-light': ['Default High Contrast Light', 'hc-light'],
};

/** What a user does in the editor. */
export class Editor extends Session {
  /** Opens a file of the workspace in a tab of its own. */
  async open(name: string) {
    await this.chooseInPalette(join(this.folder, name), this.row(basename(name)));
    await this.page
      .locator('.editor-group-container.active .tab.active', { hasText: basename(name) })
      .waitFor();
  }

  /** Runs a command from the palette, by its title with or without the category. */
  async run(title: string) {
    const escaped = title.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
    const label = this.page.locator('.label-name', { hasText: new RegExp(`^([^:]+: )?${escaped}$`) });
    const row = this.page.locator('.quick-input-list .monaco-list-row', { has: label }).first();
    await this.chooseInPalette(`>${title}`, row);
  }

  /** Leaves no editor, panel or notification. Unsaved text is dropped. */
  async tidy() {
    const { page } = this;
    const [tabs, dialog] = [page.locator('.tab'), page.locator('.monaco-dialog-box')];
    const close = async () => {
      if (await dialog.isVisible())
        await dialog
          .getByRole('button', { name: /^(Don't Save|Cancel|OK)$/ })
          .first()
          .click();
      else if ((await tabs.count()) > 0) {
        await page.locator('.part.statusbar').focus();
        for (const key of ['Escape', 'ControlOrMeta+K', 'ControlOrMeta+W']) await page.keyboard.press(key);
      }
      expect(await tabs.count(), 'open tabs').toBe(0);
    };
    await vi.waitFor(close, { timeout: 60_000, interval: 100 });
    if ((await this.notification('').count()) > 0) await this.run('Clear All Notifications');
  }

  /** Starts the window afresh, and the extensions without their workers and sessions. */
  async reload() {
    await Promise.all([this.page.waitForEvent('load'), this.run('Reload Window')]);
    await this.page.locator('.explorer-folders-view').waitFor();
  }

  /** Chooses an entry of the open pick list. */
  async pick(label: string | RegExp) {
    await this.row(label).click();
  }

  /** Answers the input box or file dialog that shows `prompt`. */
  async answer(prompt: string | RegExp, text: string) {
    const widget = this.page.locator('.quick-input-widget', { hasText: prompt });
    const input = widget.locator('.quick-input-box input');
    await input.waitFor();
    // A file dialog writes its own path into the box when it has listed its folder.
    const accept = widget.getByRole('button', { name: /^(OK|Import|Export)$/ });
    if (await accept.isVisible()) await this.row('..').waitFor();
    await input.fill(text);
    await input.press('Enter');
  }

  /** The text editor of the active group. */
  get textEditor() {
    return this.page.locator('.editor-group-container.active .editor-instance > .monaco-editor');
  }

  /** The lines that a text editor shows, hints included. Long files are cut to what is on the screen. */
  async visibleText(textEditor = this.textEditor) {
    const lines = await textEditor
      .locator('.view-lines > .view-line')
      .evaluateAll((all) => all.map((line) => ({ top: parseFloat(line.style.top), text: line.textContent })));
    lines.sort((first, second) => first.top - second.top);
    return lines.map(({ text }) => text.replaceAll('\u00a0', ' ').replaceAll('\u200c', '')).join('\n');
  }

  /** Replaces all the text of the active text editor, by pasting. It stays unsaved, and must fit the screen. */
  async setText(text: string) {
    await this.textEditor.click();
    await this.page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.press('ControlOrMeta+V');
    // A paste takes a moment, in which it would swallow the next key.
    const bare = (shown: string) => shown.replace(/→[^#\n]*|\s/g, '');
    await expect.poll(async () => bare(await this.visibleText())).toBe(bare(text));
  }

  /** A file of the workspace, as it is on disk. */
  read(name: string) {
    return readFileSync(join(this.folder, name), 'utf8');
  }

  /** The notifications on show that contain `text`. */
  notification(text: string | RegExp) {
    return this.page.locator('.notification-list-item', { hasText: text });
  }

  /** Waits for a visible webview in which `selector` matches something, and returns its page. */
  async webview(selector: string) {
    let found: Frame | undefined;
    const look = async () => {
      for (const frame of this.page.frames()) {
        // A frame may be replaced while it is being looked at.
        if (await shows(frame, selector).catch(() => false)) found = frame;
      }
      return found !== undefined;
    };
    await expect.poll(look, { message: `a webview that shows ${selector}` }).toBe(true);
    return found!;
  }

  async setTheme(theme: keyof typeof THEMES) {
    const [name, className] = THEMES[theme];
    this.setSettings({ 'workbench.colorTheme': name });
    await this.page.locator(`.monaco-workbench.${className}`).waitFor();
  }

  /** Saves the window as `.cache/screenshots/<name>.png`. */
  async screenshot(name: string) {
    await this.page.screenshot({ path: join(ROOT, '.cache/screenshots', `${name}.png`) });
  }

  private row(label: string | RegExp) {
    return this.page.locator('.quick-input-list .monaco-list-row', { hasText: label }).first();
  }

  private async chooseInPalette(text: string, row: Locator) {
    const offer = async () => {
      // A webview that has the focus would take the key.
      const inWebview = await this.page.evaluate(() => document.activeElement?.tagName === 'IFRAME');
      if (inWebview) await this.page.locator('.part.statusbar').focus();
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(text, { timeout: 3000 });
      await row.click({ trial: true, timeout: 3000 });
    };
    // The palette closes when a view that is still opening takes the focus. One that opens while the window is
    // still starting lacks the extensions' commands until it is opened again.
    const retry = async (error: Error) => {
      await this.page.keyboard.press('Escape');
      throw error;
    };
    await vi.waitFor(() => offer().catch(retry), { timeout: 60_000 });
    await row.click();
  }
}

async function shows(frame: Frame, selector: string) {
  const host = frame.parentFrame();
  if (!host?.parentFrame() || !(await (await host.frameElement()).isVisible())) return false;
  const isActive = (await (await frame.frameElement()).getAttribute('id')) === 'active-frame';
  return isActive && (await frame.locator(selector).count()) > 0;
}

const shared = new Editor();
let isStarted = false;

/**
 * Gives a suite the editor, with the packaged extension installed and nothing open. In a `fresh` one the extension has not
 * run yet.
 */
export function useEditor({ fresh = false, ...options }: SessionOptions & { fresh?: boolean } = {}) {
  beforeAll(async () => {
    if (isStarted) {
      await shared.tidy();
      if (!(await shared.page.locator('.explorer-folders-view').isVisible()))
        await shared.run('Show Explorer');
      if (await shared.page.locator('.part.panel').isVisible()) await shared.run('Toggle Panel Visibility');
      await shared.refill(options);
      if (fresh) await shared.reload();
    } else await shared.start(inject('extensionsFolder'), options);
    isStarted = true;
  });
  return watched(shared);
}

/** No page may throw an error, and a failing test leaves a screenshot. */
export function watched(editor: Editor) {
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail') await editor.screenshot(`failed-${task.name.replace(/\W+/g, '-')}`);
    expect(editor.pageErrors.splice(0)).toEqual([]);
  });
  return editor;
}

export async function stopEditor() {
  if (isStarted) await shared.stop();
}
