import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { USER_CACHE } from './paths';
import { requireProgram, run } from './programs';

/** A release of code-server, which is VS Code for the browser. */
interface Release {
  readonly version: string;
  /** The major version of Node that it runs on. It gets one of its own, so the machine's does not matter. */
  readonly node: string;
  /** The native modules without which its workbench does not run. */
  readonly compiled: readonly string[];
}

/** code-server 4.N is VS Code 1.N. The oldest is the one that `engines` in package.json admits. */
export const RELEASES = {
  newest: { version: '4.139.1', node: '24', compiled: ['@vscode/spdlog', '@vscode/native-watchdog'] },
  oldest: { version: '4.100.3', node: '20', compiled: ['@vscode/spdlog', 'native-watchdog'] },
} satisfies Record<string, Release>;

/** The release in use: the newest, unless the variable VSCODE says `oldest`. */
export const RELEASE: Release = process.env.VSCODE === 'oldest' ? RELEASES.oldest : RELEASES.newest;

/** Installs the release into the user's cache, unless it is there. Returns its Node and its entry script. */
export function requireCodeServer(): { node: string; entry: string } {
  const home = join(USER_CACHE, `code-server-${RELEASE.version}-node-${RELEASE.node}`);
  if (!existsSync(home)) {
    if (process.platform === 'win32')
      throw new Error('code-server runs on Linux and macOS. On Windows, use WSL.');
    console.log(
      `Installing code-server ${RELEASE.version} into ${home} (once, a few minutes, under 1 GB)...`,
    );
    mkdirSync(USER_CACHE, { recursive: true });
    // The folder gets its name last, so an interrupted install is never taken for a finished one.
    const scratch = mkdtempSync(join(USER_CACHE, 'partial-'));
    try {
      install(RELEASE, scratch);
      renameSync(scratch, home);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
  return { node: join(home, 'node/bin/node'), entry: join(home, 'server/out/node/entry.js') };
}

function install(release: Release, home: string): void {
  const advice = 'Install a C++ compiler, make and Python 3. On a Mac, run "xcode-select --install".';
  requireProgram(['g++'], 'g++', advice);
  requireProgram(['make'], 'make', advice);
  requireProgram(['python3'], 'python3', advice);

  const node = unpack(nodePackage(), release.node, join(home, 'node'));
  const server = unpack('code-server', release.version, join(home, 'server'));
  const workbench = join(server, 'lib/vscode');
  const env = {
    ...process.env,
    PATH: [join(node, 'bin'), process.env.PATH].join(delimiter),
    JOBS: 'max',
    npm_config_nodedir: node,
    npm_config_build_from_source: 'true',
  };
  const npm = (cwd: string, ...args: string[]): void =>
    run('npm', [...args, '--loglevel=error'], { cwd, env });

  // Its install scripts fetch binaries from outside the registry. Compile the few that are needed instead.
  for (const folder of [server, workbench, join(workbench, 'extensions')]) {
    npm(folder, 'install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund');
  }
  npm(server, 'rebuild', 'argon2');
  npm(workbench, 'rebuild', ...release.compiled);
  symlinkSync('node_modules', join(workbench, 'node_modules.asar'));
}

/** The npm package that holds Node and its headers for this machine. */
function nodePackage(): string {
  const machine = `${process.platform}-${process.arch}`;
  return machine === 'darwin-arm64' ? `node-bin-${machine}` : `node-${machine}`;
}

function unpack(name: string, version: string, folder: string): string {
  mkdirSync(folder);
  run('npm', ['pack', `${name}@${version}`, '--loglevel=error'], { cwd: folder });
  const [archive] = readdirSync(folder);
  run('tar', ['-xzf', archive, '--strip-components=1'], { cwd: folder });
  rmSync(join(folder, archive));
  return folder;
}
