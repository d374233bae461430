import type { ExtensionContext } from 'vscode';
import { LanguageClient, type LanguageClientOptions } from 'vscode-languageclient/browser';
import { startWorker } from './threads';

/** A client whose server runs in a worker. */
export function languageClient(_: ExtensionContext, options: LanguageClientOptions): LanguageClient {
  const server = (): Promise<Worker> => Promise.resolve(startWorker('server.js'));
  return new LanguageClient('robustPricing', 'Robust Pricing', server, options);
}
