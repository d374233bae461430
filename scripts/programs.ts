import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const windows = process.platform === 'win32';

/** Runs a program to its end, showing its output. Throws if it fails. */
export function run(program: string, args: readonly string[], options: SpawnSyncOptions = {}): void {
  const { command, words, shell } = invocation(program, args);
  const { status, error } = spawnSync(command, words, { stdio: 'inherit', shell, ...options });
  if (status !== 0) throw new Error(`Failed: ${[program, ...args].join(' ')}\n${error?.message ?? ''}`);
}

/** Windows starts a `.cmd` file only through its shell, to which `&` is plain text only between quotes. */
export function invocation(
  program: string,
  args: readonly string[],
): { command: string; words: readonly string[]; shell: boolean } {
  if (!/\.cmd$/i.test(program)) return { command: program, words: args, shell: false };
  return { command: [program, ...args].map((word) => `"${word}"`).join(' '), words: [], shell: true };
}

/** The full path of the first of `names` that is on PATH. */
export function findProgram(...names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const endings = windows ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find((file) => existsSync(file));
}

/** Finds a program on PATH, or else installs its Debian package. `advice` is for other systems. */
export function requireProgram(names: readonly string[], debianPackage: string, advice: string): string {
  if (!findProgram(...names) && findProgram('apt-get')) {
    console.log(`Installing ${debianPackage}...`);
    aptGet('update');
    aptGet('install', '--yes', '--no-install-recommends', debianPackage);
  }
  const found = findProgram(...names);
  if (!found) throw new Error(`Cannot find ${debianPackage}. ${advice}`);
  return found;
}

function aptGet(...args: readonly string[]): void {
  const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '--quiet', ...args];
  if (process.getuid?.() === 0) run('env', command);
  else run('sudo', ['env', ...command]);
}
