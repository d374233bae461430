import type { Command } from 'commander';
import { formatText } from '../../core/language/format';
import { parse } from '../../core/language/parse';
import { FileError } from '../failure';
import { diagnosticLines, readText } from '../input';
import { writeOutput } from '../output';

export function addFormat(program: Command): void {
  program
    .command('format')
    .description('write a market in the canonical layout, with its comments')
    .argument('<file>', 'a .pricing file')
    .action(async (file: string) => {
      const text = await readText(file);
      const { diagnostics } = parse(text);
      if (diagnostics.length > 0) throw new FileError(diagnosticLines(file, text, diagnostics));
      writeOutput(formatText(text));
    });
}
