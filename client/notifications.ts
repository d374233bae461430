import * as vscode from 'vscode';

/** Most work ends sooner than this, and should not flash a notification. */
const NOTIFY_AFTER_MILLISECONDS = 400;

interface ProgressNotice {
  readonly title: string;
  readonly onCancel: () => void;
}

/** Waits for `work`. If it takes more than a moment, a notification says so and offers to cancel it. */
export function showingProgress<Output>(
  work: Promise<Output>,
  { title, onCancel }: ProgressNotice,
): Promise<Output> {
  const location = vscode.ProgressLocation.Notification;
  const show = (): void =>
    void vscode.window.withProgress(
      { location, title: withoutLinks(title), cancellable: true },
      (_, token) => {
        token.onCancellationRequested(onCancel);
        return Promise.allSettled([work]);
      },
    );
  const timer = setTimeout(show, NOTIFY_AFTER_MILLISECONDS);
  return work.finally(() => clearTimeout(timer));
}

/** A notification turns `[label](address)` into a link, which users' text must never become. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
