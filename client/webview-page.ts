import * as vscode from 'vscode';

export interface Page {
  /** A folder of `client/webviews`. */
  readonly view: 'panel' | 'grid' | 'import';
  /** Ours, never a user's: it is not escaped. */
  readonly title: string;
}

/** Loads a view into a webview. Only the view's own script and styles can run there. */
export function showPage(webview: vscode.Webview, extensionUri: vscode.Uri, { view, title }: Page): void {
  const folder = vscode.Uri.joinPath(extensionUri, 'dist', 'webviews');
  const address = (file: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(folder, file)).toString();
  const nonce = crypto.randomUUID();
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource} 'nonce-${nonce}'`;
  webview.options = { enableScripts: true, localResourceRoots: [folder] };
  webview.html = `<!doctype html>
<html lang="en-GB">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="csp-nonce" content="${nonce}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <link rel="stylesheet" href="${address(`${view}.css`)}">
    <script defer nonce="${nonce}" src="${address(`${view}.js`)}"></script>
  </head>
  <body></body>
</html>`;
}
