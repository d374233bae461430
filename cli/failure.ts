import { CommanderError, type Command } from 'commander';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '../core/market/input-error';
import { harmless } from '../core/report/terminal-text';
import { CancelledError } from '../runner/run';

export const EXIT_STATUS = { badInput: 1, badUsage: 2, fault: 3, interrupted: 130 } as const;

/** Bad input, in lines that already name their file. */
export class FileError extends Error {
  constructor(readonly lines: readonly string[]) {
    super(lines.join('\n'));
  }
}

/** The system's words for a failure to read or write a file. Undefined for any other error. */
export function causeOf(error: unknown): string | undefined {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) return undefined;
  return code === 'EISDIR'
    ? 'it is a folder'
    : (getSystemErrorMap().get(errno)?.[1] ?? code ?? String(errno));
}

/** Lines that may quote the user's text, made safe for a terminal. */
export function linesText(lines: readonly string[]): string {
  return lines.map((line) => `${harmless(line)}\n`).join('');
}

export function writeLines(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  stream.write(linesText(lines));
}

/** Runs what depends on the options alone, so that its refusal counts as bad usage. */
export function asUsage<Output>(command: Command, run: () => Output): Output {
  try {
    return run();
  } catch (error) {
    if (error instanceof InputError) command.error(`error: ${error.message}`);
    throw error;
  }
}

/** Says what went wrong, without a stack trace, and sets the exit status. */
export function reportFailure(error: unknown): void {
  process.exitCode = statusOf(error);
  // Commander has written its own message.
  if (error instanceof CommanderError) return;
  const message = error instanceof Error ? error.message : String(error);
  writeLines(process.stderr, error instanceof FileError ? error.lines : [`error: ${message}`]);
}

function statusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_STATUS.badUsage;
  if (error instanceof FileError || error instanceof InputError) return EXIT_STATUS.badInput;
  return error instanceof CancelledError ? EXIT_STATUS.interrupted : EXIT_STATUS.fault;
}
