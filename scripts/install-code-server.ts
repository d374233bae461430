import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { USER_CACHE } from './paths';
import { requireProgram, run } from './programs';

/** VS Code 1.100 for the browser: the last release that runs on Node 20. */
const VERSION = '4.100.3';

/** Installs code-server into the user's cache, unless it is there, and returns its entry script. */
export function requireCodeServer(): string {
  const home = join(USER_CACHE, `code-server-${VERSION}-abi${process.versions.modules}`);
  if (!existsSync(home)) {
    console.log(`Installing code-server ${VERSION} into ${home} (once, about 300 MB)...`);
    mkdirSync(USER_CACHE, { recursive: true });
    // The folder gets its name last, so an interrupted install is never taken for a finished one.
    const scratch = mkdtempSync(join(USER_CACHE, 'partial-'));
    try {
      renameSync(installInto(scratch), home);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
  return join(home, 'out/node/entry.js');
}

function installInto(scratch: string): string {
  const ripgrep = requireProgram(['rg'], 'ripgrep', 'Install it, and put it on PATH.');
  const server = join(scratch, 'package');
  const workbench = join(server, 'lib/vscode');
  const env = { ...process.env, JOBS: 'max', npm_config_build_from_source: 'true' };
  const npm = (cwd: string, ...args: string[]): void =>
    run('npm', [...args, '--loglevel=error'], { cwd, env });

  npm(scratch, 'pack', `code-server@${VERSION}`);
  run('tar', ['-xzf', `code-server-${VERSION}.tgz`], { cwd: scratch });
  // Its install scripts fetch binaries from outside the registry. Compile the few that are needed instead.
  for (const folder of [server, workbench, join(workbench, 'extensions')]) {
    npm(folder, 'install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund');
  }
  npm(server, 'rebuild', 'argon2');
  npm(workbench, 'rebuild', '@vscode/spdlog', 'native-watchdog');

  symlinkSync('node_modules', join(workbench, 'node_modules.asar'));
  const ripgrepFolder = join(workbench, 'node_modules/@vscode/ripgrep/bin');
  mkdirSync(ripgrepFolder, { recursive: true });
  symlinkSync(ripgrep, join(ripgrepFolder, 'rg'));
  return server;
}
