import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { analyze } from '../core/language/analyze';
import { decodeText } from '../core/language/decode';
import type { Diagnostic } from '../core/language/diagnostics';
import { TEXT_TOO_LARGE } from '../core/language/limits';
import { placed } from '../core/language/placed';
import { InputError } from '../core/market/input-error';
import { LIMITS } from '../core/market/limits';
import type { Market } from '../core/market/market';
import { causeOf, FileError } from './failure';

/** How messages name a file. */
export function labelOf(file: string): string {
  return file === '-' ? '<stdin>' : file;
}

/** Reads a file, or standard input for `-`. `checkSize` sees each size as soon as it is known, and may throw. */
export async function readBytes(file: string, checkSize: (bytes: number) => void): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (file !== '-') checkSize((await stat(file)).size);
    const stream: AsyncIterable<Buffer> = file === '-' ? process.stdin : createReadStream(file);
    for await (const chunk of stream) {
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
  } catch (error) {
    const cause = causeOf(error);
    throw cause === undefined ? error : new InputError(`Cannot read it: ${cause}.`);
  }
  return Buffer.concat(chunks);
}

/** The text of a market. */
export async function readText(file: string): Promise<string> {
  const checkSize = (bytes: number): void => {
    if (bytes > LIMITS.textBytes) throw new InputError(TEXT_TOO_LARGE);
  };
  try {
    return decodeText(await readBytes(file, checkSize));
  } catch (error) {
    throw inFile(file, error, tableHint(file));
  }
}

/** A file's text and its market, or a FileError that lists its errors. */
export async function readMarket(file: string): Promise<{ text: string; market: Market }> {
  const text = await readText(file);
  const { market, diagnostics } = analyze(text);
  if (market) return { text, market };
  throw new FileError([...diagnosticLines(file, text, diagnostics), ...tableHint(file)]);
}

function tableHint(file: string): string[] {
  return /\.(?:csv|tsv|xlsx)$/i.test(file)
    ? ['This looks like a table. Use "robust-pricing import" first.']
    : [];
}

/** Puts the file's name before an InputError, and `advice` after it. Other errors pass unchanged. */
export function inFile(file: string, error: unknown, advice: readonly string[] = []): unknown {
  if (!(error instanceof InputError)) return error;
  return new FileError([`${labelOf(file)}: error: ${error.message}`, ...advice]);
}

/** `file:line:column: severity: message`, counting from 1. */
export function diagnosticLines(file: string, text: string, diagnostics: readonly Diagnostic[]): string[] {
  return placed(text, diagnostics).map(
    ({ line, column, severity, message }) => `${labelOf(file)}:${line}:${column}: ${severity}: ${message}`,
  );
}
