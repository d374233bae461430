import type { Ticks } from '../../../market/amount';
import type { Market } from '../../../market/market';
import type { Prices } from '../../../market/plan';
import { Random } from '../../../market/random';
import { Adversary, type Attack } from './adversary';
import type { AllowedPrices } from '../../model/allowed-prices';
import type { Budget } from '../../support/budget';
import { guaranteeOf, isExact } from '../../evaluate/people/guarantee';
import { offersOf, type PostedPrices } from '../../evaluate/people/posted-prices';
import type { GuaranteeIncumbent } from './guarantee-incumbent';
import { propose, repair } from './price-moves';

const SEED = 1;
/** Large markets gain most when cold; small ones must be hot to find which items to withhold. */
const HEATS = [0.003, 0.1, 0.02, 0.1];
/** A cooling ends at the first of these limits. */
const MOVES_PER_ITEM = 500;
const COOLING_STEPS = 8e8;
/** The search ends after this much work without a gain. */
const IDLE_STEPS = 1.2e9;
/** Proofs get this share of the work, and this many steps each. */
const PROOF_SHARE = 0.3;
const PROOF_STEPS = 1.5e8;
/** Accepted prices are attacked again after this many moves. */
const MOVES_BETWEEN_ATTACKS = 16;
/** A flaw that costs more than this share of an item's profit is repaired, in at most so many cuts. */
const FLAW = 0.15;
const MOST_REPAIRS = 20;
const REPAIRS_IN_A_MOVE = 2;

/** Prices with the worst that is known to happen under them. */
interface Candidate {
  readonly prices: Prices;
  readonly offers: readonly PostedPrices[];
  readonly attack: Attack;
}

/**
 * Simulated annealing on prices. Steps are judged by the adversary's quick estimate; only prices that then
 * pass a proof can become the incumbent, and each failed proof teaches the adversary.
 */
export class Annealer {
  private readonly random = new Random(SEED);
  private readonly adversary = new Adversary(this.random);
  private proofSteps = 0;

  constructor(
    private readonly market: Market,
    private readonly allowed: AllowedPrices,
    private readonly incumbent: GuaranteeIncumbent,
  ) {}

  /** Cools again and again, at one heat for as long as that gains a thousandth, until no heat does. */
  improve(budget: Budget): void {
    const { incumbent } = this;
    let [turn, idleTurns, lastGain] = [0, 0, budget.spent];
    while (!incumbent.proven && !budget.exhausted) {
      const before = incumbent.value;
      this.cool(HEATS[turn % HEATS.length], budget.portion(COOLING_STEPS));
      if (incumbent.value > before * 1.001) [idleTurns, lastGain] = [0, budget.spent];
      else [turn, idleTurns] = [turn + 1, idleTurns + 1];
      if (idleTurns === HEATS.length || budget.spent - lastGain > IDLE_STEPS) return;
      // Where proofs fall short, better estimates are of no use.
      if (idleTurns > 0 && !isExact(incumbent.best)) return;
    }
  }

  /** Cools from the best prices so far. `heat` is the loss accepted at first, as a share of one item's profit. */
  private cool(heat: number, budget: Budget): void {
    const { random, incumbent } = this;
    this.proofSteps = 0;
    this.adversary.learn(this.market, incumbent.best.run);
    let current = this.candidate(incumbent.best.prices, undefined, 0, budget);
    const moves = MOVES_PER_ITEM * Math.min(this.market.items.length, 2 * this.posted);
    const stepsForMoves = budget.steps - PROOF_STEPS;
    for (let move = 0; !budget.exhausted; move++) {
      const progress = Math.max(move / moves, budget.spent / stepsForMoves);
      if (progress >= 1) break;
      const floor = current.attack.profit + heat * this.unit * (1 - progress) * Math.log(random.fraction());
      current = this.step(current, floor, budget) ?? current;
      const promising = current.attack.profit > incumbent.value;
      if (promising && this.proofSteps <= PROOF_SHARE * budget.spent)
        current = this.mend(current, true, budget);
      else if (move % MOVES_BETWEEN_ATTACKS === 0) current = this.mend(current, false, budget);
    }
    if (current.attack.profit > incumbent.value) this.mend(current, true, budget);
  }

  /** The profit of a typical item, by which losses are measured. */
  private get unit(): Ticks {
    return this.incumbent.value / this.posted;
  }

  private get posted(): number {
    return Math.max(1, this.incumbent.best.prices.filter((price) => price !== null).length);
  }

  /** A random move, with repairs elsewhere if it needs them. Undefined unless it keeps to `floor`. */
  private step(current: Candidate, floor: Ticks, budget: Budget): Candidate | undefined {
    const prices = this.allowed.nearestPrices(
      propose(current.prices, current.attack, this.allowed.step, this.random, budget),
    );
    const moved = prices.findIndex((price, item) => price !== current.prices[item]);
    if (moved < 0) return undefined;
    const raised = (prices[moved] ?? 0) > (current.prices[moved] ?? 0) ? moved : undefined;
    let next = this.candidate(prices, current, floor, budget, raised);
    for (let repairs = 0; repairs < REPAIRS_IN_A_MOVE && next.attack.profit < floor; repairs++) {
      const repaired = repair(next.prices, next.attack, this.random, budget, moved);
      if (repaired) next = this.candidate(repaired, next, floor, budget, raised);
    }
    return next.attack.profit >= floor ? next : undefined;
  }

  /** Looks again for a flaw in accepted prices, and cuts prices until it is gone; else goes back to the best. */
  private mend(start: Candidate, prove: boolean, budget: Budget): Candidate {
    let floor = start.attack.profit - FLAW * this.unit;
    let current = this.candidate(start.prices, start, floor, budget);
    for (let repairs = 0; repairs < MOST_REPAIRS && !budget.exhausted; repairs++) {
      if (prove && current.attack.profit >= floor && current.attack.profit > this.incumbent.value) {
        const proof = budget.portion(PROOF_STEPS);
        const guarantee = guaranteeOf(
          this.market,
          current.prices,
          proof,
          Math.max(floor, this.incumbent.value),
        );
        this.proofSteps += proof.spent;
        this.incumbent.consider(guarantee);
        this.adversary.learn(this.market, guarantee.run);
        current = this.candidate(current.prices, current, floor, budget);
      }
      if (current.attack.profit >= floor) return current;
      const { prices } = current;
      const repaired = repair(prices, current.attack, this.random, budget);
      if (!repaired) break;
      floor -= repaired.reduce((cut: number, price, item) => cut + (prices[item] ?? 0) - (price ?? 0), 0);
      if (floor < start.attack.profit - 2 * this.unit) break;
      current = this.candidate(repaired, current, floor, budget);
    }
    return this.candidate(this.incumbent.best.prices, current, 0, budget);
  }

  private candidate(
    wanted: Prices,
    near: Candidate | undefined,
    floor: Ticks,
    budget: Budget,
    raised?: number,
  ): Candidate {
    const prices = this.allowed.nearestPrices(wanted);
    const offers = offersOf(this.market, prices, near?.offers);
    return { prices, offers, attack: this.adversary.attack(offers, floor, budget, raised) };
  }
}
