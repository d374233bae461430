import { type Analysis, analyze } from '../language/analyze';
import { placed, type PlacedDiagnostic } from '../language/placed';
import { warningsFor } from './warnings';

const WARNING_SECONDS = 5;

/** The analysis of a text, with its errors or, if it has none, its warnings. */
export function check(text: string): Analysis {
  const analysis = analyze(text);
  return { ...analysis, diagnostics: [...analysis.diagnostics, ...warningsFor(analysis, WARNING_SECONDS)] };
}

export function placedDiagnostics(text: string): PlacedDiagnostic[] {
  return placed(text, check(text).diagnostics);
}
