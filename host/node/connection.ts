import { type Connection, type ConnectionOptions, createConnection } from 'vscode-languageserver/node';

/** The server's end. The transport is named on the command line: --node-ipc or --stdio. */
export function connect(options: ConnectionOptions): Connection {
  return createConnection(options);
}
