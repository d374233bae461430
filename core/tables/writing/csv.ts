import Papa from 'papaparse';

/** CSV as Excel wants it: without the byte-order mark, it garbles accents. */
export function csvText(rows: string[][]): string {
  // Quoting the other usual separators leaves no doubt that the comma is this file's.
  return `\ufeff${Papa.unparse(rows, { quotes: (cell: string) => /[;|\t]/.test(cell), newline: '\r\n' })}\r\n`;
}
