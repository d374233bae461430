import * as vscode from 'vscode';
import {
  type BaseLanguageClient,
  CloseAction,
  type ErrorHandler,
  RevealOutputChannelOn,
} from 'vscode-languageclient';
import { languageClient } from '#language-client';
import type { Services } from './services';

/** Starts the language server, for markets wherever they are stored. */
export async function startLanguageClient({ context, log }: Services): Promise<void> {
  const client: BaseLanguageClient = languageClient(context, {
    // Without a scheme, this takes in untitled and virtual documents.
    documentSelector: [{ language: 'pricing' }],
    outputChannel: log,
    revealOutputChannelOn: RevealOutputChannelOn.Never,
    initializationOptions: { solveCommand: 'robustPricing.solve' },
    errorHandler: restarting(() => client),
    middleware: {
      provideCodeLenses: async (document, token, next) => {
        const lenses = await next(document, token);
        // The protocol carries the document's address as a string, and the command takes a Uri.
        for (const { command } of lenses ?? []) if (command) command.arguments = [document.uri];
        return lenses;
      },
    },
  });
  context.subscriptions.push(client);
  await start(client);
}

/** The client tells the user itself if it fails, and the rest of the extension works without it. */
async function start(client: BaseLanguageClient): Promise<void> {
  await client
    .start()
    .catch((error: unknown) => client.error('The language server did not start.', error, false));
}

/** Restarts a server that has died, quietly. If it keeps dying, the user is told and may try again. */
function restarting(client: () => BaseLanguageClient): ErrorHandler {
  let standard: ErrorHandler | undefined;
  const handler = (): ErrorHandler => (standard ??= client().createDefaultErrorHandler());
  return {
    error: async (...cause) => ({ ...(await handler().error(...cause)), handled: true }),
    closed: async () => {
      const { action } = await handler().closed();
      if (action === CloseAction.DoNotRestart) {
        standard = undefined;
        void offerRestart(client());
      }
      return { action, handled: true };
    },
  };
}

async function offerRestart(client: BaseLanguageClient): Promise<void> {
  const choice = await vscode.window.showErrorMessage(
    'The Robust Pricing language server keeps stopping, so mistakes are not underlined as you type. ' +
      'Your text is safe, and solving still works.',
    'Restart',
    'Show Log',
  );
  if (choice === 'Restart') await start(client);
  if (choice === 'Show Log') client.outputChannel.show();
}
