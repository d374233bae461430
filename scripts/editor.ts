import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle';
import { configFile, installExtension, startCodeServer, writeSettings } from './code-server';
import { findVsCode } from './find-vscode';
import { ROOT } from './paths';
import { run } from './programs';
import { runScript } from './script';
import { writeVsix } from './vsix';

const EXAMPLES = join(ROOT, 'examples');

async function openOnDesktop(code: string): Promise<void> {
  await bundle();
  run(code, [`--extensionDevelopmentPath=${ROOT}`, EXAMPLES, join(EXAMPLES, 'riverside-flats.pricing')]);
}

async function serveToBrowser(): Promise<void> {
  const home = join(ROOT, '.cache/editor');
  const profile = { data: join(home, 'data'), extensions: join(home, 'extensions') };
  const vsix = join(home, 'robust-pricing.vsix');
  mkdirSync(home, { recursive: true });
  await writeVsix(vsix);
  writeSettings(profile);
  installExtension(profile, vsix);
  const server = await startCodeServer(profile);
  process.once('SIGTERM', () => void server.stop());
  console.log(`
No installed VS Code was found, so one runs in your browser. Ctrl+C stops it.

  Open      ${server.urlOf(EXAMPLES)}
  Password  see ${configFile(profile)}`);
}

const code = findVsCode();
runScript(() => (code ? openOnDesktop(code) : serveToBrowser()));
