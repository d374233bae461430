import * as vscode from 'vscode';
import type { Imported } from '../../core/tables/import-table';
import { MOST_WIDENING, type ImportOptions } from '../../core/tables/sheet/import-options';
import { TableError } from '../../core/tables/sheet/table-error';
import { convert } from '../convert';

const TITLE = 'Import Valuations';
const EXTENSIONS = ['csv', 'tsv', 'txt', 'xlsx'];

export interface Spreadsheet {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** An import, with the options that it took. */
export interface Settled {
  readonly imported: Imported;
  readonly options: ImportOptions;
}

/** Imports, asking about each thing that the table leaves open. Undefined if the user backs out. */
export async function importWithQuestions(
  file: Spreadsheet,
  options: ImportOptions,
): Promise<Settled | undefined> {
  try {
    return { imported: await convert(`Importing ${file.name}`, 'importTable', file.bytes, options), options };
  } catch (error) {
    if (!(error instanceof TableError) || error.remedies.length === 0) throw error;
    const choice = await vscode.window.showWarningMessage(
      'How should the spreadsheet be read?',
      { modal: true, detail: error.message },
      ...error.remedies.map((remedy) => ({ title: remedy.label, remedy })),
    );
    return choice && importWithQuestions(file, { ...options, ...choice.remedy.options });
  }
}

/** Starts at the file in the active tab, if that is a spreadsheet. */
export async function askFile(): Promise<vscode.Uri | undefined> {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const active =
    input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : undefined;
  const isSpreadsheet = EXTENSIONS.some((extension) => active?.path.toLowerCase().endsWith(`.${extension}`));
  const files = await vscode.window.showOpenDialog({
    title: TITLE,
    openLabel: 'Import',
    defaultUri: isSpreadsheet ? active : vscode.workspace.workspaceFolders?.[0]?.uri,
    filters: { Spreadsheets: EXTENSIONS },
  });
  return files?.[0];
}

/** The options that choose a sheet, if the file has several. Undefined if the user backs out. */
export async function askSheet({ name, bytes }: Spreadsheet): Promise<ImportOptions | undefined> {
  const sheets = await convert(`Opening ${name}`, 'sheetNames', bytes);
  if (sheets.length < 2) return {};
  const sheet = await vscode.window.showQuickPick(sheets, {
    title: TITLE,
    placeHolder: 'Which sheet holds the valuations?',
    ignoreFocusOut: true,
  });
  return sheet === undefined ? undefined : { sheet };
}

export async function askWidening(current = 10): Promise<number | undefined> {
  const text = await vscode.window.showInputBox({
    title: TITLE,
    prompt: 'Percent to either side of each single value: 10 turns 300 into 270..330.',
    value: String(current),
    validateInput: (typed) =>
      percentOf(typed) <= MOST_WIDENING ? undefined : `Give a number from 0 to ${MOST_WIDENING}.`,
  });
  return text === undefined ? undefined : percentOf(text);
}

function percentOf(text: string): number {
  return Number(/^\s*(\d+(?:[.,]\d+)?)\s*%?\s*$/.exec(text)?.[1].replace(',', '.'));
}
