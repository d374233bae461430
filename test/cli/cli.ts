import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { DIST, ROOT } from '../../scripts/paths';

const CLI = join(DIST, 'cli.js');

/** Runs the built command line to its end, with `input` on standard input. */
export function cli(args: string | string[], input: string | Uint8Array = '') {
  const words = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
  const options = { cwd: ROOT, input, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], options);
  return { status, stdout, stderr };
}

/** Starts the built command line, for a test that acts while it runs. */
export function startCli(args: string) {
  const child = spawn(process.execPath, [CLI, ...args.split(' ')], { cwd: ROOT });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (chunk) => (output.stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk) => (output.stderr += chunk));
  const ended = new Promise<typeof output & { status: number | null }>((resolve) =>
    child.on('close', (status) => resolve({ status, ...output })),
  );
  return { child, output, ended };
}
