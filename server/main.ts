import { createConnection } from 'vscode-languageserver/node';
import { serve } from './serve';

// The transport is named on the command line: --node-ipc or --stdio.
serve(createConnection());
