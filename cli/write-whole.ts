import { randomUUID } from 'node:crypto';
import {
  chmodSync,
  chownSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import stubborn from 'stubborn-fs';

const STREAMS: Partial<Record<string, number>> = { '/dev/stdout': 1, '/dev/stderr': 2 };
/** On Windows, a virus scanner may hold a new file for a moment. */
const RENAME_MILLISECONDS = 2000;

/** What a name stands for, through any links: a file, which need not exist yet, or a descriptor that is open already. */
export function targetOf(file: string): string | number {
  // It throws for a circle of links.
  statSync(file, { throwIfNoEntry: false });
  for (let path = resolve(file); ; path = resolve(realpathSync(dirname(path)), readlinkSync(path))) {
    const descriptor = STREAMS[path] ?? /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
    if (descriptor !== undefined) return Number(descriptor);
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  }
}

/** Writes beside a file and then renames, so that a failure leaves it as it was. */
export function writeWhole(file: string, text: string): void {
  const target = targetOf(file);
  const existing = statSync(file, { throwIfNoEntry: false });
  // A stream, a device or a pipe must not be replaced.
  if (typeof target === 'number' || (existing && !existing.isFile())) {
    writeFileSync(target, text);
    return;
  }
  const draft = join(dirname(target), `.robust-pricing-${randomUUID()}`);
  try {
    writeFileSync(draft, text, { flag: 'wx', mode: existing?.mode, flush: true });
    if (!existing || standsIn(draft, existing)) {
      stubborn.retry.renameSync({ timeout: RENAME_MILLISECONDS })(draft, target);
      return;
    }
  } finally {
    rmSync(draft, { force: true });
  }
  // The draft has at least shown that there is room.
  writeFileSync(target, text, { flush: true });
}

/** Gives a draft the owner and the permissions of a file. False if it cannot take that file's place unnoticed. */
function standsIn(draft: string, { nlink, uid, gid, mode }: Stats): boolean {
  if (nlink > 1) return false;
  try {
    chownSync(draft, uid, gid);
  } catch {
    return false;
  }
  chmodSync(draft, mode);
  return true;
}
