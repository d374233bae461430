import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { requireChromium } from '../../../scripts/chromium';
import { installExtension } from '../../../scripts/code-server';
import { writeVsix } from '../../../scripts/vsix';

declare module 'vitest' {
  interface ProvidedContext {
    vsix: string;
    extensionsFolder: string;
  }
}

/** Once a run: packages the extension, and installs the package where every test's editor finds it. */
export default async function setup(project: TestProject) {
  // Now, so that an installation counts against no test's time.
  requireChromium();
  const folder = mkdtempSync(join(tmpdir(), 'robust-pricing-extension-'));
  const vsix = join(folder, 'robust-pricing.vsix');
  const extensions = join(folder, 'extensions');
  await writeVsix(vsix);
  installExtension({ data: join(folder, 'data'), extensions }, vsix);
  project.provide('vsix', vsix);
  project.provide('extensionsFolder', extensions);
  return () => rmSync(folder, { recursive: true, force: true });
}
