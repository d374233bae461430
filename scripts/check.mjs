// Runs every check. The quick ones use one core each, so they run beside the tests.
import { spawn } from 'node:child_process';
import console from 'node:console';
import { once } from 'node:events';
import process from 'node:process';

const COMMANDS = ['npm run format:check && npm run typecheck && npm run lint', 'npx vitest run'];

const ends = await Promise.all(
  COMMANDS.map((command) => once(spawn(command, { shell: true, stdio: 'inherit' }), 'exit')),
);
const failed = COMMANDS.filter((_, index) => ends[index][0] !== 0);
for (const command of failed) console.error(`Failed: ${command}`);
process.exitCode = failed.length > 0 ? 1 : 0;
