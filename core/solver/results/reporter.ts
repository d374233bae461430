import type { Market } from '../../market/market';
import type { Result, Status } from '../../market/result';
import { checkOpenResult } from '../check/check-open';
import { checkRobustResult } from '../check/check-plan';
import type { Job } from '../support/job';

/** Checking a large result takes a while, so progress reports get at most this share of the time. */
const PROGRESS_SHARE = 0.1;
/** Milliseconds that they may take regardless. */
const FREE = 30;

/** All of a result that a strategy knows. */
export type Findings = Omit<Result, 'method' | 'status' | 'seconds'>;

/** Turns findings into checked and timed results. Nothing reaches a user by another way. */
export class Reporter {
  /** How many progress reports have gone out. */
  reports = 0;
  private readonly started = performance.now();
  private spent = 0;
  private lastNews: unknown;

  constructor(
    private readonly market: Market,
    private readonly job: Job,
  ) {}

  /** Reports once for each value of `news`. Unless that is `urgent`, only if reports have been cheap so far. */
  progress(news: unknown, findings: () => Findings, urgent: boolean): void {
    const { onProgress } = this.job;
    if (!onProgress || news === this.lastNews) return;
    const now = performance.now();
    if (!urgent && this.spent > FREE + PROGRESS_SHARE * (now - this.started)) return;
    [this.lastNews, this.reports] = [news, this.reports + 1];
    onProgress(this.resultOf(findings(), 'feasible'));
    this.spent += performance.now() - now;
  }

  final(findings: Findings, { proven, outOfTime }: { proven: boolean; outOfTime: boolean }): Result {
    return this.resultOf(findings, proven ? 'optimal' : outOfTime ? 'time-limit' : 'feasible');
  }

  private resultOf(findings: Findings, status: Status): Result {
    const result = { ...findings, method: this.job.method, status, seconds: 0 };
    (result.model === 'open' ? checkOpenResult : checkRobustResult)(this.market, result);
    return { ...result, seconds: Math.round(performance.now() - this.started) / 1000 };
  }
}
