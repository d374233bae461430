import * as vscode from 'vscode';
import type { Market } from '../../core/market/market';
import { count } from '../../core/wording';
import { withoutLinks } from '../notifications';
import { onText } from '../text-work';
import { fileNameOf } from './active-document';
import { showSpan } from './show-span';

/** The market in a document's unsaved text. If the text has errors, the user is taken to the first. */
export async function marketOrFirstError(document: vscode.TextDocument): Promise<Market | undefined> {
  const { market, diagnostics } = await onText('marketIn', document.getText());
  if (market) return market;
  const [first] = diagnostics;
  const place = `line ${count(document.positionAt(first.start).line + 1)}`;
  const errors = diagnostics.length === 1 ? `an error on ${place}` : `errors, the first on ${place}`;
  void vscode.window.showErrorMessage(
    withoutLinks(`${fileNameOf(document.uri)} has ${errors}. ${first.message}`),
  );
  await showSpan(document, first);
  return undefined;
}
