import type { Ticks } from '../../market/amount';
import type { Market } from '../../market/market';
import type { Prices } from '../../market/plan';
import { Random } from '../../market/random';
import { Adversary, type Attack } from './adversary';
import type { Budget } from './budget';
import { guaranteeOf } from './guarantee';
import { offersOf, type Offer } from './offer';
import type { OpenReporter } from './open-reporter';
import { propose, repair } from './price-moves';

const SEED = 1;
/** Proofs get this share of the work, and this many steps each. */
const PROOF_SHARE = 0.3;
const PROOF_STEPS = 1.5e8;
/** Accepted prices are attacked again after this many moves. */
const MOVES_BETWEEN_ATTACKS = 4;
/** A flaw that costs more than this share of an item's revenue is repaired, in at most so many cuts. */
const FLAW = 0.3;
const MOST_REPAIRS = 20;

/** Prices with the worst that is known to happen under them. */
interface Trial {
  readonly prices: Prices;
  readonly offers: readonly Offer[];
  readonly attack: Attack;
}

/**
 * Simulated annealing on prices. Steps are judged by the adversary's quick estimate; only prices that then
 * pass a proof reach the reporter, and each failed proof teaches the adversary.
 */
export class Annealer {
  private readonly random = new Random(SEED);
  private readonly adversary = new Adversary(this.random);
  private proofSteps = 0;

  constructor(
    private readonly market: Market,
    private readonly reporter: OpenReporter,
  ) {}

  /** Cools from the best prices so far. `heat` is the loss accepted at first, as a share of one item's revenue. */
  cool(heat: number, moves: number, budget: Budget): void {
    const { random, reporter } = this;
    this.proofSteps = 0;
    this.adversary.learn(this.market, reporter.best.run);
    let current = this.trial(reporter.best.prices, undefined, 0, budget);
    const stepsForMoves = budget.steps - PROOF_STEPS;
    for (let move = 0; !budget.exhausted; move++) {
      const progress = Math.max(move / moves, budget.spent / stepsForMoves);
      if (progress >= 1) break;
      const floor = current.attack.revenue + heat * this.unit * (1 - progress) * Math.log(random.fraction());
      current = this.step(current, floor, budget) ?? current;
      const promising = current.attack.revenue > reporter.best.bound;
      if (promising && this.proofSteps <= PROOF_SHARE * budget.spent)
        current = this.mend(current, true, budget);
      else if (move % MOVES_BETWEEN_ATTACKS === 0) current = this.mend(current, false, budget);
    }
    if (current.attack.revenue > reporter.best.bound) this.mend(current, true, budget);
  }

  /** The revenue of a typical item, by which losses are measured. */
  private get unit(): Ticks {
    const { bound, prices } = this.reporter.best;
    return bound / Math.max(1, prices.filter((price) => price !== null).length);
  }

  /** A random move, with a repair elsewhere if it needs one. Undefined unless it keeps to `floor`. */
  private step(current: Trial, floor: Ticks, budget: Budget): Trial | undefined {
    let next = this.trial(
      propose(current.prices, current.attack, this.random, budget),
      current,
      floor,
      budget,
    );
    const moved = next.prices.findIndex((price, item) => price !== current.prices[item]);
    if (next.attack.revenue < floor) {
      const repaired = repair(next.prices, next.attack, this.random, budget, moved);
      if (repaired) next = this.trial(repaired, next, floor, budget);
    }
    return next.attack.revenue >= floor ? next : undefined;
  }

  /** Looks again for a flaw in accepted prices, and cuts prices until it is gone; else goes back to the best. */
  private mend(start: Trial, prove: boolean, budget: Budget): Trial {
    let floor = start.attack.revenue - FLAW * this.unit;
    let current = this.trial(start.prices, start, floor, budget);
    for (let repairs = 0; repairs < MOST_REPAIRS && !budget.exhausted; repairs++) {
      if (prove && current.attack.revenue >= floor && current.attack.revenue > this.reporter.best.bound) {
        const proof = budget.portion(PROOF_STEPS);
        const guarantee = guaranteeOf(
          this.market,
          current.prices,
          proof,
          Math.max(floor, this.reporter.best.bound),
        );
        this.proofSteps += proof.spent;
        this.reporter.consider(guarantee);
        this.adversary.learn(this.market, guarantee.run);
        current = this.trial(current.prices, current, floor, budget);
      }
      if (current.attack.revenue >= floor) return current;
      const { prices } = current;
      const repaired = repair(prices, current.attack, this.random, budget);
      if (!repaired) break;
      floor -= repaired.reduce((cut: number, price, item) => cut + (prices[item] ?? 0) - (price ?? 0), 0);
      if (floor < start.attack.revenue - 2 * this.unit) break;
      current = this.trial(repaired, current, floor, budget);
    }
    return this.trial(this.reporter.best.prices, current, 0, budget);
  }

  private trial(prices: Prices, near: Trial | undefined, floor: Ticks, budget: Budget): Trial {
    const offers = offersOf(this.market, prices, near?.offers);
    return { prices, offers, attack: this.adversary.attack(offers, floor, budget) };
  }
}
