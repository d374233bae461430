// One peer on the market from standard input: `peer.js NAME SECONDS`.
import { readFileSync } from 'node:fs';
import { analyze } from '../../../core/language/analyze';
import type { Market } from '../../../core/market/market';
import { Deadline } from '../../../core/solver/support/deadline';
import { loadGlpk } from '../../../core/solver/plan-search/milp/glpk';
import { paperProcedure } from '../../../core/solver/strategies/paper/procedure';
import { exhaustive, highsGuarantee } from './guarantee-peers';
import { highsCutGeneration, highsHindsight } from './highs-peer';
import { gridRegret } from './regret-peer';

/** The published procedure alone, without the true bounds that `--method paper` adds. */
async function paper(market: Market, deadline: Deadline) {
  const steps = paperProcedure(market, 'indexed', await loadGlpk(), deadline);
  let regret: number | undefined;
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return { regret, gap: step.value === 'converged' ? 0 : undefined };
    regret = step.value.reportedRegret;
  }
}

const PEERS = {
  paper,
  highs: highsCutGeneration,
  hindsight: highsHindsight,
  exhaustive,
  grid: gridRegret,
  guarantee: highsGuarantee,
};
const [name, seconds] = process.argv.slice(2);
const market = analyze(readFileSync(0, 'utf8')).market!;
void Promise.resolve(PEERS[name](market, new Deadline(Number(seconds)))).then((outcome) =>
  console.log(JSON.stringify(outcome)),
);
