import * as vscode from 'vscode';
import { InputError } from '../../core/market/input-error';
import { progressReport } from '../../core/report/report';
import type { Services } from '../services';
import { acceptOffer } from '../solving/accept-offer';
import type { Findings } from '../solving/findings';
import { Follower } from '../solving/follow';
import type { Request, Session } from '../solving/session';
import { showPage } from '../webview-page';
import type { Chosen, HostMessage, PanelMessage, PriceChange } from './messages';
import { revealName } from './reveal';
import { changedViews, statusView } from './views';

export const PANEL_VIEW_TYPE = 'robustPricing.result';

/** A blank panel. It does not take the focus. */
export function openPanel(column: vscode.ViewColumn): vscode.WebviewPanel {
  return vscode.window.createWebviewPanel(
    PANEL_VIEW_TYPE,
    'Prices',
    { viewColumn: column, preserveFocus: true },
    // No find widget: with one, the editor gives a panel the focus whenever it is hidden.
    { retainContextWhenHidden: true },
  );
}

interface Owner {
  readonly start: (request: Request, chosen?: Chosen) => Promise<void>;
  readonly onClose: () => void;
}

/** Shows one session in a panel, and passes on what the reader asks for. It never takes the focus. */
export class ResultPanel implements vscode.Disposable {
  readonly follower: Follower;
  private ready = false;
  private closed = false;
  private shown?: Findings;
  /** A drag sends places faster than they can be worked out, and only the latest counts. */
  private dragged?: PriceChange;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    private readonly session: Session,
    { context, log }: Services,
    private readonly owner: Owner,
  ) {
    this.follower = new Follower(session);
    this.panel.title = this.title;
    this.panel.iconPath = vscode.Uri.joinPath(context.extensionUri, 'media', 'icon.png');
    const listeners = vscode.Disposable.from(
      this.follower,
      session.onDidChange(() => this.update()),
      this.panel.webview.onDidReceiveMessage((message: PanelMessage) =>
        this.receive(message).catch((error: unknown) => {
          if (!(error instanceof InputError)) log.error(error as Error);
          session.warn((error as Error).message);
        }),
      ),
    );
    this.panel.onDidDispose(() => {
      this.closed = true;
      listeners.dispose();
      owner.onClose();
    });
    showPage(this.panel.webview, context.extensionUri, { view: 'panel', title: 'Robust Pricing result' });
  }

  get active(): boolean {
    return this.panel.active;
  }

  get visible(): boolean {
    return this.panel.visible;
  }

  get column(): vscode.ViewColumn | undefined {
    return this.panel.viewColumn;
  }

  reveal(): void {
    if (!this.panel.visible) this.panel.reveal(this.column, true);
  }

  dispose(): void {
    this.panel.dispose();
  }

  private get title(): string {
    return `Prices: ${this.session.fileName.replace(/\.pricing$/i, '')}`;
  }

  private update(): void {
    if (this.closed) return;
    this.panel.title = this.title;
    if (!this.ready) return;
    const { findings, run } = this.session;
    const message: HostMessage = {
      status: statusView(this.session),
      soFar: run?.soFar ? progressReport(run.task.market, run.soFar) : null,
      ...(findings && changedViews(this.shown, findings)),
    };
    this.shown = findings;
    void this.panel.webview.postMessage(message);
  }

  private drag(change: PriceChange): void {
    if (!this.dragged) setTimeout(() => this.endDrag());
    this.dragged = change;
  }

  private endDrag(): void {
    const { dragged } = this;
    this.dragged = undefined;
    if (dragged && !this.closed) this.session.exploration.tryPrices(dragged);
  }

  private async receive(message: PanelMessage): Promise<void> {
    const { session, owner } = this;
    // A notice about other prices no longer holds.
    if (['try', 'show-list', 'discard-list', 'go-back'].includes(message.type)) session.notice = undefined;
    if (message.type === 'try' && 'near' in message.change) {
      this.drag(message.change);
      return;
    }
    this.endDrag();
    switch (message.type) {
      case 'ready':
        // The page starts afresh when it is moved to another window.
        this.ready = true;
        this.shown = undefined;
        this.update();
        return;
      case 'solve':
        await owner.start('solve', message);
        // A choice that could not be solved must not stay selected.
        this.update();
        return;
      case 'evaluate':
      case 'compare':
        return owner.start(message.type);
      case 'repeat':
        return owner.start(session.lastRequest);
      case 'narrow':
        return session.narrow();
      case 'cancel':
        return session.run?.cancel();
      case 'show-compared':
        session.adopt(message.subject);
        return;
      case 'write-prices':
        return vscode.commands.executeCommand('robustPricing.writePrices', session.uri, message.list);
      case 'show-list':
        session.exploration.show(message.list);
        return;
      case 'discard-list':
        session.exploration.discard(message.list);
        return;
      case 'lock':
        return owner.start('solve', {
          model: 'open',
          locks: session.exploration.relocked(session.choice.chosen.locks, message.item),
        });
      case 'try':
        session.exploration.tryPrices(message.change);
        return;
      case 'go-back':
        session.exploration.goBack();
        return;
      case 'accept':
        if (await acceptOffer(session, message.offer)) await owner.start('solve');
        return;
      case 'show-report':
        return vscode.commands.executeCommand('robustPricing.showReport', session.uri);
      case 'export':
        return vscode.commands.executeCommand(
          `robustPricing.export${message.what}`,
          session.uri,
          message.list,
        );
      case 'reveal':
        return revealName(session.uri, message.name);
    }
  }
}
