import { createVSIX } from '@vscode/vsce';
import { bundle } from './bundle';
import { ROOT } from './paths';

/** The package's README. It has no picture, since the editor shows only those that have a web address. */
const PAGE = 'media/extension-page.md';

/** Builds the extension and packages it at `file`. */
export async function writeVsix(file: string): Promise<void> {
  await bundle();
  await createVSIX({
    cwd: ROOT,
    packagePath: file,
    readmePath: PAGE,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
}
