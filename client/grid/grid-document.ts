import * as vscode from 'vscode';
import { placeWarning, type Reading } from '../../core/grid/reading';
import type { PackedSheet, CellProblem } from '../../core/grid/sheet';
import type { Action } from '../../core/language/edits/action';
import { InputError } from '../../core/market/input-error';
import { rangeOf } from '../solving/show-span';
import { onText } from '../text-work';

const ATTEMPTS = 3;

/** A text document as the grid reads and changes it, one call at a time. It holds nothing but what the text gives. */
export class GridDocument {
  private reading: Reading | undefined;
  /** The version of the document that is known to have the reading's text. */
  private version = -1;

  constructor(private readonly document: vscode.TextDocument) {}

  /** Catches up with the document. */
  async read(): Promise<void> {
    const { version } = this.document;
    if (version === this.version) return;
    const text = this.document.getText();
    if (this.reading?.text !== text) this.reading = await onText('readGrid', text);
    this.version = version;
  }

  /** As last read, with the language server's warnings, which take too long to work out here. */
  sheet(): PackedSheet | undefined {
    const { reading } = this;
    return reading && { ...reading.sheet, problems: [...reading.sheet.problems, ...this.warnings(reading)] };
  }

  /** Makes one undo step. Throws an InputError if the action is refused. */
  async edit(action: Action): Promise<void> {
    const { document } = this;
    // Edits made for an earlier version are worked out again.
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const { version } = document;
      const { edits, after } = await onText('editGrid', document.getText(), action);
      if (document.version !== version) continue;
      if (edits.length === 0) return;
      const change = new vscode.WorkspaceEdit();
      for (const edit of edits) change.replace(document.uri, rangeOf(document, edit), edit.text);
      if (!(await vscode.workspace.applyEdit(change))) continue;
      [this.reading, this.version] = [after, -1];
      return;
    }
    throw new InputError(
      'The editor did not accept the change. The document may be read-only, or still changing.',
    );
  }

  private warnings(reading: Reading): CellProblem[] {
    const { document } = this;
    return vscode.languages
      .getDiagnostics(document.uri)
      .filter(({ severity }) => severity === vscode.DiagnosticSeverity.Warning)
      .flatMap(({ range, message }) => placeWarning(reading, document.offsetAt(range.start), message) ?? []);
  }
}
