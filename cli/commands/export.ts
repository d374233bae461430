import { Option, type Command } from 'commander';
import { writeLp } from '../../core/solver/lp-file';
import { valuationsCsv } from '../../core/tables/writing/valuations-csv';
import { inFile, readMarket } from '../input';

const WRITERS = { csv: valuationsCsv, lp: writeLp };

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write the valuations as a table, or the robust-plan MILP for another solver')
    .argument('<file>', 'a .pricing file')
    .addOption(
      new Option('--format <format>', 'what to write').choices(Object.keys(WRITERS)).makeOptionMandatory(),
    )
    .action(async (file: string, { format }: { format: keyof typeof WRITERS }) => {
      const { market } = await readMarket(file);
      try {
        process.stdout.write(WRITERS[format](market));
      } catch (error) {
        throw inFile(file, error);
      }
    });
}
