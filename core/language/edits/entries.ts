import { endOfLine, lineEndOf } from '../lines';
import { entriesOf } from '../parse-body';
import type { Edit, Span } from '../span';
import type { BuyerDeclaration, Entry, Tree } from '../tree';
import { replaceValue } from './declarations';
import { indentAt, insertion, onOneLine, removal, replacement, spacesAfter } from './text-layout';

/** New values by item index. Empty text removes the entry. */
type NewValues = ReadonlyMap<number, string>;

export interface Items {
  indexOf(name: string): number | undefined;
  /** The item's name as it is written in the file. */
  spelling(item: number): string;
}

/** How a body sets out its entries. */
interface Style {
  /** Of entries that have a line each; undefined if they share lines. */
  readonly indent?: string;
  /** What ends such a line. */
  readonly comma: string;
  /** What stands between a name and its value. */
  readonly colon: string;
  /** The column in which values line up, if they do. */
  readonly valueColumn: number;
}

/** Writes values into bodies, in the order of the items and in the style of the entries around them. */
export class EntryWriter {
  private readonly text: string;
  private readonly lineEnd: string;
  private usualStyle: Style | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly items: Items,
  ) {
    this.text = tree.text;
    this.lineEnd = lineEndOf(tree.text);
  }

  /** A whole body, braces included, in the style of the last buyer who has entries. */
  newBody(values: NewValues, outerIndent = ''): string {
    const style = this.fileStyle();
    const entries = this.entryTexts(givenItems(values), values, style);
    if (entries.length === 0) return '{}';
    if (style.indent === undefined) return `{ ${entries.join(', ')} }`;
    return `{${this.lines(entries, style, style.indent)}${this.lineEnd}${outerIndent}}`;
  }

  edits(buyer: BuyerDeclaration, values: NewValues): Edit[] {
    const { text } = this;
    const entries = entriesOf(this.tree, buyer);
    const kept = new Map<number, Entry>();
    const removed = new Set<Entry>();
    const edits: Edit[] = [];
    for (const entry of entries) {
      const item = this.items.indexOf(entry.name.text) ?? -1;
      const value = values.get(item);
      if (value === '') removed.add(entry);
      else kept.set(item, entry);
      if (value) edits.push(replaceValue(entry.value, value));
    }
    const added = givenItems(values).filter((item) => !kept.has(item));
    if (added.length === 0 && removed.size === 0) return edits;

    const { body } = buyer;
    if (kept.size === 0 && onOneLine(text, body.start, body.end)) {
      return [replacement(body, this.newBody(values, indentAt(text, buyer.start)))];
    }
    const style = entries.length > 0 ? this.styleOf(entries) : this.fileStyle();
    // Each new entry follows the nearest kept one that comes before it among the items.
    const followers = new Map<Entry | undefined, number[]>();
    let anchor: Entry | undefined;
    for (const item of [...kept.keys(), ...added].sort((a, b) => a - b)) {
      if (kept.has(item)) anchor = kept.get(item);
      else
        followers
          .set(anchor, followers.get(anchor) ?? [])
          .get(anchor)
          ?.push(item);
    }
    const first = entries.find((entry) => !removed.has(entry));
    for (const [entry, items] of followers) {
      const texts = this.entryTexts(items, values, style);
      edits.push(...(entry ? this.after(entry, texts, style) : [this.atStart(body, first, texts, style)]));
    }
    return edits.concat(this.removals(entries, removed));
  }

  private after(anchor: Entry, entries: readonly string[], style: Style): Edit[] {
    const indent = this.ownLineIndent(anchor);
    if (indent === undefined) return [insertion(anchor.end, `, ${entries.join(', ')}`)];
    const lineEnd = endOfLine(this.text, anchor.end);
    const lines = this.lines(entries, style, indent);
    if (!style.comma || this.hasComma(anchor)) return [insertion(lineEnd, lines)];
    // Commas stand between the entries here, and none after the last.
    return [insertion(anchor.end, ','), insertion(lineEnd, lines.slice(0, -1))];
  }

  private atStart(body: Span, first: Entry | undefined, entries: readonly string[], style: Style): Edit {
    const { text } = this;
    const indent = first ? this.ownLineIndent(first) : (style.indent ?? '  ');
    if (indent !== undefined) {
      return insertion(endOfLine(text, body.start), this.lines(entries, style, indent));
    }
    return insertion(first?.start ?? body.start, `${entries.join(', ')}, `);
  }

  /** Neighbours on one line go together, and take one separator with them. */
  private removals(entries: readonly Entry[], removed: ReadonlySet<Entry>): Edit[] {
    const { text } = this;
    const sharesLine = (index: number): boolean =>
      index > 0 && index < entries.length && onOneLine(text, entries[index - 1].end, entries[index].start);
    const edits: Edit[] = [];
    for (let first = 0; first < entries.length; first++) {
      if (!removed.has(entries[first])) continue;
      let last = first;
      while (sharesLine(last + 1) && removed.has(entries[last + 1])) last++;
      const { start } = entries[first];
      const { end } = entries[last];
      if (sharesLine(first)) edits.push({ start: entries[first - 1].end, end, text: '' });
      else if (sharesLine(last + 1)) edits.push({ start, end: entries[last + 1].start, text: '' });
      else {
        const separators = text.slice(end, spacesAfter(text, end, ','));
        edits.push(removal(text, { start, end: end + separators.trimEnd().length }));
      }
      first = last;
    }
    return edits;
  }

  private entryTexts(items: readonly number[], values: NewValues, style: Style): string[] {
    return items.map(
      (item) =>
        (this.items.spelling(item) + style.colon).padEnd(style.valueColumn) + (values.get(item) ?? ''),
    );
  }

  private lines(entries: readonly string[], { comma }: Style, indent: string): string {
    return entries.map((entry) => this.lineEnd + indent + entry + comma).join('');
  }

  private fileStyle(): Style {
    for (let buyer = this.tree.buyers.length - 1; buyer >= 0 && !this.usualStyle; buyer--) {
      const entries = entriesOf(this.tree, this.tree.buyers[buyer]);
      if (entries.length > 0) this.usualStyle = this.styleOf(entries);
    }
    return (this.usualStyle ??= { comma: '', colon: ': ', valueColumn: 0 });
  }

  private styleOf(entries: readonly Entry[]): Style {
    const gaps = entries.map(({ name, value }) => this.text.slice(name.end, value.start));
    const columns = new Set(entries.map(({ start, value }) => value.start - start));
    const aligned = columns.size === 1 && gaps.some((gap) => gap.endsWith('  '));
    return {
      indent: this.ownLineIndent(entries[0]),
      comma: this.hasComma(entries[0]) ? ',' : '',
      colon: gaps[0].replace(/\s+/g, ' '),
      valueColumn: aligned ? [...columns][0] : 0,
    };
  }

  /** The entry's indent if it has its line to itself, else undefined. */
  private ownLineIndent({ start, end }: Entry): string | undefined {
    const next = this.text[spacesAfter(this.text, end, ',')];
    return '#\r\n'.includes(next) ? indentAt(this.text, start) : undefined;
  }

  private hasComma({ end }: Entry): boolean {
    return this.text[spacesAfter(this.text, end)] === ',';
  }
}

function givenItems(values: NewValues): number[] {
  return [...values.keys()].filter((item) => values.get(item)).sort((a, b) => a - b);
}
