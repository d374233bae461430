import { randomUUID } from 'node:crypto';
import { chmodSync, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The file that a name stands for, through any link. */
export function targetOf(file: string): string {
  return existsSync(file) ? realpathSync(file) : file;
}

/** Writes beside a file and then renames, so that a failure leaves it as it was. */
export function writeWhole(file: string, text: string): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  // A device or a pipe must not be replaced.
  if (existing && !existing.isFile()) {
    writeFileSync(file, text);
    return;
  }
  const target = targetOf(file);
  const draft = join(dirname(target), `.robust-pricing-${randomUUID()}`);
  try {
    writeFileSync(draft, text, { flag: 'wx', mode: existing?.mode, flush: true });
    if (existing) chmodSync(draft, existing.mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
