import { inspect } from 'node:util';
import { GOALS, MODELS } from '../core/market/market';
import { METHODS } from '../core/market/result';
import type { Goal, Method, Model, Result } from './result';

export interface Cancellable {
  readonly signal?: AbortSignal;
}

export interface EvaluateOptions extends Cancellable {
  /** In seconds; 60 by default. The best result so far is given then. */
  readonly timeLimit?: number;
  /** Gets the best result so far, checked and with true bounds, ten times a second at most. */
  readonly onProgress?: (result: Result) => void;
}

export interface SolveOptions extends EvaluateOptions {
  /** By default the market's own. */
  readonly model?: Model;
  /** What open prices aim at. By default the market's own. */
  readonly goal?: Goal;
  /** By default `exact`. */
  readonly method?: Method;
}

interface Rule {
  readonly wanted: string;
  readonly accepts: (value: unknown) => boolean;
}

const oneOf = (choices: readonly string[]): Rule => ({
  wanted: `one of ${choices.join(', ')}`,
  accepts: (value) => choices.some((choice) => choice === value),
});

const EVALUATE: Record<keyof EvaluateOptions, Rule> = {
  timeLimit: {
    wanted: 'a number of seconds above 0',
    accepts: (value) => typeof value === 'number' && value > 0,
  },
  signal: { wanted: 'an AbortSignal', accepts: (value) => value instanceof AbortSignal },
  onProgress: { wanted: 'a function', accepts: (value) => typeof value === 'function' },
};

const SOLVE: Record<keyof SolveOptions, Rule> = {
  model: oneOf(MODELS),
  goal: oneOf(GOALS),
  method: oneOf(METHODS),
  ...EVALUATE,
};

/** No compiler checks a call from JavaScript, and a misspelt option would change the answer unseen. */
export function checkOptions(kind: 'solve' | 'evaluate', options: SolveOptions): void {
  const rules = new Map(Object.entries(kind === 'solve' ? SOLVE : EVALUATE));
  for (const [name, value] of Object.entries(options)) {
    const rule = rules.get(name);
    if (!rule) throw new TypeError(`${kind} has no option ${name}. It has ${[...rules.keys()].join(', ')}.`);
    if (value !== undefined && !rule.accepts(value)) {
      throw new TypeError(`The option ${name} must be ${rule.wanted}, not ${inspect(value)}.`);
    }
  }
}
