import type { Command } from 'commander';
import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { causeOf } from './failure';
import { targetOf, writeWhole } from './write-whole';

/** What a command has written so far for the file that `--output` names. */
let held: { readonly file: string; readonly parts: string[] } | undefined;

/** Gives every command `--output`. The file is written once the command has done its work. */
export function addOutput(program: Command): void {
  program
    .option('--output <file>', 'write the result to this file, in UTF-8, whole or not at all')
    .configureHelp({ showGlobalOptions: true })
    .hook('preAction', (_, command) => {
      const { output: file = '-' } = program.opts<{ output?: string }>();
      if (file === '-') return;
      const obstacle = obstacleTo(file, command);
      if (obstacle) command.error(`error: cannot write to "${file}": ${obstacle}.`);
      if (targetOf(file) !== process.stdout.fd) held = { file, parts: [] };
    })
    .hook('postAction', () => {
      if (!held?.parts.length) return;
      try {
        writeWhole(held.file, held.parts.join(''));
      } catch (error) {
        throw new Error(`Cannot write to "${held.file}": ${causeOf(error) ?? String(error)}.`, {
          cause: error,
        });
      }
    });
}

/** Writes a command's result, or a part of it. */
export function writeOutput(text: string): void {
  if (held) held.parts.push(text);
  else process.stdout.write(text);
}

/** The terminal that shows the result, if one does. */
export function outputTerminal(): NodeJS.WriteStream | undefined {
  return !held && process.stdout.isTTY ? process.stdout : undefined;
}

/** Looked for before the work, which may take minutes. */
function obstacleTo(file: string, command: Command): string | undefined {
  if (command.name() === 'lsp') return 'the language server answers on standard output';
  if (file === '') return 'the name is empty';
  try {
    const target = targetOf(file);
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing?.isDirectory() || /[\\/]$/.test(file)) return 'it is a folder';
    if (typeof target === 'number') return undefined;
    if (existing) accessSync(file, constants.W_OK);
    if (existing && !existing.isFile()) return undefined;
    accessSync(dirname(target), constants.W_OK);
  } catch (error) {
    return causeOf(error) ?? String(error);
  }
  const keepsMarket = command.name() === 'format' || command.getOptionValue('withPrices') === true;
  const inputs = (command.processedArgs as (string | string[])[]).flat();
  return !keepsMarket && inputs.some((input) => isSameFile(input, file))
    ? 'the input would be lost'
    : undefined;
}

function isSameFile(first: string, second: string): boolean {
  try {
    const [one, other] = [first, second].map((file) => statSync(file, { bigint: true }));
    return one.dev === other.dev && one.ino === other.ino;
  } catch {
    return false;
  }
}
