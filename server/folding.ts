import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver';
import type { Source } from './source';

/** A comment that has its line to itself. No token spans lines, so a pattern finds them all. */
const COMMENT_LINE = /^[^\S\r\n]*#/gm;

/** Bodies, and runs of items, of rules or of comment lines. */
export function foldingRanges(source: Source): FoldingRange[] {
  const { tree, document } = source;
  const lineOf = (offset: number): number => document.positionAt(offset).line;
  const bodies = tree.buyers.map(({ start, body }) => ({
    startLine: lineOf(start),
    // The closing brace stays in view.
    endLine: lineOf(body.end) - Number(body.closed),
  }));
  const commentLines = Array.from(tree.text.matchAll(COMMENT_LINE), ({ index }) => lineOf(index));
  const comments = runsOf(commentLines).map((run) => ({ ...run, kind: FoldingRangeKind.Comment }));
  return [
    ...bodies,
    ...[tree.items, tree.rules].flatMap((list) => runsOf(list.map(({ start }) => lineOf(start)))),
    ...comments,
  ]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine);
}

function runsOf(lines: readonly number[]): FoldingRange[] {
  const runs: FoldingRange[] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (last && line <= last.endLine + 1) last.endLine = line;
    else runs.push({ startLine: line, endLine: line });
  }
  return runs;
}
