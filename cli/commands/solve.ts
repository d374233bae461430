import { Option, type Command } from 'commander';
import { priceEdits } from '../../core/language/edits/prices';
import { applyEdits } from '../../core/language/tree';
import type { Market } from '../../core/market/market';
import type { ComparisonEntry } from '../../core/market/study';
import { comparisonJson, resultJson } from '../../core/report/json';
import { progressText } from '../../core/report/status';
import { terminalComparison, terminalReport, type TerminalStyle } from '../../core/report/terminal';
import type { SolveOptions } from '../../core/solver/options';
import { readMarket } from '../input';
import { outputTerminal, writeOutput } from '../output';
import { explained, OPTIONS, priced, runInterruptibly } from '../solving';

interface Flags extends SolveOptions {
  readonly json?: boolean;
  readonly details?: boolean;
  readonly withPrices?: boolean;
}

const WIDEST_PROSE = 100;

export function addSolving(program: Command): void {
  const { model, goal, method, timeLimit } = OPTIONS;
  const json = new Option('--json', 'write JSON');
  const details = new Option('--details', 'add the worst cases, and every reason').conflicts('json');
  const command = (name: string, description: string, ...options: Option[]): Command =>
    [...options, timeLimit, json].reduce(
      (built, option) => built.addOption(option),
      program.command(name).description(description).argument('<file>', 'a .pricing file'),
    );

  command(
    'solve',
    'find the best prices, with their guarantee and their regret',
    model,
    goal,
    method,
    details,
    new Option('--with-prices', "write the market's text with the prices put in").conflicts([
      'json',
      'details',
    ]),
  ).action((file: string, flags: Flags) => price('solve', file, flags));
  command('evaluate', "show what the file's own prices guarantee in an open market", details).action(
    (file: string, flags: Flags) => price('evaluate', file, flags),
  );
  command(
    'compare',
    "set the selling models, both goals and today's prices side by side",
    goal,
    method,
  ).action(compare);
}

async function price(kind: 'solve' | 'evaluate', file: string, flags: Flags): Promise<void> {
  const { json, details, withPrices, ...options } = flags;
  const { text, market } = await readMarket(file);
  const result = await priced(kind, file, market, options);
  if (withPrices) writeOutput(applyEdits(text, priceEdits(text, market, result.plan.prices)));
  else if (json) writeOutput(resultJson(market, await explained(market, result, 'reasons', options)));
  else
    writeOutput(
      terminalReport(market, await explained(market, result, 'report', options), {
        ...terminalStyle(),
        details,
      }),
    );
}

async function compare(file: string, { json, ...options }: Flags): Promise<void> {
  const { market } = await readMarket(file);
  const describe = (entries: readonly ComparisonEntry[]): string => comparisonProgress(market, entries);
  const entries = await runInterruptibly(file, { kind: 'compare', market, options }, describe);
  writeOutput(json ? comparisonJson(market, entries) : terminalComparison(market, entries, terminalStyle()));
}

function comparisonProgress(market: Market, entries: readonly ComparisonEntry[]): string {
  const entry = entries[entries.length - 1];
  return `${entry.subject}: ${'result' in entry ? progressText(market, entry.result) : entry.obstacle}`;
}

function terminalStyle(): TerminalStyle {
  const terminal = outputTerminal();
  return {
    width: Math.min(terminal?.columns || WIDEST_PROSE, WIDEST_PROSE),
    bold: terminal?.hasColors() ?? false,
  };
}
