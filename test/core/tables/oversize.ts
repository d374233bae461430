import { workbook, type File } from './helpers';

const MEGABYTE = 2 ** 20;
const sheet = (rows: string, after = '') => `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`;
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('');
const names = (count: number, length = 0) => lines(count, (index) => `,${'n'.repeat(length)}x${index}`);

/** A workbook whose sheet is spaces, and says that it is `declared` bytes long. */
function inflated(bytes: number, declared = bytes) {
  const file = Buffer.from(workbook({ Bids: Buffer.alloc(bytes, ' ') }));
  file.writeUInt32LE(declared, file.lastIndexOf('xl/sheet0.xml') - 46 + 24);
  return file;
}

/** A file just past each limit, with what its refusal must say. */
export const OVERSIZE: Record<string, { file: () => File; message: string }> = {
  'a large file': { file: () => new Uint8Array(64 * MEGABYTE + 1), message: 'limit of 64 MB' },
  'many rows': { file: () => '\n'.repeat(60 * MEGABYTE), message: 'limit of 1,048,576 rows' },
  'many cells': { file: () => ','.repeat(60 * MEGABYTE), message: 'limit of 8,400,000 cells' },
  'many columns': { file: () => 'a,'.repeat(16_384), message: 'limit of 16,384 columns' },
  'a long cell': { file: () => `a,${'9'.repeat(32_768)}`, message: 'limit of 32,767 characters' },
  'many stray quotes': { file: () => '"a'.repeat(30 * MEGABYTE), message: 'Row 1 has a double quote' },
  'many items': { file: () => `Buyer${names(5001)}\nAda,1`, message: 'limit of 5,000 items' },
  'many buyers': {
    file: () => `Buyer,A\n${lines(5001, (index) => `b${index},1\n`)}`,
    message: 'more than 5,000 buyers',
  },
  'very many buyers': {
    file: () => `Buyer,A\n${lines(300_000, (index) => `b${index},1\n`)}`,
    message: 'limit of 100,000 buyers',
  },
  'many values': {
    file: () => `Buyer,Item,Value\n${lines(2001, (index) => `b${index},i${index},1\n`)}`,
    message: 'limit of 4,000,000 values',
  },
  'a long text': {
    file: () => `Buyer${names(10, 30_000)}\n${lines(4000, (index) => `b${index}${',1'.repeat(10)}\n`)}`,
    message: 'text would be over the limit of 64 MB',
  },
  'an xlsx that unpacks to far more': {
    file: () => inflated(129 * MEGABYTE),
    message: 'unpacks to more than the limit of 128 MB',
  },
  'an xlsx that hides its size': {
    file: () => inflated(32 * MEGABYTE, 1000),
    message: 'more than it declares',
  },
  'an xlsx with a far-off cell in each row': {
    file: () =>
      workbook({ Bids: sheet(lines(600, (row) => `<row><c r="XFD${row + 1}"><v>1</v></c></row>`)) }),
    message: 'limit of 8,400,000 cells',
  },
  'an xlsx with a cell past the last row': {
    file: () => workbook({ Bids: sheet('<row r="999999999"><c><v>1</v></c></row>') }),
    message: 'limit of 1,048,576 rows',
  },
  'an xlsx with many huge merges': {
    file: () => {
      const rows = lines(2, () => '<row><c t="str"><v>Buyer</v></c><c><v>1</v></c></row>');
      return workbook({ Bids: sheet(rows, '<mergeCell ref="B2:XFD1048576"/>'.repeat(600)) });
    },
    message: 'limit of 8,400,000 cells',
  },
  'an xlsx that repeats one long text': {
    file: () => {
      const rows = '<row><c t="s"><v>0</v></c></row>'.repeat(5000);
      return workbook({ Bids: sheet(rows) }, { strings: `<si><t>${' '.repeat(32_000)}</t></si>` });
    },
    message: 'limit of 134,217,728 characters',
  },
  'an xlsx with deep XML': {
    file: () => workbook({ Bids: '<a>'.repeat(MEGABYTE) }),
    message: 'not the XML of a spreadsheet',
  },
};
