export type Term = readonly [coefficient: number, variable: string];

export interface Constraint {
  readonly terms: readonly Term[];
  readonly sense: '<=' | '>=' | '=';
  readonly constant: number;
}

/** A mixed-integer linear program to maximise. Variables are non-negative unless they are `free`. */
export class LinearModel {
  readonly objective: Term[] = [];
  readonly rows: Constraint[] = [];
  readonly binaries: string[] = [];
  readonly integers: string[] = [];
  readonly free: string[] = [];

  /** Adds a row, with repeated variables merged and zero terms dropped. */
  add(terms: readonly Term[], sense: Constraint['sense'], constant: number): void {
    const sums = new Map<string, number>();
    for (const [coefficient, variable] of terms) sums.set(variable, (sums.get(variable) ?? 0) + coefficient);
    const merged = [...sums].filter(([, sum]) => sum !== 0).map(([variable, sum]): Term => [sum, variable]);
    if (merged.length > 0) this.rows.push({ terms: merged, sense, constant });
  }
}
