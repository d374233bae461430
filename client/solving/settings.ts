import * as vscode from 'vscode';
import { METHODS, type Method } from '../../core/market/result';
import { DEFAULT_TIME_LIMIT } from '../../core/solver/options';

interface Settings {
  readonly method: Method;
  readonly timeLimit: number;
  readonly solveOnSave: boolean;
  readonly solveOnType: boolean;
}

/** The editor underlines a wrong setting but still hands it over, so each falls back to its default. */
export function settingsFor(uri: vscode.Uri): Settings {
  const configuration = vscode.workspace.getConfiguration('robustPricing', uri);
  const timeLimit = configuration.get<unknown>('timeLimit');
  return {
    method: METHODS.find((method) => method === configuration.get<unknown>('method')) ?? 'exact',
    timeLimit: typeof timeLimit === 'number' && timeLimit > 0 ? timeLimit : DEFAULT_TIME_LIMIT,
    solveOnSave: configuration.get<unknown>('solveOnSave') === true,
    solveOnType: configuration.get<unknown>('solveOnType') === true,
  };
}
