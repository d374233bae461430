import * as vscode from 'vscode';
import { isOutOfReach, OUT_OF_REACH } from '../markets/size-limit';
import { withoutLinks } from '../notifications';

let panelsInSight = (): readonly { uri: vscode.Uri; active: boolean }[] => [];

/** A result panel's tab does not say which market it belongs to, so the panels have to. */
export function findPanelsWith(finder: typeof panelsInSight): void {
  panelsInSight = finder;
}

/** The market that the user is looking at: in the active text editor, grid or panel, or the only one in sight. */
export function activeMarketUri(): vscode.Uri | undefined {
  const { activeTabGroup, all } = vscode.window.tabGroups;
  const marketIn = ({ activeTab }: vscode.TabGroup): vscode.Uri | undefined => {
    const uri = activeTab && documentUriOf(activeTab);
    return uri && (openedDocument(uri)?.languageId === 'pricing' || /\.pricing$/i.test(uri.path))
      ? uri
      : undefined;
  };
  const panels = panelsInSight();
  const uris = [...all.flatMap((group) => marketIn(group) ?? []), ...panels.map(({ uri }) => uri)];
  const inSight = new Map(uris.map((uri) => [uri.toString(), uri]));
  return (
    marketIn(activeTabGroup) ??
    panels.find(({ active }) => active)?.uri ??
    (inSight.size === 1 ? [...inSight.values()][0] : undefined)
  );
}

/** The document that a command is meant for. If there is none, the user is told so. */
export async function activeMarketDocument(given?: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  // A menu or a key binding may pass something else.
  const uri = given instanceof vscode.Uri ? given : activeMarketUri();
  if (!uri) {
    void offerNewMarket();
    return undefined;
  }
  try {
    // Opening a document that is open already would keep it alive for minutes after its tab is closed.
    return openedDocument(uri) ?? (await vscode.workspace.openTextDocument(uri));
  } catch {
    const size = await vscode.workspace.fs.stat(uri).then(
      (file) => file.size,
      () => 0,
    );
    const cause = isOutOfReach(size) ? OUT_OF_REACH : 'It may have been moved or deleted.';
    void vscode.window.showErrorMessage(withoutLinks(`${fileNameOf(uri)} cannot be opened. ${cause}`));
    return undefined;
  }
}

export function openedDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

/** The tabs that show a document, as text or as a grid. */
export function tabsOf(uri: vscode.Uri): vscode.Tab[] {
  return vscode.window.tabGroups.all
    .flatMap((group) => group.tabs)
    .filter((tab) => documentUriOf(tab)?.toString() === uri.toString());
}

/** The column that shows a document. It need not be the active one, as when a walkthrough has the focus. */
export function columnOf(uri: vscode.Uri): vscode.ViewColumn | undefined {
  const shown = tabsOf(uri).filter(({ isActive }) => isActive);
  return (shown.find(({ group }) => group.isActive) ?? shown.at(0))?.group.viewColumn;
}

export function columnBeside(uri: vscode.Uri): vscode.ViewColumn {
  const { Beside, Two, Three, Four, Five, Six, Seven, Eight, Nine } = vscode.ViewColumn;
  const column = columnOf(uri) ?? Nine;
  return [Two, Three, Four, Five, Six, Seven, Eight, Nine].find((next) => next > column) ?? Beside;
}

/** The document at `uri`, if it has a tab. The editor loads that of a hidden tab only on request. */
export async function documentInTab(uri: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  if (tabsOf(uri).length === 0) return undefined;
  return openedDocument(uri) ?? vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
}

function documentUriOf({ input }: vscode.Tab): vscode.Uri | undefined {
  if (input instanceof vscode.TabInputTextDiff) return input.modified;
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom
    ? input.uri
    : undefined;
}

export function fileNameOf({ path }: vscode.Uri): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

async function offerNewMarket(): Promise<void> {
  const message = 'Open a market (a .pricing file) first, or start a new one.';
  const choice = await vscode.window.showInformationMessage(message, 'Open Example', 'New Market');
  if (choice)
    await vscode.commands.executeCommand(
      `robustPricing.${choice === 'New Market' ? 'newMarket' : 'openExample'}`,
    );
}
