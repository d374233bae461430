// Our simplex beside HiGHS's, on the programs that branch and cut writes. Arguments are more markets to take them from.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import loadHighs from 'highs';
import { analyze } from '../../core/language/analyze';
import { generateMarket, PAPER_FAMILIES } from '../../core/market/generate';
import { BASIC, DualSimplex } from '../../core/solver/plan-search/simplex/dual-simplex';
import { SparseLines } from '../../core/solver/plan-search/simplex/sparse-lines';
import { solve } from '../../core/solver/solve';
import { firstSeed, printHeader, printRow } from './solver/processes';

const EVERY = 7;

/** Copies of some of the programs of a solve, each with the basis that it started from. */
async function programsOf(market) {
  const programs = [];
  const { load } = DualSimplex.prototype;
  let loaded = 0;
  DualSimplex.prototype.load = function (program) {
    if (loaded++ % EVERY === 0) programs.push(structuredClone(program));
    load.call(this, program);
  };
  const { seconds } = await solve(market, { timeLimit: 10 });
  DualSimplex.prototype.load = load;
  return { programs, seconds };
}

function byOurs(program, simplex) {
  Object.setPrototypeOf(program.rows, SparseLines.prototype);
  const start = performance.now();
  simplex.load({ ...program, status: program.status.slice() });
  simplex.run(-1e9, 1e5);
  const milliseconds = performance.now() - start;
  return {
    milliseconds,
    value: simplex.values.reduce((sum, value, at) => sum + value * program.cost[at], 0),
  };
}

/** Passing the program and its basis is not timed, as if HiGHS had kept them. */
function byHighs({ columns, rows, limit, cost, high, status }, model) {
  const entries = rows.start[rows.count];
  model.passModel({
    numCols: columns,
    numRows: rows.count,
    sense: -1,
    colCost: cost.slice(0, columns),
    colLower: new Float64Array(columns),
    colUpper: high.slice(0, columns),
    rowLower: limit.slice(0, rows.count).map((most, row) => most - high[columns + row]),
    rowUpper: limit.slice(0, rows.count),
    matrix: {
      format: 'csr',
      numRows: rows.count,
      numCols: columns,
      starts: rows.start.slice(0, rows.count + 1),
      indices: rows.index.slice(0, entries),
      values: rows.value.slice(0, entries),
    },
  });
  // HiGHS has 0 for the lower end, 1 for basic and 2 for the upper end. A row is at its upper end where its slack is 0.
  model.setBasis({
    colStatus: Int32Array.from(status.slice(0, columns), (own) => (own === BASIC ? 1 : 2 * own)),
    rowStatus: Int32Array.from(status.slice(columns, columns + rows.count), (own) =>
      own === BASIC ? 1 : 2 - 2 * own,
    ),
  });
  const start = performance.now();
  model.run();
  return { milliseconds: performance.now() - start, value: model.getObjectiveValue() };
}

async function main() {
  const seed = firstSeed();
  const markets = [
    ...[0, 3, 0, 3].map((family, at) => [
      `Size 30, seed + ${at}`,
      generateMarket({ buyers: 30, items: 30, ...PAPER_FAMILIES[family], seed: seed + at }),
    ]),
    ...process.argv.slice(2).map((path) => [basename(path), analyze(readFileSync(path, 'utf8')).market]),
  ];
  const [simplex, model] = [new DualSimplex(), (await loadHighs()).createModel()];
  model.options.set({ output_flag: false, presolve: 'off', solver: 'simplex' });
  printHeader('Market', 'Solved in, s', 'Programs', 'With equal optima', 'Ours, ms', 'HiGHS, ms');
  for (const [name, market] of markets) {
    const { programs, seconds } = await programsOf(market);
    const agreed = programs
      .map((program) => [byOurs(program, simplex), byHighs(program, model)])
      .filter(([ours, theirs]) => Math.abs(ours.value - theirs.value) < 1e-5 * (1 + Math.abs(ours.value)));
    const totals = [0, 1].map((side) =>
      agreed.reduce((sum, pair) => sum + pair[side].milliseconds, 0).toFixed(0),
    );
    printRow(name, seconds.toFixed(1), programs.length, agreed.length, ...totals);
  }
}

void main();
