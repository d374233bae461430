import * as vscode from 'vscode';
import type { Imported } from '../../core/tables/import-table';
import type { ImportOptions } from '../../core/tables/sheet/import-options';
import { checkFileSize } from '../../core/tables/sheet/limits';
import { cite, count } from '../../core/wording';
import { explainingFailure } from '../convert';
import { openUntitledMarket } from '../markets/open-untitled';
import { isOutOfReach } from '../markets/size-limit';
import { fileNameOf, openedDocument } from '../solving/active-document';
import {
  askFile,
  askSheet,
  askWidening,
  importWithQuestions,
  type Settled,
  type Spreadsheet,
} from './import-questions';

export const IMPORT_FAILED = 'The spreadsheet cannot be imported.';
const SWAP = 'Swap Buyers and Items';
const WIDEN = 'Widen Single Values...';

/** Opens the spreadsheet at `uri`, or one that the user picks, as a new, unsaved market. */
export async function importSpreadsheet(uri?: vscode.Uri): Promise<void> {
  const source = uri ?? (await askFile());
  if (!source) return;
  const file = { name: fileNameOf(source), bytes: await readBytes(source) };
  const options = await askSheet(file);
  const settled = options && (await importWithQuestions(file, options));
  if (settled) await present(file, settled);
}

/** Shows an import, in place of an earlier one if given. The offer to read it another way outlasts the command. */
async function present(file: Spreadsheet, settled: Settled, earlier?: vscode.TextDocument): Promise<void> {
  const document = await show(withNotes(file, settled.imported), earlier);
  const { version } = document;
  const revise = async (): Promise<void> => {
    const options = await offerChanges(settled);
    const revised = options && (await importWithQuestions(file, options));
    // What the user has typed in the meantime is never overwritten.
    const isUntouched = !document.isClosed && document.version === version;
    if (revised) await present(file, revised, isUntouched ? document : undefined);
  };
  void explainingFailure(IMPORT_FAILED, revise());
}

/** Unsaved changes to a table that is open as text count too. */
async function readBytes(uri: vscode.Uri): Promise<Uint8Array> {
  const opened = openedDocument(uri);
  if (opened?.isDirty) return new TextEncoder().encode(opened.getText());
  checkFileSize((await vscode.workspace.fs.stat(uri)).size);
  return vscode.workspace.fs.readFile(uri);
}

/** The notes stand above the market as comments, where they outlast any notification. */
function withNotes({ name }: Spreadsheet, { notes, text }: Imported): string {
  const comments = [`Imported from ${cite(name)}.`, ...notes].map((line) => `# ${line}\n`);
  return `${comments.join('')}\n${text}`;
}

async function show(text: string, document: vscode.TextDocument | undefined): Promise<vscode.TextDocument> {
  if (!document || isOutOfReach(text.length)) return openUntitledMarket(text);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  return (await vscode.workspace.applyEdit(edit)) ? document : openUntitledMarket(text);
}

/** Says what was imported. Resolves with new options if the user wants it read another way. */
async function offerChanges({ imported, options }: Settled): Promise<ImportOptions | undefined> {
  const { buyers, items, scenarios, low, high } = imported.market;
  const hasPoints = scenarios.length === 0 && high.some((value, pair) => value > 0 && value === low[pair]);
  const choice = await vscode.window.showInformationMessage(
    `Imported ${count(buyers.length, 'buyer')} and ${count(items.length, 'item')}.` +
      (imported.notes.length > 1 ? ' The comments at the top say what was detected or skipped.' : ''),
    SWAP,
    ...(hasPoints || options.widen ? [WIDEN] : []),
  );
  if (choice === SWAP) return { ...options, transpose: !imported.transposed };
  const widen = choice === WIDEN ? await askWidening(options.widen) : undefined;
  return widen === undefined ? undefined : { ...options, widen };
}
