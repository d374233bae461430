import * as vscode from 'vscode';
import type { Explained } from '../../core/market/insight';
import type { Market } from '../../core/market/market';
import type { ComparisonEntry, NarrowingPoint } from '../../core/market/study';
import type { NamedList } from '../../core/report/price-lists';

/** A finished result, with the market that it was computed for. */
export interface Solved {
  readonly market: Market;
  readonly result: Explained;
  readonly source?: string;
  readonly lists?: readonly NamedList[];
  /** The title of the list on show, unless that is the result's. */
  readonly tried?: string;
  readonly comparison?: readonly ComparisonEntry[];
  readonly narrowing?: readonly NarrowingPoint[];
  /** Whether the document has changed since. */
  readonly stale: boolean;
}

/** The latest result of each open document. */
export class Results implements vscode.Disposable {
  private readonly byDocument = new Map<string, Solved>();
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  /** Only for a new result, or one that has become stale or current: prices that are tried change too often. */
  readonly onDidChange = this.changes.event;

  get(uri: vscode.Uri): Solved | undefined {
    return this.byDocument.get(uri.toString());
  }

  set(uri: vscode.Uri, solved: Solved | undefined): void {
    const before = this.get(uri);
    if (solved) this.byDocument.set(uri.toString(), solved);
    else this.byDocument.delete(uri.toString());
    if (solved?.result !== before?.result || solved?.stale !== before?.stale) this.changes.fire(uri);
  }

  dispose(): void {
    this.changes.dispose();
  }
}
