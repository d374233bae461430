import * as vscode from 'vscode';
import { onText } from '../text-work';
import { activeMarketDocument } from './active-document';
import { applyToDocument } from './apply-edits';
import type { Sessions } from './sessions';

/** Sets each item's `price` to that of the list with this title, or of the one on show, in one undo step. */
export async function writePrices(sessions: Sessions, uri?: vscode.Uri, title?: string): Promise<void> {
  const document = await activeMarketDocument(uri);
  if (!document) return;
  const session = sessions.find(document.uri);
  const [findings, list] = [session?.findings, session?.exploration.list(title)];
  if (!session || !findings || !list) {
    const message = 'There are no prices to write until the market has been solved.';
    if (await vscode.window.showInformationMessage(message, 'Solve'))
      await sessions.start('solve', document.uri);
    return;
  }
  const { market, prices } = list;
  if (prices.every((price, item) => price === null || market.items[item].competitor)) {
    void vscode.window.showInformationMessage('This plan offers nothing, so there are no prices to write.');
    return;
  }
  if (session.stale) {
    const message = 'The market has changed since these prices were worked out.';
    const choice = await vscode.window.showWarningMessage(message, 'Solve Again', 'Write Anyway');
    if (choice === 'Solve Again') await sessions.start('solve', document.uri);
    if (choice !== 'Write Anyway') return;
  }

  const wasCurrent = document.getText() === findings.text;
  const failure = 'The prices were not written.';
  if (!(await applyToDocument(document, failure, (text) => onText('priceEdits', text, market, prices))))
    return;
  vscode.window.setStatusBarMessage('$(check) Prices written', 5000);
  const text = document.getText();
  const read = wasCurrent ? (await onText('marketIn', text)).market : undefined;
  if (read && session.findings?.market === findings.market) session.reprice({ text, market: read });
}
