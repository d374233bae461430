import * as vscode from 'vscode';
import type { Services } from '../services';
import { activeMarketUri } from './active-document';
import { Sessions } from './sessions';
import { writePrices } from './write-prices';

/** Each command takes a document's address, and otherwise works on the market that the user is looking at. */
export function registerSolving(services: Services): void {
  const sessions = new Sessions(services);
  const command = (name: string, run: (uri?: vscode.Uri, list?: unknown) => unknown): vscode.Disposable =>
    vscode.commands.registerCommand(`robustPricing.${name}`, run);
  services.context.subscriptions.push(
    sessions,
    command('solve', (uri) => sessions.start('solve', uri)),
    command('evaluate', (uri) => sessions.start('evaluate', uri)),
    command('compare', (uri) => sessions.start('compare', uri)),
    command('cancel', (uri) => cancel(sessions, uri)),
    command('writePrices', (uri, list) =>
      writePrices(sessions, uri, typeof list === 'string' ? list : undefined),
    ),
  );
}

/** Cancels the market's run, or if it has none, every other. */
function cancel(sessions: Sessions, uri = activeMarketUri()): void {
  const own = sessions.find(uri);
  const running = own?.run ? [own] : sessions.running();
  for (const session of running) session.run?.cancel();
  if (running.length === 0) void vscode.window.showInformationMessage('Nothing is being solved.');
}
