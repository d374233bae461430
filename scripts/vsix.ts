import { createVSIX } from '@vscode/vsce';
import { bundle } from './bundle';
import { ROOT } from './paths';

/** Builds the extension and packages it at `file`. */
export async function writeVsix(file: string): Promise<void> {
  await bundle();
  await createVSIX({
    cwd: ROOT,
    packagePath: file,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
}
