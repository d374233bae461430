import { createVSIX } from '@vscode/vsce';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle';
import { ROOT } from './paths';

/** The package takes this as its README. */
const PAGE = 'dist/extension-page.md';

/** Builds the extension and packages it at `file`. */
export async function writeVsix(file: string): Promise<void> {
  await bundle();
  writeFileSync(join(ROOT, PAGE), extensionPage());
  await createVSIX({
    cwd: ROOT,
    packagePath: file,
    readmePath: PAGE,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
}

/** The editor's page for an extension loads no file of the package, so the pictures go into its text. */
function extensionPage(): string {
  const folder = join(ROOT, 'media');
  return readFileSync(join(folder, 'extension-page.md'), 'utf8').replace(
    /(?<=\]\()[^)]+\.png(?=\))/g,
    (picture) => `data:image/png;base64,${readFileSync(join(folder, picture), 'base64')}`,
  );
}
