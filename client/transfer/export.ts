import { posix } from 'node:path';
import * as vscode from 'vscode';
import { convert } from '../convert';
import { activeMarketDocument } from '../solving/active-document';
import { marketOrFirstError } from '../solving/read-market';
import type { Results, Solved } from '../solving/results';
import type { ExportFormat } from './export-formats';

const SOLVE = 'Solve and Export';
const EARLIER = 'Export the Earlier Result';

/** Writes the market at `uri`, or else the active one, or its result, to a file of the user's choice. */
export async function exportAs(format: ExportFormat, results: Results, uri?: vscode.Uri): Promise<void> {
  const document = await activeMarketDocument(uri);
  const content = document && (await contentOf(format, document, results));
  if (!content) return;
  const target = await vscode.window.showSaveDialog({
    title: `Export the ${format.subject}`,
    saveLabel: 'Export',
    defaultUri: suggestedTarget(document, format),
    filters: { [format.extension.toUpperCase()]: [format.extension] },
  });
  if (!target) return;
  await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(content));
  void offerToOpen(format, target);
}

async function contentOf(
  format: ExportFormat,
  document: vscode.TextDocument,
  results: Results,
): Promise<string | undefined> {
  const title = `Exporting the ${format.subject}`;
  if ('ofMarket' in format) {
    const market = await marketOrFirstError(document);
    return market && convert(title, format.ofMarket, market);
  }
  const solved = await resultToExport(document.uri, results);
  return solved && convert(title, format.ofResult, solved.market, solved.result);
}

/** The current result. If there is none, the user chooses between solving now and any earlier one. */
async function resultToExport(uri: vscode.Uri, results: Results): Promise<Solved | undefined> {
  const latest = results.get(uri);
  if (latest && !latest.stale) return latest;
  const choice = await vscode.window.showWarningMessage(
    latest ? 'The market has changed since it was solved.' : 'This market has not been solved yet.',
    {
      modal: true,
      detail: latest ? 'The earlier result may no longer hold.' : 'There is no result to export.',
    },
    ...(latest ? [SOLVE, EARLIER] : [SOLVE]),
  );
  if (choice !== SOLVE) return choice === EARLIER ? latest : undefined;
  await vscode.commands.executeCommand('robustPricing.solve', uri);
  // A solve that failed has said why. One that an edit overtook leaves a stale result, and the same question.
  const solved = results.get(uri);
  return solved && solved.result !== latest?.result ? resultToExport(uri, results) : undefined;
}

/** Beside the market, or in the workspace if the market is unsaved or lies where nothing can be written. */
function suggestedTarget(
  { uri, isUntitled }: vscode.TextDocument,
  format: ExportFormat,
): vscode.Uri | undefined {
  const { fs, workspaceFolders } = vscode.workspace;
  const folder = fs.isWritableFileSystem(uri.scheme)
    ? vscode.Uri.joinPath(uri, '..')
    : workspaceFolders?.[0]?.uri;
  const name = isUntitled ? 'market' : posix.parse(uri.path).name;
  return folder && vscode.Uri.joinPath(folder, `${name}${format.suffix}.${format.extension}`);
}

async function offerToOpen(format: ExportFormat, target: vscode.Uri): Promise<void> {
  if (!(await vscode.window.showInformationMessage(`Exported the ${format.subject}.`, 'Open'))) return;
  const inBrowser = format.extension === 'html' && target.scheme === 'file' && !vscode.env.remoteName;
  await (inBrowser ? vscode.env.openExternal(target) : vscode.commands.executeCommand('vscode.open', target));
}
