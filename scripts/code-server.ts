import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireCodeServer } from './install-code-server';
import { run } from './programs';

/** Where one editor keeps its settings and state, and its extensions. */
export interface Profile {
  readonly data: string;
  readonly extensions: string;
}

export interface CodeServer {
  /** The address that opens `folder`. */
  readonly urlOf: (folder: string) => string;
  readonly pid: number;
  readonly stop: () => Promise<void>;
}

/** An empty gallery keeps the editor from calling a marketplace. */
const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };

/** Without these, the editor starts a chat agent and reports its use. */
const OFFLINE_SETTINGS = {
  'chat.agentHost.enabled': false,
  'chat.disableAIFeatures': true,
  'telemetry.telemetryLevel': 'off',
};

/** Replaces the profile's machine settings, which a running editor follows. Call it before the first start. */
export function writeSettings(profile: Profile, settings: Record<string, unknown> = {}): void {
  const folder = join(profile.data, 'Machine');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'settings.json'), JSON.stringify({ ...OFFLINE_SETTINGS, ...settings }, null, 2));
}

/** The file in which code-server keeps the password that it makes on its first start. */
export function configFile(profile: Profile): string {
  return join(profile.data, 'config.yaml');
}

export function installExtension(profile: Profile, vsix: string): void {
  const [node, ...args] = commandLine(profile);
  run(node, [...args, '--install-extension', vsix, '--force'], {
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/** Serves the editor on a free port of this machine's loopback address. */
export async function startCodeServer(profile: Profile, flags: readonly string[] = []): Promise<CodeServer> {
  const quiet = ['telemetry', 'update-check', 'getting-started-override', 'proxy'];
  const [node, ...args] = commandLine(profile);
  args.push('--bind-addr=127.0.0.1:0', ...quiet.map((it) => `--disable-${it}`), ...flags);
  const server = spawn(node, args, { env });
  const { pid } = server;
  if (pid === undefined) throw new Error('Cannot start code-server.');
  const exited = once(server, 'exit');

  const address = await new Promise<string>((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer): void => {
      output = output.slice(-4000) + chunk.toString();
      const found = /listening on (http:\S+)\s/.exec(output);
      if (found) resolve(found[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.once('exit', () => reject(new Error(`code-server did not start:\n${output}`)));
  });
  return {
    urlOf: (folder) => `${address}?folder=${encodeURIComponent(folder)}`,
    pid,
    stop: async () => {
      server.kill();
      await exited;
    },
  };
}

function commandLine(profile: Profile): string[] {
  const { node, entry } = requireCodeServer();
  return [
    node,
    entry,
    `--config=${configFile(profile)}`,
    `--user-data-dir=${profile.data}`,
    `--extensions-dir=${profile.extensions}`,
  ];
}
