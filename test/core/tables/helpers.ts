import { strToU8, zipSync } from 'fflate';
import { analyze } from '../../../core/language/analyze';
import type { Market } from '../../../core/market/market';
import { importTable } from '../../../core/tables/import-table';
import type { ImportOptions } from '../../../core/tables/sheet/import-options';
import { columnLetters } from '../../../core/tables/sheet/sheet';
import { TableError } from '../../../core/tables/sheet/table-error';

export type File = string | Uint8Array;

export function imported(file: File, options?: ImportOptions) {
  return importTable(typeof file === 'string' ? Buffer.from(file) : file, options);
}

export function marketFrom(text: string) {
  const { market, diagnostics } = analyze(text);
  if (!market) throw new Error(diagnostics[0].message);
  return market;
}

/** The error that importing must end in. */
export function refusal(file: File, options?: ImportOptions) {
  let text;
  try {
    text = imported(file, options).text;
  } catch (error) {
    if (error instanceof TableError) return error;
    throw error;
  }
  throw new Error(`Expected a refusal, but got:\n${text}`);
}

/** Text, a number, or a cell's attributes and content as XML. */
export type TestCell = string | number | { attributes?: string; content: string };

/** The styles that `s` in a cell's attributes may refer to. */
export const STYLE = {
  dayMonth: 1,
  monthYear: 2,
  fullDate: 3,
  percent: 4,
  euros: 5,
  dollars: 6,
  days: 7,
  lot: 8,
  thaiDate: 9,
};
const STYLES = `<styleSheet><numFmts>
  <numFmt numFmtId="164" formatCode="#,##0.00\\ [$€-407];[Red]\\-#,##0.00\\ [$€-407]"/>
  <numFmt numFmtId="165" formatCode="&quot;$&quot;#,##0"/>
  <numFmt numFmtId="166" formatCode="0 &quot;a day&quot;"/>
  <numFmt numFmtId="167" formatCode="&quot;Lot &quot;00\\-0"/>
  </numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs>${[0, 16, 17, 14, 9, 164, 165, 166, 167, 72].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`;

export const styled = (value: number, style: number) => ({
  attributes: `s="${style}"`,
  content: `<v>${value}</v>`,
});

const escaped = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function sheetXml(rows: TestCell[][], merges: string[] = []) {
  const cellXml = (cell: TestCell, reference: string) => {
    if (cell === '') return '';
    if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
    if (typeof cell === 'string')
      return `<c r="${reference}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
    return `<c r="${reference}" ${cell.attributes ?? ''}>${cell.content}</c>`;
  };
  const rowsXml = rows.map((cells, row) => {
    const cellsXml = cells.map((cell, column) => cellXml(cell, `${columnLetters(column)}${row + 1}`));
    return `<row r="${row + 1}">${cellsXml.join('')}</row>`;
  });
  const mergesXml = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet><sheetData>${rowsXml.join('')}</sheetData><mergeCells>${mergesXml}</mergeCells></worksheet>`;
}

/** An xlsx file, from each sheet's name and its rows or its XML. */
export function workbook(
  sheets: Record<string, TestCell[][] | File>,
  { strings = '', hidden = '', date1904 = false, uncalculated = false } = {},
) {
  const names = Object.keys(sheets);
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const entries = names.map(
    (name, index) =>
      `<sheet name="${escaped(name)}" r:id="s${index}" ${name === hidden ? 'state="hidden"' : ''}/>`,
  );
  const parts: Record<string, File> = {
    'xl/workbook.xml': `<workbook><workbookPr date1904="${date1904}"/><sheets>${entries.join('')}</sheets>
      <calcPr fullCalcOnLoad="${uncalculated}"/></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>
      ${link('a', 'styles', 'styles.xml')}${link('b', 'sharedStrings', '/xl/strings.xml')}
      ${names.map((_, index) => link(`s${index}`, 'worksheet', `sheet${index}.xml`)).join('')}</Relationships>`,
    'xl/styles.xml': STYLES,
    'xl/strings.xml': `<sst>${strings}</sst>`,
  };
  Object.values(sheets).forEach((sheet, index) => {
    parts[`xl/sheet${index}.xml`] = Array.isArray(sheet) ? sheetXml(sheet) : sheet;
  });
  const files = Object.entries(parts).map(([path, part]) => [
    path,
    typeof part === 'string' ? strToU8(part) : part,
  ]);
  return zipSync(Object.fromEntries(files), { level: 1, mtime: '2000-01-02' });
}

/** For each buyer, the low and the high of each item. */
export function rangesIn({ buyers, items, low, high, decimals }: Market) {
  return buyers.map((_, buyer) =>
    items.map((_, item) => [low, high].map((values) => values[buyer * items.length + item] / 10 ** decimals)),
  );
}
