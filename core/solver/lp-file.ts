import { InputError } from '../market/input-error';
import type { Market } from '../market/market';
import { Deadline } from './deadline';
import type { LinearModel, Term } from './milp/linear-model';
import { planModel } from './milp/plan-model';
import { REVENUE } from './objective';
import { presolve } from './presolve';
import { robustProblem } from './problem';

/** Each pair that presolve leaves takes several rows in each scenario. */
const MOST_PAIRS = 200_000;
const TERMS_PER_LINE = 5;
const NAME_LENGTH = 60;

/** The presolved robust-plan MILP in CPLEX LP format. Its optimum is the `fixed` model's revenue. */
export function writeLp(market: Market): string {
  const region = presolve(robustProblem(market), new Deadline(Infinity));
  const pairs = region.arcs * region.problem.layers.length;
  if (pairs > MOST_PAIRS) {
    const [found, limit] = [pairs, MOST_PAIRS].map((count) => count.toLocaleString('en'));
    throw new InputError(`An LP file holds at most ${limit} values, but ${found} are left after presolve.`);
  }
  const comments = [
    'Robust plans: the optimum is the guaranteed revenue under the fixed model.',
    'holds_B_I is 1 if buyer B gets item I, at price_I. Pairs that no robust plan uses are left out.',
    ...market.buyers.map(({ name }, buyer) => `buyer ${buyer + 1}: ${asComment(name)}`),
    ...market.items.map(({ name }, item) => `item ${item + 1}: ${asComment(name)}`),
  ];
  const model = planModel(region, REVENUE, 10 ** market.decimals);
  return [...comments.map((comment) => `\\ ${comment}`), lpText(model)].join('\n');
}

export function lpText({ objective, rows, binaries, free }: LinearModel): string {
  // The format has no empty objective and no empty list of rows.
  const nothing: Term[] = [[1, 'nothing']];
  const constraints = objective.length > 0 ? rows : [{ terms: nothing, sense: '=', constant: 0 }];
  return [
    'Maximize',
    ` revenue: ${sumText(objective.length > 0 ? objective : nothing)}`,
    'Subject To',
    ...constraints.map(
      ({ terms, sense, constant }, row) => ` r${row + 1}: ${sumText(terms)} ${sense} ${numberText(constant)}`,
    ),
    ...(free.length > 0 ? ['Bounds', ...free.map((variable) => ` ${variable} free`)] : []),
    ...(binaries.length > 0 ? ['Binary', ...binaries.map((variable) => ` ${variable}`)] : []),
    'End\n',
  ].join('\n');
}

function sumText(terms: readonly Term[]): string {
  return terms
    .map(([coefficient, variable], index) => {
      const lineBreak = index > 0 && index % TERMS_PER_LINE === 0 ? '\n   ' : '';
      const size = Math.abs(coefficient) === 1 ? '' : `${numberText(Math.abs(coefficient))} `;
      return `${lineBreak}${coefficient < 0 ? '-' : '+'} ${size}${variable}`;
    })
    .join(' ');
}

/** Amounts have at most 6 places; more are the noise of adding them as doubles. */
function numberText(value: number): string {
  return String(Number(value.toFixed(6)));
}

/** Names appear only in comments, as short ASCII, so no reader can take them for part of the model. */
function asComment(name: string): string {
  const escaped = name.replace(
    /[^ -[\]-~]/gu,
    (character) => `<U+${character.codePointAt(0)?.toString(16).toUpperCase() ?? ''}>`,
  );
  return escaped.length > NAME_LENGTH ? `"${escaped.slice(0, NAME_LENGTH)}..."` : `"${escaped}"`;
}
