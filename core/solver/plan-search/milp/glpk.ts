import type { GLPK, LP } from 'glpk.js/node';
import type { Deadline } from '../../support/deadline';
import type { LinearModel, Term } from './linear-model';

/** What GLPK found, in floating point and within its tolerances. */
interface MilpSolution {
  readonly optimal: boolean;
  readonly values: Readonly<Partial<Record<string, number>>>;
}

/** Undefined if no solution was found by the deadline. */
export type MilpSolver = (model: LinearModel, deadline: Deadline) => MilpSolution | undefined;

/** GLPK counts its time limit in milliseconds, in 32 bits. */
const LONGEST_SECONDS = 2_000_000;

let loading: Promise<MilpSolver> | undefined;

/** One instance serves a thread: each has a WebAssembly memory of its own that is never given back. */
export function loadGlpk(): Promise<MilpSolver> {
  return (loading ??= import('glpk.js/node')
    .then((module) => module.default())
    .then(
      (glpk): MilpSolver =>
        (model, deadline) =>
          solveWith(glpk, model, deadline),
    ));
}

function solveWith(glpk: GLPK, model: LinearModel, deadline: Deadline): MilpSolution | undefined {
  if (model.rows.length === 0) return { optimal: true, values: {} };
  const vars = (terms: readonly Term[]): LP['objective']['vars'] =>
    terms.map(([coef, name]) => ({ name, coef }));
  const types = { '<=': glpk.GLP_UP, '>=': glpk.GLP_LO, '=': glpk.GLP_FX };
  const program: LP = {
    name: 'pricing',
    objective: { direction: glpk.GLP_MAX, name: 'objective', vars: vars(model.objective) },
    subjectTo: model.rows.map(({ terms, sense, constant }, row) => ({
      name: `r${row}`,
      vars: vars(terms),
      bnds: { type: types[sense], lb: constant, ub: constant },
    })),
    bounds: model.free.map((name) => ({ name, type: glpk.GLP_FR, lb: 0, ub: 0 })),
    binaries: model.binaries,
    generals: model.integers,
  };
  if (deadline.passed) return undefined;
  const tmlim = Math.min(Math.max(deadline.secondsLeft, 0.001), LONGEST_SECONDS);
  const { status, vars: values } = glpk.solve(program, {
    msglev: glpk.GLP_MSG_OFF,
    presol: true,
    tmlim,
  }).result;
  if (status !== glpk.GLP_OPT && status !== glpk.GLP_FEAS) return undefined;
  return { optimal: status === glpk.GLP_OPT, values };
}
