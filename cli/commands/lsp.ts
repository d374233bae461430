import type { Command } from 'commander';

export function addLsp(program: Command): void {
  program
    .command('lsp')
    .description('run the language server on standard input and output, for other editors')
    .option('--stdio', 'accepted, because editors pass it')
    .option('--clientProcessId <id>', 'end when that process does')
    .action(async () => {
      // Loaded on demand, so that the other commands start sooner.
      const [{ createConnection }, { withLifecycle }, { serve }] = await Promise.all([
        import('vscode-languageserver/node'),
        import('../../server/lifecycle'),
        import('../../server/serve'),
      ]);
      serve(withLifecycle((options) => createConnection(process.stdin, process.stdout, options)));
    });
}
