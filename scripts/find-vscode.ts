import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';
import { findProgram } from './programs';

/** The command that starts an installed VS Code. Its installers need not put it on PATH, and on a Mac do not. */
export function findVsCode(
  places = usualPlaces(process.platform, homedir(), process.env),
): string | undefined {
  return (
    findProgram('code') ?? places.find((file) => existsSync(file)) ?? findProgram('code-insiders', 'codium')
  );
}

export function usualPlaces(platform: NodeJS.Platform, home: string, env: NodeJS.ProcessEnv): string[] {
  if (platform === 'darwin') {
    return ['/Applications', posix.join(home, 'Applications'), posix.join(home, 'Downloads')].map((folder) =>
      posix.join(folder, 'Visual Studio Code.app/Contents/Resources/app/bin/code'),
    );
  }
  if (platform === 'win32') {
    return [env.LOCALAPPDATA && win32.join(env.LOCALAPPDATA, 'Programs'), env.ProgramFiles].flatMap(
      (folder) => (folder ? win32.join(folder, 'Microsoft VS Code/bin/code.cmd') : []),
    );
  }
  return ['/usr/share/code/bin/code', '/snap/bin/code', '/var/lib/flatpak/exports/bin/com.visualstudio.code'];
}
