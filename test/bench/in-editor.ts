import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installExtension } from '../../scripts/code-server';
import { writeVsix } from '../../scripts/vsix';
import { Session, type SessionOptions } from '../editor/harness/session';

/** Runs `work` in a real editor that has the packaged extension. */
export async function inEditor(options: SessionOptions, work: (session: Session) => Promise<void>) {
  const folder = mkdtempSync(join(tmpdir(), 'robust-pricing-bench-'));
  const [vsix, extensions] = [join(folder, 'robust-pricing.vsix'), join(folder, 'extensions')];
  const session = new Session();
  try {
    await writeVsix(vsix);
    installExtension({ data: join(folder, 'data'), extensions }, vsix);
    await session.start(extensions, options);
    await work(session);
  } finally {
    await session.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Solves a file of the workspace, and gives its panel's page once it has figures. */
export async function solvedPanel({ page }: Session, name: string) {
  await page.getByRole('treeitem', { name }).click();
  await page.locator('.editor-actions').getByRole('button', { name: 'Solve Robust Pricing' }).click();
  const figures = page.frameLocator('iframe.webview').frameLocator('#active-frame').locator('#figures');
  return (await figures.elementHandle()).ownerFrame();
}
