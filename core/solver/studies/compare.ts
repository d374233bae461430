import { MODELS, modelObstacle, type Market } from '../../market/market';
import type { ComparisonEntry } from '../../market/study';
import { Deadline } from '../support/deadline';
import { DEFAULT_TIME_LIMIT, type ProgressListener, type SolveOptions } from '../options';
import { evaluate, solve } from '../solve';

type Subject = ComparisonEntry['subject'];

/**
 * Solves the market under each selling model, then evaluates today's prices if it has any.
 * They share one time limit: what one leaves unused goes to those after it.
 */
export async function compare(
  market: Market,
  options: SolveOptions,
  onProgress?: (entries: readonly ComparisonEntry[]) => void,
): Promise<readonly ComparisonEntry[]> {
  const deadline = new Deadline(options.timeLimit ?? DEFAULT_TIME_LIMIT);
  const priced = market.items.some((item) => item.price !== undefined);
  const subjects: readonly Subject[] = priced ? [...MODELS, 'today'] : MODELS;
  const entries: ComparisonEntry[] = [];
  for (const subject of subjects) {
    const timeLimit = deadline.secondsLeft / (subjects.length - entries.length);
    const report: ProgressListener = (result) => onProgress?.([...entries, { subject, result }]);
    const entry = await entryFor(subject, market, { ...options, timeLimit }, report);
    entries.push(entry);
    if ('result' in entry) onProgress?.([...entries]);
  }
  return entries;
}

async function entryFor(
  subject: Subject,
  market: Market,
  { method, timeLimit }: SolveOptions,
  onProgress: ProgressListener,
): Promise<ComparisonEntry> {
  if (subject === 'today') return { subject, result: await evaluate(market, { timeLimit }, onProgress) };
  const obstacle = modelObstacle(market, subject);
  if (obstacle) return { subject, obstacle };
  return { subject, result: await solve(market, { model: subject, method, timeLimit }, onProgress) };
}
