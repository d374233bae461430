import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createProtocolConnection, type PublishDiagnosticsParams } from 'vscode-languageserver/node';

const URI = 'untitled:Market';

/** What an editor of today says that it can take. */
const MODERN = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
    completion: { completionItemKind: { valueSet: [1] } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: [1] } },
    hover: { contentFormat: ['markdown', 'plaintext'] },
    publishDiagnostics: { relatedInformation: true },
    rename: { prepareSupport: true },
  },
};

/** Starts a server under Node with these arguments. */
export function launch(nodeArguments: string[]) {
  const child = spawn(process.execPath, [...nodeArguments, '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const connection = createProtocolConnection(child.stdout, child.stdin);
  connection.listen();
  return { connection, exited };
}

/** Starts a server, and talks to it as an editor does. `params` are laid over those of `initialize`. */
export async function connect(nodeArguments: string[], params: object = {}) {
  const { connection, exited } = launch(nodeArguments);
  let onPublished = (params: PublishDiagnosticsParams): void => void params;
  connection.onNotification('textDocument/publishDiagnostics', (params) => onPublished(params));
  const { capabilities } = await connection.sendRequest('initialize', {
    capabilities: MODERN,
    ...params,
  });

  let version = 0;
  /** Sends a new version of the document, and waits for the first diagnostics of that version. */
  const send = (method: string, params: (version: number) => object) =>
    new Promise<PublishDiagnosticsParams['diagnostics']>((resolve) => {
      const sent = ++version;
      onPublished = (published) => void (published.version === sent && resolve(published.diagnostics));
      void connection.sendNotification(`textDocument/${method}`, params(sent));
    });

  return {
    capabilities,
    open: (text: string) =>
      send('didOpen', (version) => ({ textDocument: { uri: URI, languageId: 'pricing', version, text } })),
    /** Replaces characters `from` to `to` of a line. */
    edit: (line: number, from: number, to: number, text: string) =>
      send('didChange', (version) => ({
        textDocument: { uri: URI, version },
        contentChanges: [{ range: { start: { line, character: from }, end: { line, character: to } }, text }],
      })),
    request: (method: string, params = {}) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: URI }, ...params }),
    /** Gives the exit status. */
    async stop() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      const [status] = await exited;
      connection.dispose();
      return status;
    },
  };
}
