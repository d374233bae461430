import { InvalidArgumentError, Option, type Command } from 'commander';
import { basename } from 'node:path';
import { flagsText, fromShellWord, importCommand } from '../../core/tables/sheet/flags';
import {
  checkedOptions,
  DECIMAL_MARKS,
  KIND_NAMES,
  REPEATS,
  SEPARATORS,
  withRole,
  type ImportOptions,
} from '../../core/tables/sheet/import-options';
import { checkFileSize } from '../../core/tables/sheet/limits';
import { expandLines } from '../../core/tables/sheet/lines';
import { ALL_ROLES, ROLES, type Role } from '../../core/tables/sheet/roles';
import { TableError } from '../../core/tables/sheet/table-error';
import { commaList, percent, repeated, wholeNumber } from '../arguments';
import { asUsage, writeLines } from '../failure';
import { inFile, labelOf, readBytes } from '../input';
import { writeOutput } from '../output';

/** The flags that give roles, in the order in which they came. */
type RoleFlags = [role: Role, lines: string[]][];

export function addImport(program: Command): void {
  const choice = (flags: string, help: string, choices: readonly string[]): Option =>
    new Option(flags, help).choices(choices);
  const texts = (text: string, earlier?: readonly string[]): string[] =>
    repeated(fromShellWord(text), earlier);
  const command = program
    .command('import')
    .description('write a CSV, TSV or xlsx table as a market')
    .argument('<file>', 'a table of valuations, bids or survey answers', fromShellWord)
    .addOption(choice('--kind <kind>', 'what kind of table it is', KIND_NAMES));

  command
    .optionsGroup('The file:')
    .option('--sheet <sheet>', "a workbook's sheet, by name or number", fromShellWord)
    .option('--encoding <name>', 'the encoding of a text file, such as windows-1251')
    .addOption(choice('--separator <name>', 'what parts its cells', Object.keys(SEPARATORS)))
    .option('--header-row <rows>', 'the rows that hold the headings, such as 2 or 1-3, or none', (text) =>
      /^\d+$/.test(text) ? Number(text) : text,
    )
    .option('--shift-headings', 'the headings lack their corner')
    .option('--no-shift-headings', 'the headings stand over their own columns');

  const roleFlags: RoleFlags = [];
  command.optionsGroup('What each column or row holds, given as in B, C-F or 7:');
  for (const role of ALL_ROLES) {
    const option = new Option(
      role === 'ignored' ? '--ignore <lines>' : `--${role}-in <lines>`,
      ROLES[role].holds,
    );
    command
      .addOption(option)
      .on(`option:${option.name()}`, (text: string) => roleFlags.push([role, commaList(text)]));
  }
  command
    .option('--keep <lines>', 'buyers or items that only look like something else', commaList)
    .option('--fill-down <columns>', 'an empty cell there stands for the one above it', commaList)
    .option('--transpose', 'rows are items, and columns are buyers')
    .option('--no-transpose', 'rows are buyers, whatever their heading says');

  command
    .optionsGroup('The cells:')
    .addOption(choice('--decimal-mark <mark>', 'settles numbers such as 1,200', DECIMAL_MARKS))
    .option('--round <places>', 'round amounts to this many decimal places', wholeNumber)
    .addOption(choice('--dates <reading>', 'read 20 October as 10..20', ['ranges']))
    .option('--blank <text>', 'another text that means no value; may be repeated', texts)
    .option('--no-codes', 'amounts such as 999 are values, not codes for no answer')
    .addOption(choice('--unreadable <reading>', 'read every text that is no amount as no value', ['blank']))
    .addOption(choice('--negatives <reading>', 'read negative amounts as 0', ['zero']))
    .addOption(
      choice('--other-currencies <reading>', 'leave out such amounts, or take them to be in --currency', [
        'skip',
        'relabel',
      ]),
    )
    .option('--match-case', 'names that differ in letter case are different')
    .option('--no-match-case', 'they are the same');

  command
    .optionsGroup('Ranges and surveys:')
    .option('--widen <percent>', 'turn each single value into a range, this much to either side', percent)
    .option('--open-top <top>', 'where "more than 20" ends: an amount, or a multiple such as 1.5x')
    .option('--open-code <text>', 'a high end such as 999 that means no top; may be repeated', texts)
    .option('--ticks', "a ladder's empty cell is a no, and anything but a no or 0 is a yes")
    .option('--no-ticks', 'it is no answer')
    .option('--yes <text>', 'an answer that means yes, where any other means no; may be repeated', texts)
    .option('--ladder <prices>', 'the price of each column of answers, as in 5,10,15', (text) =>
      commaList(text),
    )
    .addOption(choice('--repeats <rule>', 'what several values for one buyer and item come to', REPEATS));

  command
    .optionsGroup('What no table says:')
    .option('--stock <units>', 'the units of each item, or unlimited; 1 by default', stock)
    .option('--population <people>', 'how many people the buyers stand for', wholeNumber)
    .option('--sample', 'each buyer is one respondent; the default for surveys')
    .option('--no-sample', 'the buyers are all the customers that there are')
    .option('--item-name <name>', 'the name of the one item that a survey is about', fromShellWord)
    .option('--step <amount>', 'the distance between prices, such as 0.01')
    .option('--title <text>', "the market's title", fromShellWord)
    .option('--currency <label>', "the market's currency", fromShellWord)
    .action((file: string, flags: object) =>
      importFile(
        file,
        asUsage(command, () => optionsOf(flags, roleFlags)),
      ),
    );
}

function stock(text: string): ImportOptions['stock'] {
  if (/^\d+$/.test(text)) return Number(text);
  if (text.toLowerCase() === 'unlimited') return 'unlimited';
  throw new InvalidArgumentError('Give a whole number, or unlimited.');
}

/** Where two flags give one line a role, the later one holds, so a hint may be added to the end of a command. */
function optionsOf(flags: object, roleFlags: RoleFlags): ImportOptions {
  const others = Object.entries(flags).filter(
    ([key, value]) => !/In$|^ignore$/.test(key) && !(key === 'codes' && value),
  );
  const options = roleFlags.reduce<ImportOptions>(
    (all, [role, lines]) => withRole(all, role, expandLines(lines)),
    Object.fromEntries(others),
  );
  return checkedOptions(options);
}

async function importFile(file: string, options: ImportOptions): Promise<void> {
  // Loaded on demand, so that the other commands start sooner.
  const { importTable } = await import('../../core/tables/import-table');
  try {
    const { text, notes } = importTable(await readBytes(file, checkFileSize), options);
    writeLines(
      process.stderr,
      notes.map((note) => `${labelOf(file)}: note: ${note}`),
    );
    writeOutput(flagsText(options) === '' ? text : `# ${importCommand(basename(file), options)}\n\n${text}`);
  } catch (error) {
    const { remedies = [], help = [] } = error instanceof TableError ? error : {};
    const hints = [...remedies.map(({ label, options }) => `  ${label}: ${flagsText(options)}`), ...help];
    throw inFile(
      file,
      error,
      /\.pricing$/i.test(file) ? ['This looks like a market, which needs no import.'] : hints,
    );
  }
}
