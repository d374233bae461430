import { MarkupKind } from 'vscode-languageserver';

type Row = readonly [name: string, value: string];

/** One way to write a hover. Every method takes plain text, which may be the user's, and keeps it text. */
export interface Markup {
  readonly kind: MarkupKind;
  text(text: string): string;
  strong(text: string): string;
  aside(text: string): string;
  table(heading: Row, rows: readonly Row[]): string;
}

/** Markdown also makes links of bare addresses, which it knows by `:`, `@` or `www.`. */
function escape(text: string): string {
  return text.replace(/[\\`*_[\]()<>|~&!#$:@]|(?<=www)\./gi, '\\$&');
}

export const MARKDOWN: Markup = {
  kind: MarkupKind.Markdown,
  text: escape,
  strong: (text) => `**${escape(text.trim())}**`,
  aside: (text) => `*${escape(text)}*`,
  table: ([names, values], rows) =>
    [
      // The editor puts no space between the columns.
      `| ${escape(names)}&emsp; | ${escape(values)} |`,
      '| :-- | --: |',
      ...rows.map((row) => `| ${row.map(escape).join(' | ')} |`),
    ].join('\n'),
};

export const PLAIN_TEXT: Markup = {
  kind: MarkupKind.PlainText,
  text: (text) => text,
  strong: (text) => text,
  aside: (text) => text,
  table: (heading, rows) => {
    const lines = [heading, ...rows];
    const width = Math.max(...lines.map(([name]) => name.length));
    return lines.map(([name, value]) => `${name.padEnd(width)}  ${value}`).join('\n');
  },
};
