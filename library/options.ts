import { inspect } from 'node:util';
import { GOALS, MODELS } from '../core/market/market';
import { METHODS } from '../core/market/result';
import {
  DECIMAL_MARKS,
  KIND_NAMES,
  REPEATS,
  SEPARATORS,
  type ImportOptions,
} from '../core/tables/sheet/import-options';
import { ALL_ROLES } from '../core/tables/sheet/roles';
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

const ofType = (...types: string[]): Rule => ({
  wanted: types.map((type) => `a ${type}`).join(' or '),
  accepts: (value) => types.includes(typeof value),
});
const [TEXT, NUMBER, BOOLEAN] = ['string', 'number', 'boolean'].map((type) => ofType(type));
const TEXTS: Rule = {
  wanted: 'an array of strings',
  accepts: (value) => Array.isArray(value) && value.every(TEXT.accepts),
};
const SIGNAL: Rule = { wanted: 'an AbortSignal', accepts: (value) => value instanceof AbortSignal };
const ROLE = oneOf(ALL_ROLES.filter((role) => role !== 'ignored'));

const EVALUATE: Record<keyof EvaluateOptions, Rule> = {
  timeLimit: {
    wanted: 'a number of seconds above 0',
    accepts: (value) => typeof value === 'number' && value > 0,
  },
  signal: SIGNAL,
  onProgress: ofType('function'),
};

const SOLVE: Record<keyof SolveOptions, Rule> = {
  model: oneOf(MODELS),
  goal: oneOf(GOALS),
  method: oneOf(METHODS),
  ...EVALUATE,
};

/** Only the types: the import itself refuses a value that is out of range. */
const IMPORT: Record<keyof (ImportOptions & Cancellable), Rule> = {
  kind: oneOf(KIND_NAMES),
  sheet: TEXT,
  encoding: TEXT,
  separator: oneOf(Object.keys(SEPARATORS)),
  headerRow: ofType('number', 'string'),
  shiftHeadings: BOOLEAN,
  transpose: BOOLEAN,
  roles: {
    wanted: `an object that gives ${TEXTS.wanted} for each role, which is ${ROLE.wanted}`,
    accepts: (value) =>
      typeof value === 'object' &&
      value !== null &&
      Object.entries(value).every(([role, lines]) => ROLE.accepts(role) && TEXTS.accepts(lines)),
  },
  ignore: TEXTS,
  keep: TEXTS,
  fillDown: TEXTS,
  decimalMark: oneOf(DECIMAL_MARKS),
  round: NUMBER,
  dates: oneOf(['ranges']),
  blank: TEXTS,
  codes: BOOLEAN,
  unreadable: oneOf(['blank']),
  negatives: oneOf(['zero']),
  otherCurrencies: oneOf(['skip', 'relabel']),
  widen: NUMBER,
  openTop: TEXT,
  openCode: TEXTS,
  ticks: BOOLEAN,
  yes: TEXTS,
  ladder: TEXTS,
  repeats: oneOf(REPEATS),
  matchCase: BOOLEAN,
  population: NUMBER,
  sample: BOOLEAN,
  stock: ofType('number', 'string'),
  itemName: TEXT,
  step: TEXT,
  title: TEXT,
  currency: TEXT,
  signal: SIGNAL,
};

const RULES = { solve: SOLVE, evaluate: EVALUATE, importTable: IMPORT };

/** No compiler checks a call from JavaScript, and a misspelt option would change the answer unseen. */
export function checkOptions(kind: keyof typeof RULES, options: object): void {
  const rules = new Map<string, Rule>(Object.entries(RULES[kind]));
  for (const [name, value] of Object.entries(options)) {
    const rule = rules.get(name);
    if (!rule) throw new TypeError(`${kind} has no option ${name}. It has ${[...rules.keys()].join(', ')}.`);
    if (value !== undefined && !rule.accepts(value)) {
      throw new TypeError(`The option ${name} must be ${rule.wanted}, not ${inspect(value)}.`);
    }
  }
}
