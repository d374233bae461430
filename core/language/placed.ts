import type { Diagnostic } from './diagnostics';
import { Lines } from './lines';

/** An error or a warning as a reader outside an editor wants it. Lines and columns count from 1. */
export interface PlacedDiagnostic {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

export function placed(text: string, diagnostics: readonly Diagnostic[]): PlacedDiagnostic[] {
  const lines = new Lines(text);
  return diagnostics.map(({ start, severity, code, message }) => {
    const { line, character } = lines.positionAt(start);
    return { severity, code, message, line: line + 1, column: character + 1 };
  });
}
