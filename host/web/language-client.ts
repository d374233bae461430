import type { ExtensionContext } from 'vscode';
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  LanguageClient,
  type LanguageClientOptions,
  type MessageTransports,
} from 'vscode-languageclient/browser';
import { startWorker } from './threads';

/** A client whose server runs in a worker. */
export function languageClient(_: ExtensionContext, options: LanguageClientOptions): LanguageClient {
  // The client would not know the worker for one, since the extension host wraps that class.
  const server = (): Promise<MessageTransports> => {
    const worker = startWorker('server.js');
    return Promise.resolve({
      reader: new BrowserMessageReader(worker),
      writer: new BrowserMessageWriter(worker),
    });
  };
  return new LanguageClient('robustPricing', 'Robust Pricing', server, options);
}
