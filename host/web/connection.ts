import {
  BrowserMessageReader,
  BrowserMessageWriter,
  type Connection,
  type ConnectionOptions,
  createConnection,
} from 'vscode-languageserver/browser';

/** The server's end, within its worker. */
export function connect(options: ConnectionOptions): Connection {
  const scope = self as DedicatedWorkerGlobalScope;
  return createConnection(new BrowserMessageReader(scope), new BrowserMessageWriter(scope), options);
}
