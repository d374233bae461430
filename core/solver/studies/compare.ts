import { InputError } from '../../market/input-error';
import { goalObstacle, hasAmpleStock, MODELS, modelObstacle, type Market } from '../../market/market';
import type { ComparisonEntry } from '../../market/study';
import { Deadline } from '../support/deadline';
import { DEFAULT_TIME_LIMIT, type ProgressListener, type SolveOptions } from '../options';
import { evaluate, solve } from '../solve';

type Subject = ComparisonEntry['subject'];

/**
 * Solves the market under each selling model, evaluates today's prices if it has any, and with ample stock
 * seeks the open model's other goal. They share one time limit: what one leaves unused goes to those after it.
 */
export async function compare(
  market: Market,
  options: SolveOptions,
  onProgress?: (entries: readonly ComparisonEntry[]) => void,
): Promise<readonly ComparisonEntry[]> {
  const deadline = new Deadline(options.timeLimit ?? DEFAULT_TIME_LIMIT);
  const subjects: Subject[] = [...MODELS];
  if (market.items.some(({ price, competitor }) => price !== undefined && !competitor))
    subjects.push('today');
  if (hasAmpleStock(market)) subjects.push('other-goal');
  // A goal belongs to the open model, and must not keep the others out of the comparison.
  const aimless = { ...market, goal: undefined };
  const goal = options.goal ?? market.goal;
  const obstacle = goal && goalObstacle(market, 'open', goal);
  if (obstacle) throw new InputError(obstacle);
  const entries: ComparisonEntry[] = [];
  for (const subject of subjects) {
    const timeLimit = deadline.secondsLeft / (subjects.length - entries.length);
    const report: ProgressListener = (result) => onProgress?.([...entries, { subject, result }]);
    const entry = await entryFor(subject, aimless, { ...options, goal, timeLimit }, report);
    entries.push(entry);
    if ('result' in entry) onProgress?.([...entries]);
  }
  return entries;
}

async function entryFor(
  subject: Subject,
  market: Market,
  { goal, method, timeLimit }: SolveOptions,
  onProgress: ProgressListener,
): Promise<ComparisonEntry> {
  if (subject === 'today') return { subject, result: await evaluate(market, { timeLimit }, onProgress) };
  if (subject === 'open' || subject === 'other-goal') {
    const sought = subject === 'open' ? goal : goal === 'regret' ? 'guarantee' : 'regret';
    const result = await solve(market, { model: 'open', goal: sought, method, timeLimit }, onProgress);
    return { subject, result };
  }
  const obstacle = modelObstacle(market, subject);
  if (obstacle) return { subject, obstacle };
  try {
    return { subject, result: await solve(market, { model: subject, method, timeLimit }, onProgress) };
  } catch (error) {
    // A market may be too large for one model alone.
    if (error instanceof InputError) return { subject, obstacle: error.message };
    throw error;
  }
}
