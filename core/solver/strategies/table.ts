import { ALL_ATTRIBUTES, type AttributeKeyword, statedText } from '../../market/attributes';
import { InputError } from '../../market/input-error';
import { LIMITS } from '../../market/limits';
import { hasAmpleStock, type Market, type Model, people } from '../../market/market';
import type { Prices } from '../../market/plan';
import type { Result } from '../../market/result';
import { cite } from '../../wording';
import { flowsApply, suitsSegments } from '../evaluate/flows/suits';
import { hasCounts, mergeEqualBuyers } from '../model/groups';
import { allocationSpace } from '../plan-search/allocation-search';
import { robustProblem } from '../model/problem';
import { isCatalogue } from '../price-search/payoffs/catalogue-of';
import type { Job } from '../support/job';
import { evaluateAmple, solveAmple } from './ample/solve-ample';
import { BY_FLOWS } from './limited/by-flows';
import { BY_PEOPLE } from './limited/by-people';
import type { Engine } from './limited/engine';
import { evaluateLimited, solveLimited, suitsFlows } from './limited/solve-limited';
import { solveByPaper } from './paper/solve-by-paper';
import { plansByPrices } from './robust/plans-by-prices';
import type { RobustModel } from './robust/regret-loop';
import { RobustRun, type SpaceOf } from './robust/robust-run';
import { solveWrittenOut } from './written-out';

/** With ample stock, the search over prices is the better one up to this many items, or from this many people. */
const FEW_ITEMS = 5;
const PEOPLE_FOR_EACH_ITEM = 20;

/** Finds prices, or under `open` evaluates those that are given. */
type Solver = (market: Market, job: Job, prices?: Prices) => Result | Promise<Result>;

/** What a strategy does with a market that states an attribute. Only a count can be written out. */
type Handling = {
  readonly [Keyword in Exclude<AttributeKeyword, 'segment'>]:
    'takes' | 'refuses' | (Keyword extends 'count' ? 'writes out' : never);
};

interface Strategy {
  readonly model: Model;
  /** Absent from a model's last strategy, which takes all that is left. */
  readonly suits?: (market: Market, prices?: Prices) => boolean;
  /** Each row spells these out, so that the compiler asks every strategy about a new attribute. */
  readonly attributes: Handling;
  readonly solve: Solver;
}

/** A market goes to the first strategy of its model that suits it. */
// prettier-ignore
const STRATEGIES: readonly Strategy[] = [
  {
    model: 'open', suits: hasAmpleStock, solve: ample,
    attributes: { stock: 'takes', cost: 'takes', min: 'takes', max: 'takes', price: 'takes', demand: 'takes', count: 'takes' },
  },
  {
    model: 'open', suits: suitsFlows, solve: limited(BY_FLOWS),
    attributes: { stock: 'takes', cost: 'takes', min: 'takes', max: 'takes', price: 'takes', demand: 'refuses', count: 'takes' },
  },
  {
    model: 'open', solve: limited(BY_PEOPLE),
    attributes: { stock: 'takes', cost: 'takes', min: 'takes', max: 'takes', price: 'takes', demand: 'takes', count: 'writes out' },
  },
  {
    model: 'fixed', suits: suitsPrices, solve: robust('fixed', plansByPrices),
    attributes: { stock: 'takes', cost: 'takes', min: 'takes', max: 'takes', price: 'takes', demand: 'takes', count: 'takes' },
  },
  {
    model: 'fixed', suits: hasSegments, solve: robust('fixed', plansByPrices),
    attributes: { stock: 'takes', cost: 'takes', min: 'takes', max: 'takes', price: 'takes', demand: 'refuses', count: 'writes out' },
  },
  {
    model: 'fixed', solve: robust('fixed', allocationSpace),
    attributes: { stock: 'takes', cost: 'takes', min: 'takes', max: 'takes', price: 'takes', demand: 'takes', count: 'writes out' },
  },
  {
    model: 'indexed', solve: robust('indexed', allocationSpace),
    attributes: { stock: 'refuses', cost: 'takes', min: 'takes', max: 'refuses', price: 'takes', demand: 'takes', count: 'writes out' },
  },
];

/** Runs the strategy for a market. One that refuses an attribute of the market is passed over. */
export async function runStrategy(market: Market, model: Model, job: Job, prices?: Prices): Promise<Result> {
  let refusal = '';
  for (const { model: own, suits, attributes, solve } of STRATEGIES) {
    if (own !== model || (refusal = refusedIn(market, attributes)) || suits?.(market, prices) === false)
      continue;
    if (attributes.count === 'takes' || !hasCounts(market)) return solve(market, job, prices);
    return solveWrittenOut(market, job, (everyone, each) => solve(everyone, each, prices));
  }
  throw new InputError(`The ${model} model cannot take ${refusal}.`);
}

/** The first stated attribute that a strategy refuses, in words; empty if there is none. */
function refusedIn({ items, buyers, decimals }: Market, handling: Handling): string {
  for (const attribute of ALL_ATTRIBUTES) {
    if (attribute.keyword === 'segment' || handling[attribute.keyword] !== 'refuses') continue;
    const owner = (attribute.owner === 'item' ? items : buyers).find((each) =>
      statedText(each, attribute, decimals),
    );
    if (owner) return `the ${attribute.noun} of ${cite(owner.name)}`;
  }
  return '';
}

function ample(market: Market, job: Job, prices?: Prices): Result {
  const { goal = 'guarantee' } = market;
  return prices ? evaluateAmple(market, prices, goal, job) : solveAmple(market, goal, job);
}

function limited(engine: Engine): Solver {
  return (market, job, prices) =>
    prices ? evaluateLimited(market, engine, prices, job) : solveLimited(market, engine, job);
}

function robust(model: RobustModel, spaceOf: SpaceOf): Solver {
  return async (market, job) => {
    const run = await RobustRun.start(market, model, job, spaceOf);
    return job.method === 'paper' ? solveByPaper(run) : run.final(run.search());
  };
}

function suitsPrices(market: Market): boolean {
  const { items, low, scenarios } = market;
  if (!hasAmpleStock(market)) return false;
  const isLine =
    items.length <= FEW_ITEMS ||
    people(market) >= Math.min(LIMITS.buyers, PEOPLE_FOR_EACH_ITEM * items.length);
  return (
    isLine ||
    low.length > LIMITS.values ||
    (scenarios.length === 0 && isCatalogue(market, robustProblem(market).allowed))
  );
}

function hasSegments(market: Market): boolean {
  return !hasAmpleStock(market) && flowsApply(market) && suitsSegments(mergeEqualBuyers(market).market);
}
