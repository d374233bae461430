import { join } from 'node:path';
import { DIST, ROOT } from './paths';
import { run } from './programs';
import { runScript } from './script';
import { writeVsix } from './vsix';

const VSIX = 'robust-pricing.vsix';
const EXAMPLE = 'examples/riverside-flats.pricing';

runScript(async () => {
  await writeVsix(join(ROOT, VSIX));
  console.log(`\n$ robust-pricing solve ${EXAMPLE}\n`);
  run(process.execPath, [join(DIST, 'cli.js'), 'solve', EXAMPLE], { cwd: ROOT });
  console.log(`
To do the same in VS Code, open that file and run "Solve Robust Pricing" from the Command Palette (F1).

  code --install-extension ${VSIX}    installs the extension
  npm run editor                                  opens the examples without installing it

Without "code" on PATH, install it with "Extensions: Install from VSIX" from the Command Palette.`);
});
