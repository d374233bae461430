import * as vscode from 'vscode';
import { withoutLinks } from '../notifications';
import type { Chosen, PanelState } from '../panel/messages';
import { openPanel, PANEL_VIEW_TYPE, ResultPanel } from '../panel/panel';
import type { Services } from '../services';
import { onText } from '../text-work';
import {
  activeMarketDocument,
  columnBeside,
  documentInTab,
  findPanelsWith,
  openedDocument,
} from './active-document';
import type { Follower } from './follow';
import { marketOrFirstError } from './read-market';
import { Session, type Request } from './session';

/** Every document's session and panel. A session lasts while its document or its panel is open. */
export class Sessions implements vscode.Disposable {
  private readonly sessions = new Set<Session>();
  private readonly panels = new Map<Session, ResultPanel>();
  /** The latest request to start on each document. An earlier one may still be reading its text. */
  private readonly starts = new WeakMap<vscode.TextDocument, object>();
  /** Sessions whose document is about to close only to open again under another name. */
  private renaming = new Set<Session>();
  private solving = false;
  private readonly listeners: vscode.Disposable[];

  constructor(private readonly services: Services) {
    const { workspace } = vscode;
    this.listeners = [
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length === 0) return;
        const session = this.find(document.uri);
        this.followerOf(session)?.typed(document);
        session?.textChanged();
      }),
      workspace.onDidOpenTextDocument(({ uri }) => this.find(uri)?.textChanged()),
      workspace.onDidSaveTextDocument((document) =>
        this.followerOf(this.find(document.uri))?.saved(document),
      ),
      workspace.onDidCloseTextDocument(({ uri }) => this.documentClosed(uri)),
      workspace.onWillRenameFiles(({ files }) => (this.renaming = new Set(this.movedBy(files).keys()))),
      workspace.onDidRenameFiles(({ files }) => {
        this.renaming.clear();
        for (const [session, uri] of this.movedBy(files)) this.move(session, uri);
      }),
      vscode.window.registerWebviewPanelSerializer(PANEL_VIEW_TYPE, {
        deserializeWebviewPanel: (panel, state?: PanelState) => this.restore(panel, state),
      }),
    ];
    findPanelsWith(() =>
      [...this.panels].flatMap(([{ uri }, { visible, active }]) => (visible ? { uri, active } : [])),
    );
  }

  find(uri: vscode.Uri | undefined): Session | undefined {
    return [...this.sessions].find((session) => session.uri.toString() === uri?.toString());
  }

  running(): Session[] {
    return [...this.sessions].filter((session) => session.run);
  }

  /** Works on a document's unsaved text and shows its panel. Resolves when the run has ended. */
  async start(request: Request, uri?: vscode.Uri, chosen: Chosen = {}): Promise<void> {
    const document = await activeMarketDocument(uri);
    if (!document) return;
    const text = document.getText();
    const known = this.find(document.uri)?.findings;
    const ticket = {};
    this.starts.set(document, ticket);
    const market = known?.text === text ? (known.read ?? known.market) : await marketOrFirstError(document);
    const isOvertaken =
      text !== document.getText() && this.find(document.uri)?.lastText === document.getText();
    if (!market || this.starts.get(document) !== ticket || isOvertaken) return;
    const session = this.find(document.uri) ?? this.begin(document.uri);
    session.choice.set(market, chosen);
    this.showPanel(session);
    await session.start(request, { text, market });
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
    for (const session of this.sessions) this.end(session);
  }

  private begin(uri: vscode.Uri): Session {
    const session = new Session(uri, this.services);
    session.onDidChange(() => this.noteRuns());
    this.sessions.add(session);
    return session;
  }

  private followerOf(session: Session | undefined): Follower | undefined {
    return session && this.panels.get(session)?.follower;
  }

  /** Menus offer to cancel only while something runs. */
  private noteRuns(): void {
    const solving = this.running().length > 0;
    if (solving === this.solving) return;
    this.solving = solving;
    void vscode.commands.executeCommand('setContext', 'robustPricing.solving', solving);
  }

  private showPanel(session: Session): void {
    const shown = this.panels.get(session);
    if (shown) shown.reveal();
    else
      this.attach(session, openPanel([...this.panels.values()].at(-1)?.column ?? columnBeside(session.uri)));
  }

  /** Works out again what a panel of an earlier window showed. One without an open, valid market is closed. */
  private async restore(panel: vscode.WebviewPanel, state: PanelState | undefined): Promise<void> {
    const document = state && (await documentInTab(vscode.Uri.parse(state.uri)));
    const text = document?.getText() ?? '';
    const { market } = await onText('marketIn', text);
    const session = document && market && (this.find(document.uri) ?? this.begin(document.uri));
    if (!session || this.panels.has(session)) {
      panel.dispose();
      return;
    }
    session.choice.set(market, state);
    this.attach(session, panel);
    void session.start(state.request, { text, market });
  }

  private attach(session: Session, webviewPanel: vscode.WebviewPanel): void {
    const panel = new ResultPanel(webviewPanel, session, this.services, {
      start: (request, chosen) => this.start(request, session.uri, chosen),
      onClose: () => {
        this.panels.delete(session);
        session.run?.cancel();
        session.exploration.goBack();
        session.choice.clear();
        if (!openedDocument(session.uri)) this.end(session);
      },
    });
    this.panels.set(session, panel);
  }

  private documentClosed(uri: vscode.Uri): void {
    const session = this.find(uri);
    if (!session || this.renaming.delete(session)) return;
    const saved = uri.scheme === 'untitled' ? this.savedCopyOf(session) : undefined;
    const stopped = `${session.fileName} was closed, so solving has stopped.`;
    if (saved) {
      this.move(session, saved.uri);
    } else if (uri.scheme === 'untitled' || !this.panels.has(session)) {
      // Nothing is left to go back to, and the next untitled document may get the same name.
      if (session.run) void vscode.window.showInformationMessage(withoutLinks(stopped));
      this.end(session);
    } else if (session.run) {
      session.run.cancel();
      session.warn(stopped);
    }
  }

  /** Saving an untitled document closes it, and the editor does not say which file has taken its place. */
  private savedCopyOf(session: Session): vscode.TextDocument | undefined {
    return vscode.workspace.textDocuments.findLast(
      (document) =>
        !document.isUntitled && !this.find(document.uri) && document.getText() === session.lastText,
    );
  }

  /** The new place of each document that is renamed, or whose folder is. */
  private movedBy(files: vscode.FileRenameEvent['files']): Map<Session, vscode.Uri> {
    const moves = new Map<Session, vscode.Uri>();
    for (const session of this.sessions) {
      for (const { oldUri, newUri } of files) {
        if (!`${session.uri.toString()}/`.startsWith(`${oldUri.toString()}/`)) continue;
        moves.set(session, newUri.with({ path: newUri.path + session.uri.path.slice(oldUri.path.length) }));
      }
    }
    return moves;
  }

  private move(session: Session, uri: vscode.Uri): void {
    const overwritten = this.find(uri);
    if (overwritten) this.end(overwritten);
    session.moveTo(uri);
  }

  private end(session: Session): void {
    if (!this.sessions.delete(session)) return;
    this.panels.get(session)?.dispose();
    session.dispose();
    this.noteRuns();
  }
}
