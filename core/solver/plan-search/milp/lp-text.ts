import type { LinearModel, Term } from './linear-model';

const TERMS_PER_LINE = 5;

/** A model in CPLEX LP format. Its numbers have at most `places` decimals; more are the noise of doubles. */
export function lpText(model: LinearModel, name = 'revenue', places = 6): string {
  const { objective, rows, binaries, integers, free } = model;
  // The format has no empty objective and no empty list of rows.
  const nothing: Term[] = [[1, 'nothing']];
  const constraints = objective.length > 0 ? rows : [{ terms: nothing, sense: '=', constant: 0 }];
  return [
    'Maximize',
    ` ${name}: ${sumText(objective.length > 0 ? objective : nothing, places)}`,
    'Subject To',
    ...constraints.map(
      ({ terms, sense, constant }, row) =>
        ` r${row + 1}: ${sumText(terms, places)} ${sense} ${numberText(constant, places)}`,
    ),
    ...(free.length > 0 ? ['Bounds', ...free.map((variable) => ` ${variable} free`)] : []),
    ...(binaries.length > 0 ? ['Binary', ...binaries.map((variable) => ` ${variable}`)] : []),
    ...(integers.length > 0 ? ['General', ...integers.map((variable) => ` ${variable}`)] : []),
    'End\n',
  ].join('\n');
}

function sumText(terms: readonly Term[], places: number): string {
  return terms
    .map(([coefficient, variable], index) => {
      const lineBreak = index > 0 && index % TERMS_PER_LINE === 0 ? '\n   ' : '';
      const size = Math.abs(coefficient) === 1 ? '' : `${numberText(Math.abs(coefficient), places)} `;
      return `${lineBreak}${coefficient < 0 ? '-' : '+'} ${size}${variable}`;
    })
    .join(' ');
}

function numberText(value: number, places: number): string {
  return String(Number(value.toFixed(places)));
}
