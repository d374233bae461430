import { createConnection } from 'vscode-languageserver/node';
import { withLifecycle } from './lifecycle';
import { serve } from './serve';

// The transport is named on the command line: --node-ipc or --stdio.
serve(withLifecycle((options) => createConnection(options)));
