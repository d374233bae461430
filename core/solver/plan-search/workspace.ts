import type { Deadline } from '../support/deadline';
import type { MilpSolver } from './milp/glpk';
import { presolve } from '../model/presolve';
import { Pricer } from '../model/pricer';
import type { Problem } from '../model/problem';
import type { Domain } from '../model/domain';

/** What all searches of one problem share, whatever their objective. */
export class Workspace {
  private prices?: Pricer;
  private domain?: Domain;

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
  get presolved(): Domain {
    return (this.domain ??= presolve(this.problem, this.deadline));
  }
}
