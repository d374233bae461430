import * as vscode from 'vscode';
import { preload } from '#threads';
import { registerGrid } from './grid/register';
import { registerInlayHints } from './inlay-hints';
import { startLanguageClient } from './language-client';
import { registerMarkets } from './markets/register';
import type { Services } from './services';
import { registerSolving } from './solving/register';
import { Results } from './solving/results';
import { registerTransfer } from './transfer/register';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  await preload((file) =>
    vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist', file)),
  );
  const log = vscode.window.createOutputChannel('Robust Pricing', { log: true });
  const results = new Results();
  const services: Services = { context, log, results };
  context.subscriptions.push(
    log,
    results,
    vscode.commands.registerCommand('robustPricing.showLog', () => log.show()),
  );
  registerSolving(services);
  registerGrid(services);
  registerTransfer(services);
  registerMarkets(services);
  registerInlayHints(services);
  await startLanguageClient(services);
}
