import * as vscode from 'vscode';
import type { Explained } from '../../core/market/insight';
import type { Market } from '../../core/market/market';
import type { ComparisonEntry, NarrowingPoint } from '../../core/market/study';

/** A finished result, with the market that it was computed for. */
export interface Solved {
  readonly market: Market;
  readonly result: Explained;
  readonly comparison?: readonly ComparisonEntry[];
  readonly narrowing?: readonly NarrowingPoint[];
  /** Whether the document has changed since. */
  readonly stale: boolean;
}

/** The latest result of each open document. */
export class Results implements vscode.Disposable {
  private readonly byDocument = new Map<string, Solved>();
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;

  get(uri: vscode.Uri): Solved | undefined {
    return this.byDocument.get(uri.toString());
  }

  set(uri: vscode.Uri, solved: Solved | undefined): void {
    if (solved) this.byDocument.set(uri.toString(), solved);
    else this.byDocument.delete(uri.toString());
    this.changes.fire(uri);
  }

  dispose(): void {
    this.changes.dispose();
  }
}
