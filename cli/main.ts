#!/usr/bin/env node
import './head-start';
import { Command } from 'commander';
import { description, version } from '../package.json';
import { addCheck } from './commands/check';
import { addExport } from './commands/export';
import { addFormat } from './commands/format';
import { addGenerate } from './commands/generate';
import { addImport } from './commands/import';
import { addLsp } from './commands/lsp';
import { addSolving } from './commands/solve';
import { reportFailure } from './failure';
import { addOutput } from './output';

const program = new Command('robust-pricing')
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the usage.')
  .addHelpText('afterAll', '\nA file named - is standard input.');

addOutput(program);
for (const add of [addSolving, addCheck, addImport, addExport, addFormat, addGenerate, addLsp]) add(program);

// A reader that has seen enough, such as `head`, is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (stream === process.stdout && error.code !== 'EPIPE') reportFailure(error);
  });
}

program.parseAsync().catch(reportFailure);
