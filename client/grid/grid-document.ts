import * as vscode from 'vscode';
import { type Analysis, analyze } from '../../core/language/analyze';
import type { Action } from '../../core/language/edits/action';
import { editMarket } from '../../core/language/edits/edit-market';
import type { Edit } from '../../core/language/span';
import { InputError } from '../../core/market/input-error';
import { rangeOf } from '../solving/show-span';
import type { Problem, Sheet } from './messages';
import { problemOf, sheetOf } from './sheet';

/** Past this many, the editor applies one long replacement much faster than the separate edits. */
const MOST_EDITS = 1000;
const ATTEMPTS = 3;

/** A text document as the grid reads and changes it. It holds nothing but what the text gives. */
export class GridDocument {
  private analysis: Analysis | undefined;
  private sheetRead: Sheet | undefined;
  private version = -1;

  constructor(private readonly document: vscode.TextDocument) {}

  /** With the language server's warnings, which take too long to work out here. */
  sheet(): Sheet {
    const analysis = this.read();
    this.sheetRead ??= sheetOf(analysis);
    return { ...this.sheetRead, problems: [...this.sheetRead.problems, ...this.warnings(analysis)] };
  }

  /** Makes one undo step. Throws an InputError if the action is refused. */
  async edit(action: Action): Promise<void> {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const { edits, after } = editMarket(this.read(), action);
      if (edits.length === 0) return;
      // The editor refuses an edit made for an earlier version; it is then worked out again.
      if (!(await vscode.workspace.applyEdit(this.workspaceEdit(edits, after.tree.text)))) continue;
      this.keep(after);
      return;
    }
    throw new InputError('The editor did not accept the change. The document may be read-only.');
  }

  private read(): Analysis {
    const { document } = this;
    if (this.analysis && this.version === document.version) return this.analysis;
    const text = document.getText();
    const analysis = this.analysis?.tree.text === text ? this.analysis : analyze(text);
    this.keep(analysis);
    this.version = document.version;
    return analysis;
  }

  /** `read` trusts it only once it has compared the text. */
  private keep(analysis: Analysis): void {
    if (analysis !== this.analysis) this.sheetRead = undefined;
    this.analysis = analysis;
    this.version = -1;
  }

  private warnings({ tree, market }: Analysis): Problem[] {
    if (!market) return [];
    // A warning stands on a name, a price or a rule; one that does not is left over from an earlier text.
    const isSubject = (offset: number): boolean =>
      tree.items.some(({ name, price }) => name.start === offset || price?.value.start === offset) ||
      tree.rules.some(({ start }) => start === offset) ||
      tree.buyers.some(({ name }) => name.start === offset);
    return vscode.languages.getDiagnostics(this.document.uri).flatMap(({ range, severity, message }) => {
      const start = this.document.offsetAt(range.start);
      const current = severity === vscode.DiagnosticSeverity.Warning && isSubject(start);
      return current ? problemOf(tree, { start, severity: 'warning', message }) : [];
    });
  }

  private workspaceEdit(edits: readonly Edit[], newText: string): vscode.WorkspaceEdit {
    const { document } = this;
    const { start } = edits[0];
    const { end } = edits[edits.length - 1];
    const growth = newText.length - this.read().tree.text.length;
    const whole = { start, end, text: newText.slice(start, end + growth) };
    const change = new vscode.WorkspaceEdit();
    for (const edit of edits.length > MOST_EDITS ? [whole] : edits) {
      change.replace(document.uri, rangeOf(document, edit), edit.text);
    }
    return change;
  }
}
