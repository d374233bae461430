import type { Command } from 'commander';
import { check } from '../../core/warnings/check';
import { EXIT_STATUS, linesText, reportFailure } from '../failure';
import { diagnosticLines, readText } from '../input';
import { writeOutput } from '../output';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('list the errors and warnings in markets')
    .argument('<file...>', '.pricing files')
    .action(async (files: string[]) => {
      for (const file of files) await checkFile(file).catch(reportFailure);
    });
}

async function checkFile(file: string): Promise<void> {
  const text = await readText(file);
  const { market, diagnostics } = check(text);
  writeOutput(linesText(diagnosticLines(file, text, diagnostics)));
  if (!market) process.exitCode = EXIT_STATUS.badInput;
}
