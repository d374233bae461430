import { InputError } from '../market/input-error';
import { hasAmpleStock, type Market, modelObstacle } from '../market/market';
import { count } from '../wording';
import { Deadline } from './support/deadline';
import { lpText } from './search/milp/lp-text';
import { planModel } from './search/milp/plan-model';
import { PROFIT } from './model/objective';
import { writeOutCounts } from './model/groups';
import { presolve } from './model/presolve';
import { robustProblem } from './model/problem';

/** Each pair that presolve leaves takes several rows in each scenario. */
const MOST_PAIRS = 200_000;
const NAME_LENGTH = 60;

/** The presolved robust-plan MILP in CPLEX LP format. Its optimum is the `fixed` model's profit. */
export function writeLp(written: Market): string {
  const obstacle = modelObstacle({ ...written, goal: undefined }, 'fixed');
  if (obstacle) throw new InputError(`An LP file holds the fixed model. ${obstacle}`);
  // With ample stock a buyer's people all do the same, so their count just weighs the objective.
  const market = hasAmpleStock(written) ? written : writeOutCounts(written).market;
  const earnings = market.items.some(({ cost = 0 }) => cost > 0) ? 'profit' : 'revenue';
  const domain = presolve(robustProblem(market), new Deadline(Infinity));
  const pairs = domain.arcs * domain.problem.layers.length;
  if (pairs > MOST_PAIRS) {
    throw new InputError(
      `An LP file holds at most ${count(MOST_PAIRS)} values, but ${count(pairs)} are left after presolve.`,
    );
  }
  const comments = [
    `Robust plans: the optimum is the guaranteed ${earnings} under the fixed model.`,
    'holds_B_I is 1 if buyer B gets item I, at price_I. Pairs that no robust plan uses are left out.',
    ...market.buyers.map(({ name }, buyer) => `buyer ${buyer + 1}: ${asComment(name)}`),
    ...market.items.map(({ name }, item) => `item ${item + 1}: ${asComment(name)}`),
  ];
  const model = planModel(domain, PROFIT, 10 ** market.decimals);
  return [...comments.map((comment) => `\\ ${comment}`), lpText(model, earnings)].join('\n');
}

/** Names appear only in comments, as short ASCII, so no reader can take them for part of the model. */
function asComment(name: string): string {
  const escaped = name.replace(
    /[^ -[\]-~]/gu,
    (character) => `<U+${character.codePointAt(0)?.toString(16).toUpperCase() ?? ''}>`,
  );
  return escaped.length > NAME_LENGTH ? `"${escaped.slice(0, NAME_LENGTH)}..."` : `"${escaped}"`;
}
