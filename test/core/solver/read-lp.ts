import { LinearModel, type Constraint, type Term } from '../../../core/solver/plan-search/milp/linear-model';

/** The model in an LP file of ours, for glpk.js, which reads no files. */
export function readLp(text: string) {
  const section = (name: string) => new RegExp(`^${name}\\n((?: .*\\n)*)`, 'm').exec(text)?.[1] ?? '';
  const termsOf = (sum: string) =>
    [...sum.matchAll(/([+-]) (?:(\d\S*) )?([a-z]\w*)/g)].map(([, sign, size = '1', variable]): Term => [
      Number(sign + size),
      variable,
    ]);
  const model = new LinearModel();
  model.objective.push(...termsOf(section('Maximize')));
  for (const [, sum, sense, constant] of section('Subject To').matchAll(/:([^<>=]*)([<>]?=) (\S+)/g)) {
    model.add(termsOf(sum), sense as Constraint['sense'], Number(constant));
  }
  model.binaries.push(...(section('Binary').match(/\S+/g) ?? []));
  model.integers.push(...(section('General').match(/\S+/g) ?? []));
  return model;
}
