import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { subset } from 'semver';
import { expect, onTestFinished, test, vi } from 'vitest';
import lock from '../../package-lock.json';
import manifest from '../../package.json';
import { findVsCode, usualPlaces } from '../../scripts/find-vscode';
import { RELEASES } from '../../scripts/install-code-server';
import { invocation } from '../../scripts/programs';

function program(path: string, script = '') {
  const home = mkdtempSync(join(tmpdir(), 'robust-pricing-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const file = join(home, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `#!/bin/sh\n${script}`, { mode: 0o755 });
  return { home, file };
}

test('every locked package runs on every Node that the manifest admits', () => {
  const fussy = Object.entries(lock.packages).filter(
    ([, { engines }]) => engines?.node && !subset(manifest.engines.node, engines.node),
  );
  expect(fussy.map(([path, { engines }]) => `${path} ${engines.node}`)).toEqual([]);
});

test('the oldest VS Code that is tested is the oldest that the manifest admits', () => {
  expect(manifest.engines.vscode).toBe(`^1.${RELEASES.oldest.version.split('.')[1]}.0`);
});

test("a Mac's VS Code is found although it is not on PATH", () => {
  const { home, file } = program('Applications/Visual Studio Code.app/Contents/Resources/app/bin/code');
  vi.stubEnv('PATH', home);
  onTestFinished(() => void vi.unstubAllEnvs());
  const places = usualPlaces('darwin', home, {});
  expect(places[0]).toBe(file.replace(home, ''));
  expect(findVsCode(places.slice(1))).toBe(file);
  expect(findVsCode(places.slice(2))).toBeUndefined();
});

test('VS Code is looked for where both installers for Windows put it', () => {
  const env = { LOCALAPPDATA: 'C:\\Users\\Zoë\\AppData\\Local', ProgramFiles: 'C:\\Program Files' };
  expect(usualPlaces('win32', 'C:\\Users\\Zoë', env)).toEqual([
    'C:\\Users\\Zoë\\AppData\\Local\\Programs\\Microsoft VS Code\\bin\\code.cmd',
    'C:\\Program Files\\Microsoft VS Code\\bin\\code.cmd',
  ]);
});

// Like cmd.exe, sh ends a command at an ampersand outside quotes.
test('a .cmd file and its arguments pass through a shell whole', () => {
  const { file } = program('R&D/Zoë (x86)/code.cmd', 'printf "%s\\n" "$@"');
  const args = ['--extensionDevelopmentPath=/R&D', 'a b', 'café'];
  const { command, shell } = invocation(file, args);
  expect(shell).toBe(true);
  expect(execSync(command, { encoding: 'utf8' })).toBe(`${args.join('\n')}\n`);
  expect(invocation('node.exe', args)).toEqual({ command: 'node.exe', words: args, shell: false });
});

// On Windows, npm starts a package's command through a .cmd file that breaks on "&" in its own path.
test.each(['start', 'editor', 'build', 'prepare', 'fuzz'])('npm run %s starts only node and npm', (name) => {
  const commands = manifest.scripts[name].split(' && ');
  expect(commands.filter((command) => !/^(node|npm run build)\b/.test(command))).toEqual([]);
});
