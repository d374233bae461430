import { LIMITS } from '../../../market/limits';
import type { Market } from '../../../market/market';
import type { Result } from '../../../market/result';
import { robustProblem } from '../../model/problem';
import type { SearchSpace } from '../../model/search';
import type { Effort } from '../../plan-search/allocation-search';
import { loadGlpk, type MilpSolver } from '../../plan-search/milp/glpk';
import { Workspace } from '../../plan-search/workspace';
import { Reporter } from '../../results/reporter';
import { Deadline } from '../../support/deadline';
import type { Job } from '../../support/job';
import { type Bounds, RegretLoop, type RobustModel } from './regret-loop';
import { robustFindings } from './robust-findings';
import { type UnsellableItem, unsellableIn } from './unsellable';

/** The first plan, the matched one and its first bounds are always reported. */
const FIRST_REPORTS = 3;

/** A way to search the plans of a market's problems. */
export type SpaceOf = (workspace: Workspace, effort: Effort, market: Market) => SearchSpace;

/** One solve under `indexed` or `fixed`. Only method `exact` seeks proofs. */
export class RobustRun {
  readonly deadline: Deadline;
  private readonly reporter: Reporter;
  private unsellable: readonly UnsellableItem[] = [];

  private constructor(
    readonly market: Market,
    readonly model: RobustModel,
    private readonly job: Job,
    private readonly spaceOf: SpaceOf,
    private readonly milp?: MilpSolver,
  ) {
    [this.deadline, this.reporter] = [new Deadline(job.timeLimit), new Reporter(market, job)];
  }

  static async start(market: Market, model: RobustModel, job: Job, spaceOf: SpaceOf): Promise<RobustRun> {
    return new RobustRun(market, model, job, spaceOf, job.method === 'exact' ? await loadGlpk() : undefined);
  }

  /** Runs the regret loop to its end or the deadline, and reports on the way. */
  search(): Bounds {
    const { market, deadline } = this;
    const robust = new Workspace(robustProblem(market), deadline, this.milp);
    const loop = this.loopOf(this.job.method === 'exact' ? 'exact' : 'heuristic', robust);
    this.progress(loop.boundsOf(loop.best));
    if (market.buyers.length <= LIMITS.buyers) this.unsellable = unsellableIn(market, robust.presolved);
    while (!deadline.passed && loop.advance()) this.progress(loop.boundsOf(loop.best));
    return loop.boundsOf(loop.best);
  }

  loopOf(effort: Effort, robust = new Workspace(robustProblem(this.market), this.deadline)): RegretLoop {
    const { market, deadline, spaceOf } = this;
    return new RegretLoop(market, this.model, spaceOf(robust, effort, market), (problem) =>
      spaceOf(new Workspace(problem, deadline), effort, market),
    );
  }

  progress(bounds: Bounds, urgent = false): void {
    const { allocation, regret, postedRegret, lowerBound, reportedRegret } = bounds;
    this.reporter.progress(
      [allocation.profit, regret, postedRegret, lowerBound, reportedRegret].join(),
      () => robustFindings(this.market, this.model, bounds, this.unsellable, false),
      urgent || this.reporter.reports < FIRST_REPORTS,
    );
  }

  final(bounds: Bounds, outOfTime = this.deadline.passed): Result {
    const proven = bounds.regret[1] === bounds.lowerBound;
    const findings = robustFindings(this.market, this.model, bounds, this.unsellable, proven);
    return this.reporter.final(findings, { proven, outOfTime });
  }
}
