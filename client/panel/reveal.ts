import * as vscode from 'vscode';
import { foldName } from '../../core/language/names';
import type { Name } from '../../core/report/sentence';
import { withoutLinks } from '../notifications';
import { activeMarketDocument } from '../solving/active-document';
import { showSpan } from '../solving/show-span';
import { onText } from '../text-work';

/** Goes to a name's declaration in the text as it is now, which may have moved since the solve. */
export async function revealName(uri: vscode.Uri, { kind, name }: Name): Promise<void> {
  const document = await activeMarketDocument(uri);
  if (!document) return;
  const { items, buyers } = await onText('declarationsIn', document.getText());
  const declared = (kind === 'item' ? items : buyers)
    .map((declaration) => declaration.name)
    .find(({ text }) => foldName(text) === foldName(name));
  if (declared) await showSpan(document, declared);
  else
    void vscode.window.showInformationMessage(
      withoutLinks(`The market no longer has the ${kind} "${name}".`),
    );
}
