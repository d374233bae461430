import * as vscode from 'vscode';
import { analyze } from '../../core/language/analyze';
import { priceEdits } from '../../core/language/edits/prices';
import { InputError } from '../../core/market/input-error';
import type { Market } from '../../core/market/market';
import type { Prices } from '../../core/market/plan';
import { withoutLinks } from '../notifications';
import { isReadOnly } from '../read-only';
import { activeMarketDocument } from './active-document';
import type { Sessions } from './sessions';
import { rangeOf } from './show-span';

/** Sets each item's `price` to that of the latest result, in one undo step. A withheld item loses its price. */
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
  const { prices } = findings.answer.result.plan;
  if (prices.every((price) => price === null)) {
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
  if (!(await applyPrices(document, findings.market, prices)) || !wasCurrent) return;
  // Today's prices are no part of the problem, so the answer still holds, provided that a tick is the same.
  const text = document.getText();
  const { market } = analyze(text);
  if (market?.decimals === findings.market.decimals) session.reprice({ text, market });
}

async function applyPrices(document: vscode.TextDocument, market: Market, prices: Prices): Promise<boolean> {
  try {
    // The editor would apply the edit even so, and then never save it.
    if (await isReadOnly(document)) throw new InputError('The document is read-only.');
    const edit = new vscode.WorkspaceEdit();
    for (const each of priceEdits(document.getText(), market, prices)) {
      edit.replace(document.uri, rangeOf(document, each), each.text);
    }
    if (!(await vscode.workspace.applyEdit(edit))) {
      throw new InputError('The document changed meanwhile.');
    }
    vscode.window.setStatusBarMessage('$(check) Prices written', 5000);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    void vscode.window.showErrorMessage(withoutLinks(`The prices were not written. ${error.message}`));
    return false;
  }
}
