import { nextTurn } from '#threads';
import * as vscode from 'vscode';
import { at } from '../../core/language/diagnostics';
import { InputError } from '../../core/market/input-error';
import { isReadOnly } from '../read-only';
import type { Services } from '../services';
import { showSpan } from '../solving/show-span';
import { showPage } from '../webview-page';
import { GridDocument } from './grid-document';
import { type HostMessage, type Request, sheetUpdate, type ViewMessage } from './messages';
import { outcomeOf } from './outcome';
import { flushBeforeSaving } from './saving';

/** Reading a text takes roughly a millisecond for this many characters. */
const CHARACTERS_PER_MILLISECOND = 10_000;

/** One open grid: carries out its view's requests in order, and redraws it whenever the document changes. */
export class GridEditor {
  private readonly source: GridDocument;
  private queue = Promise.resolve();
  private state: 'loading' | 'ready' | 'closed' = 'loading';
  private openRequests = 0;
  private readOnly = false;
  private sent: readonly string[] = [];
  private redrawTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly awaitingCommit: (() => void)[] = [];

  constructor(
    private readonly services: Services,
    private readonly document: vscode.TextDocument,
    readonly panel: vscode.WebviewPanel,
  ) {
    this.source = new GridDocument(document);
    const redrawFor = (uri: vscode.Uri): void => {
      if (uri.toString() === document.uri.toString()) this.redrawSoon();
    };
    const listeners = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: ViewMessage) => this.receive(message)),
      panel.onDidChangeViewState(() => this.redrawSoon()),
      vscode.workspace.onDidChangeTextDocument((event) => redrawFor(event.document.uri)),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration('files', document)) this.redrawSoon();
      }),
      flushBeforeSaving(document, () => this.commitDraft()),
      vscode.languages.onDidChangeDiagnostics(({ uris }) => uris.forEach(redrawFor)),
      services.results.onDidChange(redrawFor),
    );
    panel.onDidDispose(() => {
      this.state = 'closed';
      listeners.dispose();
      clearTimeout(this.redrawTimer);
      this.releaseSaves();
    });
    showPage(panel.webview, services.context.extensionUri, { view: 'grid', title: 'Valuation grid' });
    // The text is read while the page loads.
    this.enqueue(async () => {
      await nextTurn();
      await this.source.read();
    });
  }

  post(message: HostMessage): void {
    if (this.state === 'ready') void this.panel.webview.postMessage(message);
  }

  private receive(message: ViewMessage): void {
    if (message.kind === 'committed') {
      this.releaseSaves();
    } else if (message.kind === 'request') {
      this.openRequests++;
      this.enqueue(async () => {
        const refusal = await this.refusalOf(message.request);
        this.openRequests--;
        await this.draw({ refusal });
      });
    } else {
      this.state = 'ready';
      this.enqueue(() => {
        this.sent = [];
        return this.refresh();
      });
    }
  }

  private enqueue(work: () => Promise<void>): void {
    this.queue = this.queue.then(work).catch((error: unknown) => this.services.log.error(error as Error));
  }

  /** Carries out a request, or says why not. */
  private async refusalOf(request: Request): Promise<string | undefined> {
    const { document } = this;
    if (request.kind === 'edit' && this.readOnly) return 'This document is read-only.';
    try {
      if (request.kind === 'edit') await this.source.edit(request.action);
      else if (request.kind === 'solve')
        void vscode.commands.executeCommand('robustPricing.solve', document.uri);
      else if (request.kind === 'show-text') await showSpan(document, at(request.offset));
      else if (this.panel.active) await vscode.commands.executeCommand(request.kind);
      return undefined;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      this.services.log.error(error as Error);
      return 'Something went wrong. "Robust Pricing: Show Log" has the details.';
    }
  }

  /** While someone types in a long text, only the last of their changes is read. */
  private redrawSoon(): void {
    clearTimeout(this.redrawTimer);
    // The reply to an open request brings a new sheet anyway.
    if (this.state !== 'ready' || !this.panel.visible || this.openRequests > 0) return;
    const length = this.document.offsetAt(new vscode.Position(this.document.lineCount, 0));
    const pause = Math.min(1000, length / CHARACTERS_PER_MILLISECOND);
    this.redrawTimer = setTimeout(() => this.enqueue(() => this.refresh()), pause);
  }

  private async refresh(): Promise<void> {
    this.readOnly = await isReadOnly(this.document);
    await this.draw();
  }

  private async draw(reply?: { refusal?: string }): Promise<void> {
    if (this.state !== 'ready') return;
    clearTimeout(this.redrawTimer);
    // Even if the text cannot be read now, a request must get its reply.
    await this.source.read().catch((error: unknown) => this.services.log.error(error as Error));
    const sheet = this.source.sheet();
    if (!sheet) return;
    const solved = this.services.results.get(this.document.uri);
    this.post({
      kind: 'sheet',
      sheet: {
        ...sheetUpdate(sheet, this.sent),
        lock: sheet.lock ?? (this.readOnly ? 'read-only' : undefined),
      },
      outcome: solved && !solved.stale ? outcomeOf(solved.market, solved.result) : undefined,
      reply,
    });
    this.sent = sheet.buyers;
  }

  /** Resolves once the cell being edited, and every edit before it, is in the document. */
  private async commitDraft(): Promise<void> {
    if (this.state === 'ready' && this.panel.visible) {
      await new Promise<void>((resolve) => {
        this.awaitingCommit.push(resolve);
        this.post({ kind: 'commit' });
      });
    }
    await this.queue;
  }

  private releaseSaves(): void {
    for (const resolve of this.awaitingCommit.splice(0)) resolve();
  }
}
