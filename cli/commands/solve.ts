import { Option, type Command } from 'commander';
import { priceEdits } from '../../core/language/edits/prices';
import { applyEdits } from '../../core/language/tree';
import { MODELS, type Market } from '../../core/market/market';
import { METHODS, type Result } from '../../core/market/result';
import type { ComparisonEntry } from '../../core/market/study';
import { comparisonJson, resultJson } from '../../core/report/json';
import { progressText } from '../../core/report/status';
import { terminalComparison, terminalReport, type TerminalStyle } from '../../core/report/terminal';
import { DEFAULT_TIME_LIMIT, type SolveOptions } from '../../core/solver/options';
import { runTask } from '../../runner/run';
import type { Task, TaskKind, TaskOutputs } from '../../runner/tasks';
import { seconds } from '../arguments';
import { writeLines } from '../failure';
import { inFile, readMarket } from '../input';
import { ProgressLine } from '../progress-line';

interface Flags extends SolveOptions {
  readonly json?: boolean;
  readonly withPrices?: boolean;
}

const WIDEST_PROSE = 100;

export function addSolving(program: Command): void {
  const method = new Option('--method <method>', 'how to search').choices(METHODS).default('exact');
  const timeLimit = new Option('--time-limit <seconds>', 'stop then, with the best found')
    .argParser(seconds)
    .default(DEFAULT_TIME_LIMIT);
  const json = new Option('--json', 'write JSON');
  const command = (name: string, description: string, ...options: Option[]): Command =>
    [...options, timeLimit, json].reduce(
      (built, option) => built.addOption(option),
      program.command(name).description(description).argument('<file>', 'a .pricing file'),
    );

  command(
    'solve',
    'find the prices of least worst-case regret',
    new Option('--model <model>', "how you sell (default: the file's own)").choices(MODELS),
    method,
    new Option('--with-prices', "write the market's text with the prices put in").conflicts('json'),
  ).action((file: string, flags: Flags) => price('solve', file, flags));
  command('evaluate', "show what the file's own prices guarantee in an open market").action(
    (file: string, flags: Flags) => price('evaluate', file, flags),
  );
  command('compare', "set the selling models and today's prices side by side", method).action(compare);
}

async function price(kind: 'solve' | 'evaluate', file: string, flags: Flags): Promise<void> {
  const { json, withPrices, ...options } = flags;
  const { text, market } = await readMarket(file);
  const describe = (result: Result): string => progressText(market, result);
  const result = await runInterruptibly(file, { kind, market, options }, describe);
  if (withPrices) process.stdout.write(applyEdits(text, priceEdits(text, market, result.plan.prices)));
  else if (json) process.stdout.write(resultJson(market, result));
  else process.stdout.write(terminalReport(market, result, terminalStyle()));
}

async function compare(file: string, { json, ...options }: Flags): Promise<void> {
  const { market } = await readMarket(file);
  const describe = (entries: readonly ComparisonEntry[]): string => comparisonProgress(market, entries);
  const entries = await runInterruptibly(file, { kind: 'compare', market, options }, describe);
  process.stdout.write(
    json ? comparisonJson(market, entries) : terminalComparison(market, entries, terminalStyle()),
  );
}

function comparisonProgress(market: Market, entries: readonly ComparisonEntry[]): string {
  const entry = entries[entries.length - 1];
  return `${entry.subject}: ${'result' in entry ? progressText(market, entry.result) : entry.obstacle}`;
}

/** Shows progress. The first Ctrl+C ends the search and keeps its latest output; a second ends the process. */
async function runInterruptibly<Kind extends TaskKind>(
  file: string,
  task: Task<Kind>,
  describe: (output: TaskOutputs[Kind]) => string,
): Promise<TaskOutputs[Kind]> {
  const abort = new AbortController();
  const interrupt = (): void => abort.abort();
  const progress = new ProgressLine();
  const warnings: string[] = [];
  process.once('SIGINT', interrupt);
  try {
    return await runTask(task, {
      signal: abort.signal,
      onProgress: (output) => progress.update(describe(output)),
      onWarning: (message) => warnings.push(`warning: ${message}`),
    });
  } catch (error) {
    throw inFile(file, error);
  } finally {
    process.off('SIGINT', interrupt);
    progress.close();
    writeLines(process.stderr, warnings);
  }
}

function terminalStyle(): TerminalStyle {
  const { stdout } = process;
  return {
    width: Math.min(stdout.columns || WIDEST_PROSE, WIDEST_PROSE),
    bold: stdout.isTTY && stdout.hasColors(),
  };
}
