import { Option, type Command } from 'commander';
import { basename } from 'node:path';
import { htmlReport } from '../../core/export/html-report';
import type { Market } from '../../core/market/market';
import { sourceOf } from '../../core/report/assumptions';
import { writeLp } from '../../core/solver/lp-file';
import type { SolveOptions } from '../../core/solver/options';
import { priceListCsv } from '../../core/tables/writing/price-list-csv';
import { valuationsCsv } from '../../core/tables/writing/valuations-csv';
import { inFile, readMarket } from '../input';
import { writeOutput } from '../output';
import { explained, OPTIONS, priced } from '../solving';

const OF_MARKET = { csv: valuationsCsv, lp: writeLp };
const OF_RESULT = { html: 'page', prices: 'reasons' } as const;

interface Flags extends SolveOptions {
  readonly format: keyof typeof OF_MARKET | keyof typeof OF_RESULT;
}

export function addExport(program: Command): void {
  const formats = [...Object.keys(OF_RESULT), ...Object.keys(OF_MARKET)];
  const command = program
    .command('export')
    .description('solve and write the report or the price list; or write the valuations, or the MILP')
    .argument('<file>', 'a .pricing file')
    .addOption(new Option('--format <format>', 'what to write').choices(formats).makeOptionMandatory());
  for (const option of Object.values(OPTIONS)) command.addOption(option);
  command.action(async (file: string, flags: Flags) => {
    const given = Object.entries(OPTIONS).find(([name]) => command.getOptionValueSource(name) === 'cli');
    if (given && flags.format in OF_MARKET) {
      command.error(`error: --format ${flags.format} solves nothing, so it takes no ${given[1].long ?? ''}`);
    }
    const read = await readMarket(file);
    try {
      writeOutput(await contentOf(file, read, flags));
    } catch (error) {
      throw inFile(file, error);
    }
  });
}

async function contentOf(
  file: string,
  { text, market }: { text: string; market: Market },
  { format, ...options }: Flags,
): Promise<string> {
  if (format === 'csv' || format === 'lp') return OF_MARKET[format](market);
  const solved = await priced('solve', file, market, options);
  const result = await explained(market, solved, OF_RESULT[format], options, format === 'html');
  if (format === 'prices') return priceListCsv(market, result);
  return htmlReport(market, result, { source: sourceOf(file === '-' ? undefined : basename(file), text) });
}
