import type * as vscode from 'vscode';
import type { Results } from './solving/results';

/** What the extension's features share. */
export interface Services {
  readonly context: vscode.ExtensionContext;
  readonly log: vscode.LogOutputChannel;
  readonly results: Results;
}
