import type * as vscode from 'vscode';
import { onText } from '../text-work';
import type { Session } from './session';
import { settingsFor } from './settings';

/** Typing must rest for so many milliseconds before a run starts. */
const REST = 250;
/** A market that took longer is not solved again for every edit. */
const QUICK_SECONDS = 2;

/** Brings a panel up to date unasked, as the settings allow. It never moves the cursor or the focus. */
export class Follower implements vscode.Disposable {
  private timer?: ReturnType<typeof setTimeout>;
  private disposed = false;

  constructor(private readonly session: Session) {}

  /** Call it before the session hears of the change, so that the panel knows that an update is coming. */
  typed(document: vscode.TextDocument): void {
    const { session } = this;
    clearTimeout(this.timer);
    session.following = settingsFor(document.uri).solveOnType && session.lastSeconds < QUICK_SECONDS;
    if (session.following) this.timer = setTimeout(() => this.update(document), REST);
  }

  saved(document: vscode.TextDocument): void {
    if (!settingsFor(document.uri).solveOnSave) return;
    this.update(document, 'The saved text has errors, so it was not solved.');
  }

  dispose(): void {
    this.disposed = true;
    clearTimeout(this.timer);
    this.session.following = false;
  }

  private update(document: vscode.TextDocument, onErrors?: string): void {
    const { session } = this;
    const { version } = document;
    clearTimeout(this.timer);
    const text = document.getText();
    const start = async (): Promise<void> => {
      const isDone = text === session.lastText && !session.notice && (session.run || !session.stale);
      const market = isDone ? null : (await onText('marketIn', text)).market;
      if (this.disposed || document.isClosed || document.version !== version) return;
      session.following = false;
      if (market) await session.start(session.lastRequest, { text, market });
      // Even without a notice, the panel must learn that no update is coming.
      else session.warn(isDone ? undefined : onErrors);
    };
    start().catch((error: unknown) => session.warn((error as Error).message));
  }
}
