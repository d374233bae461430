import { cite, count } from '../wording';
import { at, byPosition, type Diagnostics, type Fix, MOST_LISTED } from './diagnostics';
import { endOfLine, lineEndOf } from './lines';
import { foldName, nearestName, quoteName } from './names';
import type { Span } from './span';
import type { Name, Tree } from './tree';

/** Bounds the memory that a file full of unknown names can take. */
const MOST_KEPT = 50_000;

/** Gathers the uses of undeclared items, so that one missing declaration gives one message. */
export class UnknownItems {
  private readonly uses = new Map<string, Name[]>();
  private kept = 0;

  constructor(private readonly tree: Tree) {}

  add(name: Name): void {
    if (this.kept++ >= MOST_KEPT) return;
    const key = foldName(name.text);
    const uses = this.uses.get(key);
    if (uses) uses.push(name);
    else this.uses.set(key, [name]);
  }

  report(diagnostics: Diagnostics): void {
    if (this.uses.size === 0) return;
    const { text, items, unread } = this.tree;
    // A name on a line that has its own message was probably meant to be declared there.
    const excused = plainWords(
      unread
        .map(({ start, end }) => text.slice(start, end))
        .join('\n')
        .slice(0, 100_000),
    );
    const declared = items.map(({ name }) => name.text);
    let reported = 0;
    for (const uses of this.uses.values()) {
      const [first, ...others] = uses.sort(byPosition);
      if (unread.length > 0 && excused.includes(plainWords(first.text))) continue;
      const nearest = reported++ < MOST_LISTED.error ? nearestName(first.text, declared) : undefined;
      const advice = nearest ? `Did you mean ${cite(nearest)}?` : 'Declare it, or correct the name.';
      const more = this.kept > MOST_KEPT ? 'at least ' : '';
      const times = others.length > 0 ? ` It is used ${more}${count(others.length + 1)} times.` : '';
      diagnostics.add(first, {
        code: 'unknown-item',
        message: `There is no item named ${cite(first.text)}. ${advice}${times}`,
        fixes:
          reported > MOST_LISTED.error
            ? []
            : [...(nearest ? [renaming([first, ...others], nearest)] : []), this.declaring(first.text)],
        related: others
          .slice(0, MOST_LISTED.error)
          .map(({ start, end }) => ({ start, end, message: 'Also used here' })),
      });
    }
  }

  /** Adds a line after the last item, or else before the first buyer or rule. */
  private declaring(name: string): Fix {
    const { text, items, rules, buyers } = this.tree;
    const [line, lineEnd, last] = [`item ${quoteName(name)}`, lineEndOf(text), items.at(-1)];
    const edit = last
      ? { ...at(endOfLine(text, last.end)), text: lineEnd + line }
      : {
          ...at(Math.min(...[buyers, rules].map((list) => list.at(0)?.start ?? Infinity))),
          text: line + lineEnd,
        };
    return { title: `Declare the item ${cite(name)}`, edits: [edit] };
  }
}

function renaming(uses: readonly Span[], name: string): Fix {
  const text = quoteName(name);
  return { title: `Change to ${cite(name)}`, edits: uses.map(({ start, end }) => ({ start, end, text })) };
}

/** The words of a text, each between spaces, so that one such text can be sought in another. */
function plainWords(text: string): string {
  return ` ${foldName(text)} `.replace(/[\s"“”„'‘’,;:]+/g, ' ');
}
