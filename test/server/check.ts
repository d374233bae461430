import type { Position, Range, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Source } from '../../server/source';

export const URI = 'untitled:Market';

interface Fixture {
  source: Source;
  /** Where the `▮` stood. */
  position: Position;
  /** The text with each range between `‹` and `›`. */
  marked(ranges: Range[]): string;
  /** The text after some edits. */
  edited(edits: TextEdit[]): string;
}

/** Runs a feature on a text in which `▮` marks the cursor. */
export function check<Answer>(text: string, feature: (fixture: Fixture) => Answer): Answer {
  const document = TextDocument.create(URI, 'pricing', 1, text.replace('▮', ''));
  const edited = (edits: TextEdit[]) => TextDocument.applyEdits(document, edits);
  return feature({
    source: new Source(document),
    position: document.positionAt(text.indexOf('▮')),
    marked: (ranges) => edited(ranges.map((range) => ({ range, newText: `‹${document.getText(range)}›` }))),
    edited,
  });
}
