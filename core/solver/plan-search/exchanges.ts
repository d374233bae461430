import type { Ticks } from '../../market/amount';
import { Random } from '../../market/random';
import { valueOf } from '../model/objective';
import type { Pair, Problem } from '../model/problem';
import type { PlanIncumbent } from './plan-incumbent';

const NONE = -1;
const MOVES = 30_000;
const MOVES_PER_STEP = 500;
/** The most buyers that one exchange moves. */
const LONGEST_CHAIN = 5;
/** The loss accepted at first, as a share of the gap. */
const HEAT = 0.1;
/** A pair that the relaxation uses in full is tried this many times more often than one that it does not. */
const FAVOUR = 12;

/** What a tree's root has shown. */
export interface Guide {
  /** The pairs that may be held, as the relaxation uses them. */
  readonly shares: ReadonlyMap<Pair, number>;
  /** From the best plan to the bound. */
  readonly gap: Ticks;
}

export function suitsExchanges({ stock, demand }: Problem): boolean {
  return stock.every((copies) => copies === 1) && demand.every((wanted) => wanted === 1);
}

/**
 * Simulated annealing on who holds what. A buyer takes another item, whose holder takes another in turn, until
 * the chain closes or someone is left out. It pauses soon after each better plan.
 */
export function* annealExchanges(incumbent: PlanIncumbent, { shares, gap }: Guide): Generator<void> {
  const { problem, pricer, deadline } = incumbent.workspace;
  const { buyers, items } = problem;
  const random = new Random(incumbent.objective.length);
  const choices = Array.from({ length: buyers }, (): number[] => []);
  for (const [pair, share] of shares) {
    for (let copy = 0; copy < 1 + FAVOUR * Math.sqrt(share); copy++)
      choices[Math.floor(pair / items)].push(pair % items);
  }
  const heat = HEAT * gap;
  let itemOf: Int32Array = new Int32Array(buyers).fill(NONE);
  for (const pair of incumbent.best.pairs) itemOf[Math.floor(pair / items)] = pair % items;
  let { value } = incumbent;
  let reported = value;
  for (let move = 0; move < MOVES && !deadline.passed; move++) {
    if (move % MOVES_PER_STEP === 0 && incumbent.value > reported) {
      reported = incumbent.value;
      yield;
    }
    const next = exchange(itemOf, choices, random);
    if (!next) continue;
    const pairs: Pair[] = [];
    next.forEach((item, buyer) => item !== NONE && pairs.push(buyer * items + item));
    const allocation = pricer.price(pairs);
    const reached = allocation ? valueOf(incumbent.objective, allocation) : -Infinity;
    if (reached < value + heat * (1 - move / MOVES) * Math.log(1 - random.fraction())) continue;
    [itemOf, value] = [next, reached];
    incumbent.consider(allocation);
  }
}

/** Undefined if nothing changes, and mostly if a sale is lost, which seldom pays. */
function exchange(itemOf: Int32Array, choices: readonly number[][], random: Random): Int32Array | undefined {
  const next = itemOf.slice();
  let buyer = random.between(0, next.length - 1);
  const freed = next[buyer];
  next[buyer] = NONE;
  const longest = random.fraction() < 0.05 ? 0 : LONGEST_CHAIN;
  for (let length = 1; buyer !== NONE && length <= longest && choices[buyer].length > 0; length++) {
    const closes = length > 1 && choices[buyer].includes(freed) && random.fraction() < 0.8;
    const item = closes ? freed : choices[buyer][random.between(0, choices[buyer].length - 1)];
    const displaced = next.indexOf(item);
    if (displaced !== NONE) next[displaced] = NONE;
    next[buyer] = item;
    buyer = displaced;
  }
  const losesSale = buyer !== NONE && freed !== NONE;
  return (losesSale && random.fraction() < 0.9) || next.every((item, at) => item === itemOf[at])
    ? undefined
    : next;
}
