import * as vscode from 'vscode';
import type { Preview } from '../../core/tables/preview-table';
import type { ImportOptions } from '../../core/tables/sheet/import-options';
import { CancelledError, runConversion } from '../../runner/run';
import { showPage } from '../webview-page';
import type { HostMessage, ViewMessage } from './import-messages';

export interface Spreadsheet {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Shows how `file` would be read. `accept` gets the user's options, and says whether the preview may close. */
export function showImportPreview(
  extensionUri: vscode.Uri,
  file: Spreadsheet,
  accept: (options: ImportOptions) => Promise<boolean>,
): void {
  const panel = vscode.window.createWebviewPanel(
    'robustPricing.import',
    `Import ${file.name}`,
    vscode.ViewColumn.Active,
    {
      retainContextWhenHidden: true,
    },
  );
  panel.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
  const { webview } = panel;
  let reading: AbortController | undefined;
  let isClosed = false;
  const send = (message: HostMessage): void => void (isClosed || webview.postMessage(message));

  async function receive(message: ViewMessage): Promise<void> {
    if (message.type === 'read') {
      reading?.abort();
      reading = new AbortController();
      const preview = await previewOf(file, message.options, reading.signal);
      if (preview) send({ type: 'preview', request: message.request, fileName: file.name, preview });
    } else if (message.type === 'cancel' || (await accept(message.options))) {
      panel.dispose();
    } else {
      send({ type: 'not-imported' });
    }
  }

  const listener = webview.onDidReceiveMessage(receive);
  panel.onDidDispose(() => {
    isClosed = true;
    reading?.abort();
    listener.dispose();
  });
  showPage(webview, extensionUri, { view: 'import', title: 'Import preview' });
}

/** Undefined if it was cancelled. */
async function previewOf(
  { name, bytes }: Spreadsheet,
  options: ImportOptions,
  signal: AbortSignal,
): Promise<Preview | undefined> {
  try {
    return await runConversion({ name: 'previewTable', inputs: [bytes, name, options] }, signal);
  } catch (error) {
    if (error instanceof CancelledError) return undefined;
    return { sheets: [], kinds: [], question: { message: (error as Error).message, remedies: [] } };
  }
}
