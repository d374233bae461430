import { amountText } from '../market/amount';
import { InputError } from '../market/input-error';
import { hasAmpleStock, type Market, modelObstacle } from '../market/market';
import { cite, count } from '../wording';
import { Deadline } from './support/deadline';
import { LinearModel, type Term } from './plan-search/milp/linear-model';
import { lpText } from './plan-search/milp/lp-text';
import { planModel } from './plan-search/milp/plan-model';
import type { Domain } from './model/domain';
import { PROFIT } from './model/objective';
import { writeOutCounts } from './model/groups';
import { presolve } from './model/presolve';
import { robustProblem } from './model/problem';

/** Each pair that presolve leaves takes several rows in each scenario. */
const MOST_PAIRS = 200_000;
/** Solvers lose their way in an integer variable with a far wider range. */
const MOST_STEPS = 10_000_000;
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
  checkSteps(market, domain);
  const places = placesToShift(market, domain);
  const scale = 10 ** (places - market.decimals);
  const comments = [
    `Robust plans: the optimum is the guaranteed ${earnings} under the fixed model.`,
    'holds_B_I is 1 if buyer B gets item I, at price_I. Pairs that no robust plan uses are left out.',
    ...(scale === 1
      ? []
      : [`The objective and price_I are in the market's units. Other amounts are in units of ${scale}.`]),
    ...market.buyers.map(({ name }, buyer) => `buyer ${buyer + 1}: ${asComment(name)}`),
    ...market.items.map(({ name }, item) => `item ${item + 1}: ${asComment(name)}`),
  ];
  const model = planModel(domain, PROFIT, 10 ** places);
  const text = lpText(
    scale === 1 ? model : readInUnits(model, scale),
    earnings,
    Math.max(places, market.decimals),
  );
  return [...comments.map((comment) => `\\ ${comment}`), text].join('\n');
}

function checkSteps({ items, decimals }: Market, { problem, priceHigh }: Domain): void {
  const { step, lowest, highestOffered } = problem.allowed;
  if (step === 1) return;
  const item = items.findIndex(
    (_, at) => Math.min(priceHigh[at], highestOffered[at]) - lowest[at] > MOST_STEPS * step,
  );
  if (item < 0) return;
  throw new InputError(
    `An LP file allows an item ${count(MOST_STEPS)} prices, but "step ${amountText(step, decimals)}" gives ${cite(items[item].name)} more. Use a larger step, or none.`,
  );
}

/**
 * Solvers' tolerances are absolute, and suit amounts of 1 to 5 digits. So the model counts in units of
 * 10^places ticks: the market's own if they will do, else those that give the highest price 4 digits.
 */
function placesToShift({ decimals }: Market, { problem }: Domain): number {
  const digits = String(problem.leastOwn.reduce((most, value) => Math.max(most, value), 0)).length;
  return digits > decimals && digits <= decimals + 5 ? decimals : Math.max(0, digits - 4);
}

/** The same model, with what a reader takes from it, the objective and the prices, `scale` times as large. */
function readInUnits(scaled: LinearModel, scale: number): LinearModel {
  const model = new LinearModel();
  const prices = new Set<string>();
  const renamed = ([coefficient, variable]: Term): Term => {
    if (!variable.startsWith('price_')) return [coefficient, variable];
    prices.add(variable);
    return [coefficient, `scaled_${variable}`];
  };
  for (const { terms, sense, constant } of scaled.rows) model.add(terms.map(renamed), sense, constant);
  for (const price of prices)
    model.add(
      [
        [1, price],
        [-scale, `scaled_${price}`],
      ],
      '=',
      0,
    );
  for (const [coefficient, variable] of scaled.objective)
    model.objective.push([coefficient * scale, variable]);
  return Object.assign(model, { binaries: scaled.binaries, integers: scaled.integers });
}

/** Names appear only in comments, as short ASCII, so no reader can take them for part of the model. */
function asComment(name: string): string {
  const escaped = name.replace(
    /[^ -[\]-~]/gu,
    (character) => `<U+${character.codePointAt(0)?.toString(16).toUpperCase() ?? ''}>`,
  );
  return escaped.length > NAME_LENGTH ? `"${escaped.slice(0, NAME_LENGTH)}..."` : `"${escaped}"`;
}
