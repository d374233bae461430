import type { Table } from './blocks';
import { plainText } from './sentence';

/** What a terminal would obey rather than show: controls, line separators and changes of direction. */
const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH = /[\u2e80-\u9fff\uac00-\ud7a3\uff01-\uff60\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/gu;
const GAP = '  ';
/** A longer cell pushes the rest of its own row along, rather than widening every row. */
const WIDEST_COLUMN = 60;

/** The text with each control character spelt out, as `\u001b`. */
export function harmless(text: string): string {
  return text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function widthOf(text: string): number {
  return Array.from(text.replace(INVISIBLE, '').replace(DOUBLE_WIDTH, '..')).length;
}

/** Harmless lines of at most `width` columns, broken between words. */
export function paragraph(text: string, width: number, indent = ''): string[] {
  const lines: string[] = [];
  for (const word of harmless(text).split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(indent + word);
  }
  return lines;
}

/** Harmless lines with the columns aligned, amounts to the right. A table without rows gives none. */
export function tableLines({ columns, rows, totals, note }: Table): string[] {
  if (rows.length === 0) return [];
  const titles = columns.map(({ title }) => [title]);
  const cells = [titles, ...rows, ...(totals ? [totals] : [])].map((row) =>
    row.map((cell) => harmless(plainText(cell))),
  );
  const widths = columns.map((_, column) =>
    Math.min(WIDEST_COLUMN, Math.max(...cells.map((row) => widthOf(row[column])))),
  );
  const pad = (cell: string, column: number): string => {
    const spaces = ' '.repeat(Math.max(0, widths[column] - widthOf(cell)));
    return columns[column].numeric ? spaces + cell : cell + spaces;
  };
  const rule = widths.map((width) => '-'.repeat(width));
  if (columns.some(({ title }) => title)) cells.splice(1, 0, rule);
  else cells.shift();
  if (totals) cells.splice(-1, 0, rule);
  const lines = cells.map((row) => (GAP + row.map(pad).join(GAP)).trimEnd());
  return note ? [...lines, GAP + harmless(note)] : lines;
}
