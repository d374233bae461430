import * as vscode from 'vscode';
import { onText } from '../text-work';
import { activeMarketDocument } from './active-document';
import { applyToDocument } from './apply-edits';
import type { Sessions } from './sessions';

/** Sets each item's `price` to the one on show, in one undo step. A withheld item loses its price. */
export async function writePrices(sessions: Sessions, uri?: vscode.Uri): Promise<void> {
  const document = await activeMarketDocument(uri);
  if (!document) return;
  const session = sessions.find(document.uri);
  const findings = session?.findings;
  if (!session || !findings?.answer) {
    const message = 'There are no prices to write until the market has been solved.';
    if (await vscode.window.showInformationMessage(message, 'Solve'))
      await sessions.start('solve', document.uri);
    return;
  }
  const tried = session.whatIf?.prices.areOriginal === false ? session.whatIf.prices : undefined;
  const { market: priced, prices } = tried ?? { market: findings.market, ...findings.answer.result.plan };
  if (prices.every((price, item) => price === null || priced.items[item].competitor)) {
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
  if (!(await applyToDocument(document, failure, (text) => onText('priceEdits', text, priced, prices))))
    return;
  vscode.window.setStatusBarMessage('$(check) Prices written', 5000);
  if (tried) await sessions.start('evaluate', document.uri);
  if (tried || !wasCurrent) return;
  // Today's prices are no part of the problem, so the answer still holds, provided that a tick is the same.
  const text = document.getText();
  const { market } = await onText('marketIn', text);
  if (
    market?.decimals === findings.market.decimals &&
    session.findings?.answer?.result.plan === findings.answer.result.plan
  )
    session.reprice({ text, market });
}
