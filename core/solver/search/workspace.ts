import type { Deadline } from '../deadline';
import type { MilpSolver } from '../milp/glpk';
import { presolve } from '../presolve';
import { Pricer } from '../pricer';
import type { Problem } from '../problem';
import type { Region } from './region';

/** What all searches of one problem share, whatever their objective. */
export class Workspace {
  private prices?: Pricer;
  private region?: Region;

  constructor(
    readonly problem: Problem,
    readonly deadline: Deadline,
    /** Proposes allocations where presolve leaves few pairs. */
    readonly milp?: MilpSolver,
  ) {}

  get pricer(): Pricer {
    return (this.prices ??= new Pricer(this.problem));
  }

  /** Computed on first use. Copy it before changing it. */
  get presolved(): Region {
    return (this.region ??= presolve(this.problem, this.deadline));
  }
}
