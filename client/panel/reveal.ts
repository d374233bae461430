import * as vscode from 'vscode';
import { foldName } from '../../core/language/names';
import { parse } from '../../core/language/parse';
import type { Name } from '../../core/report/sentence';
import { withoutLinks } from '../notifications';
import { activeMarketDocument } from '../solving/active-document';
import { showSpan } from '../solving/show-span';

/** Goes to a name's declaration in the text as it is now, which may have moved since the solve. */
export async function revealName(uri: vscode.Uri, { kind, name }: Name): Promise<void> {
  const document = await activeMarketDocument(uri);
  if (!document) return;
  const tree = parse(document.getText());
  const declared = (kind === 'item' ? tree.items : tree.buyers)
    .map((declaration) => declaration.name)
    .find(({ text }) => foldName(text) === foldName(name));
  if (declared) await showSpan(document, declared);
  else
    void vscode.window.showInformationMessage(
      withoutLinks(`The market no longer has the ${kind} "${name}".`),
    );
}
