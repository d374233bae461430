import * as vscode from 'vscode';
import { importCommand } from '../../core/tables/sheet/flags';
import type { ImportOptions } from '../../core/tables/sheet/import-options';
import { checkFileSize } from '../../core/tables/sheet/limits';
import { cite } from '../../core/wording';
import { convert, explainingFailure } from '../convert';
import { inWorkspace, openUntitledMarket } from '../markets/open-untitled';
import { fileNameOf, openedDocument } from '../solving/active-document';
import { showImportPreview, type Spreadsheet } from './import-preview';

export const IMPORT_FAILED = 'The spreadsheet cannot be imported.';
const EXTENSIONS = ['csv', 'tsv', 'txt', 'xlsx'];

/** Previews the spreadsheet at `uri`, or one that the user picks, and then opens it as a new, unsaved market. */
export async function importSpreadsheet(extensionUri: vscode.Uri, uri?: vscode.Uri): Promise<void> {
  const source = uri ?? (await askFile());
  if (!source) return;
  const file = { name: fileNameOf(source), bytes: await readBytes(source) };
  showImportPreview(extensionUri, file, async (options) => {
    let isOpen = false;
    await explainingFailure(
      IMPORT_FAILED,
      openAsMarket(file, options, source).then(() => void (isOpen = true)),
    );
    return isOpen;
  });
}

/** The command and the notes stand above the market as comments, where they outlast the preview. */
async function openAsMarket(
  { name, bytes }: Spreadsheet,
  options: ImportOptions,
  source: vscode.Uri,
): Promise<void> {
  const { notes, text } = await convert(`Importing ${name}`, 'importTable', bytes, options);
  const comments = [`Imported from ${cite(name)}.`, importCommand(name, options), ...notes].map(
    (line) => `# ${line}\n`,
  );
  await openUntitledMarket(
    `${comments.join('')}\n${text}`,
    vscode.workspace.getWorkspaceFolder(source) ? source : inWorkspace(name),
  );
}

/** Starts at the file in the active tab, if that is a spreadsheet. */
async function askFile(): Promise<vscode.Uri | undefined> {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const active =
    input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : undefined;
  const isSpreadsheet = EXTENSIONS.some((extension) => active?.path.toLowerCase().endsWith(`.${extension}`));
  const files = await vscode.window.showOpenDialog({
    title: 'Import Valuations',
    openLabel: 'Import',
    defaultUri: isSpreadsheet ? active : vscode.workspace.workspaceFolders?.[0]?.uri,
    filters: { Spreadsheets: EXTENSIONS },
  });
  return files?.[0];
}

/** Unsaved changes to a table that is open as text count too. */
async function readBytes(uri: vscode.Uri): Promise<Uint8Array> {
  const opened = openedDocument(uri);
  if (opened?.isDirty) return new TextEncoder().encode(opened.getText());
  checkFileSize((await vscode.workspace.fs.stat(uri)).size);
  return vscode.workspace.fs.readFile(uri);
}
