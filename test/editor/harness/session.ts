import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { startCodeServer, writeSettings, type CodeServer, type Profile } from '../../../scripts/code-server';
import { launchBrowser } from './browser';

export type Settings = Record<string, unknown>;

export interface SessionOptions {
  /** The workspace's files, by name. */
  files?: Record<string, string | Uint8Array>;
  settings?: Settings;
  viewport?: { width: number; height: number };
}

/** Keeps the editor quiet and cheap, and its typing literal. */
const BASE_SETTINGS: Settings = {
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.reduceMotion': 'on',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'chat.commandCenter.enabled': false,
  'editor.cursorBlinking': 'solid',
  'editor.minimap.enabled': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'workbench.editor.restoreViewState': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
};

const VIEWPORT = { width: 1400, height: 900 };

/** A running VS Code with a clean profile and a workspace of its own, shown in a browser. */
export class Session {
  page!: Page;
  server!: CodeServer;
  /** The workspace, on disk. */
  folder!: string;
  /** Errors that pages and webviews have thrown, and what their content security policies have refused. */
  readonly pageErrors: string[] = [];
  private home!: string;
  private profile!: Profile;
  private browser?: Browser;
  private changes = 0;
  private settings = BASE_SETTINGS;

  async start(extensions: string, { files = {}, settings = {}, viewport }: SessionOptions) {
    this.home = mkdtempSync(join(tmpdir(), 'robust-pricing-editor-'));
    this.folder = join(this.home, 'markets');
    this.profile = { data: join(this.home, 'data'), extensions };
    mkdirSync(this.folder);
    for (const [name, content] of Object.entries(files)) this.write(name, content);
    this.setSettings(settings);

    const flags = ['--auth=none', '--disable-workspace-trust'];
    this.server = await startCodeServer(this.profile, flags);
    this.browser = await launchBrowser();
    this.page = await this.browser.newPage({
      viewport: viewport ?? VIEWPORT,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    this.page.setDefaultTimeout(60_000);
    this.page.on('pageerror', (error) => this.pageErrors.push(error.stack ?? error.message));
    this.page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) this.pageErrors.push(message.text());
    });
    await this.page.goto(this.server.urlOf(this.folder));
    await this.page.locator('.explorer-folders-view').waitFor();
  }

  /** Gives the running editor other files and settings, and waits until it has the settings. */
  async refill({ files = {}, settings = {}, viewport = VIEWPORT }: SessionOptions) {
    for (const name of readdirSync(this.folder)) rmSync(join(this.folder, name), { recursive: true });
    for (const [name, content] of Object.entries(files)) this.write(name, content);
    await this.page.setViewportSize(viewport);
    this.settings = BASE_SETTINGS;
    await this.applySettings(settings);
  }

  /** As `setSettings`, but waits until the window's title shows that they have been read. */
  async applySettings(changes: Settings) {
    const title = `Markets ${++this.changes}`;
    this.setSettings({ ...changes, 'window.title': title });
    await this.page.waitForFunction((wanted) => document.title.startsWith(wanted), title);
  }

  async stop() {
    await this.browser?.close();
    await this.server?.stop();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Writes a file of the workspace, as another program would. */
  write(name: string, content: string | Uint8Array) {
    const file = join(this.folder, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }

  /** Changes settings. The editor notices a moment later, so wait for their effect. */
  setSettings(changes: Settings) {
    this.settings = { ...this.settings, ...changes };
    writeSettings(this.profile, this.settings);
  }
}
