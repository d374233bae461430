import { Option, type Command } from 'commander';
import { checkedOptions, DECIMAL_MARKS, type ImportOptions } from '../../core/tables/sheet/import-options';
import { checkFileSize } from '../../core/tables/sheet/limits';
import { TableError, type Remedy } from '../../core/tables/sheet/table-error';
import { commaList, percent, repeated, wholeNumber } from '../arguments';
import { asUsage, writeLines } from '../failure';
import { inFile, labelOf, readBytes } from '../input';

export function addImport(program: Command): void {
  program
    .command('import')
    .description('write a CSV, TSV or xlsx table as a market')
    .argument('<file>', 'a table of valuations')
    .option('--sheet <sheet>', "a workbook's sheet, by name or number")
    .option('--header-row <row>', 'the row that holds the headings', wholeNumber)
    .option('--transpose', 'rows are items, and columns are buyers')
    .option('--no-transpose', 'rows are buyers, whatever their heading says')
    .option('--widen <percent>', 'turn each single value into a range, this much to either side', percent)
    .addOption(new Option('--decimal-mark <mark>', 'settles numbers such as 1,200').choices(DECIMAL_MARKS))
    .option('--round <places>', 'round amounts to this many decimal places', wholeNumber)
    .addOption(new Option('--dates <reading>', 'read 20 October as 10..20').choices(['ranges']))
    .option('--blank <text>', 'another text that means no value; may be repeated', repeated)
    .option('--ignore <list>', 'rows and columns to leave out, such as 7,F', commaList)
    .option('--keep <list>', 'rows and columns that only look like totals or notes', commaList)
    .action(importFile);
}

async function importFile(file: string, options: ImportOptions, command: Command): Promise<void> {
  asUsage(command, () => checkedOptions(options));
  // Loaded on demand, so that the other commands start sooner.
  const { importTable } = await import('../../core/tables/import-table');
  try {
    const { text, notes } = importTable(await readBytes(file, checkFileSize), options);
    writeLines(
      process.stderr,
      notes.map((note) => `${labelOf(file)}: note: ${note}`),
    );
    process.stdout.write(text);
  } catch (error) {
    const remedies = error instanceof TableError ? error.remedies.map(remedyLine) : [];
    throw inFile(
      file,
      error,
      /\.pricing$/i.test(file) ? ['This looks like a market, which needs no import.'] : remedies,
    );
  }
}

function remedyLine({ label, options }: Remedy): string {
  const given = Object.entries(options) as [keyof ImportOptions, ImportOptions[keyof ImportOptions]][];
  const flags = given.flatMap(([key, value]) => {
    const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (typeof value === 'boolean') return value ? `--${name}` : `--no-${name}`;
    return [value ?? []].flat().map((entry) => `--${name} ${shellWord(String(entry))}`);
  });
  return `  ${label}: ${flags.join(' ')}`;
}

/** Quoted where needed, so that a cell's text is only text when the line is pasted into a shell. */
function shellWord(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
