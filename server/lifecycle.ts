import {
  type Connection,
  type ConnectionOptions,
  ErrorCodes,
  Message,
  type RequestMessage,
  ResponseError,
} from 'vscode-languageserver';

/** A gate cannot answer a request, so it turns one that is out of place into this, which fails. */
const REFUSED = 'robustPricing/refused';

const REFUSALS = {
  new: [ErrorCodes.ServerNotInitialized, 'Send "initialize" first.'],
  running: [ErrorCodes.InvalidRequest, 'The server is initialized already.'],
  ended: [ErrorCodes.InvalidRequest, 'The server has been shut down.'],
} as const;

/** Makes a connection that refuses requests, and drops notifications, before `initialize` and after `shutdown`. */
export function withLifecycle(connect: (options: ConnectionOptions) => Connection): Connection {
  let stage: keyof typeof REFUSALS = 'new';
  const admits = (method: string): boolean =>
    method === 'exit' || stage === (method === 'initialize' ? 'new' : 'running');

  const connection = connect({
    messageStrategy: {
      handleMessage: (message, next) => {
        if (Message.isNotification(message) && !admits(message.method)) return;
        if (!Message.isRequest(message)) return next(message);
        if (!admits(message.method)) {
          const refused: RequestMessage = { ...message, method: REFUSED, params: {} };
          return next(refused);
        }
        if (message.method === 'initialize') stage = 'running';
        if (message.method === 'shutdown') stage = 'ended';
        return next(message);
      },
    },
  });
  connection.onRequest(REFUSED, () => {
    const [code, message] = REFUSALS[stage];
    return new ResponseError(code, message);
  });
  return connection;
}
