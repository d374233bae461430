import * as vscode from 'vscode';

/** Shows an HTML report in a tab of its own. It needs no file and no browser, so it works in a remote window too. */
export function showReportPage(title: string, page: string, column = vscode.ViewColumn.Active): void {
  const { webview } = vscode.window.createWebviewPanel('robustPricing.report', title, column, {
    enableFindWidget: true,
    localResourceRoots: [],
  });
  webview.html = page;
}
