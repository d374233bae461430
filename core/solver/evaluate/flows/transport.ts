import type { Budget } from '../../support/budget';

/** Some people of one buyer, at one place: an item, or the origin. */
export interface Placement {
  readonly buyer: number;
  readonly place: number;
  count: number;
}

/**
 * A transportation problem in which only places have costs. The totals that places can take form a polymatroid,
 * so filling each as far as possible, best first, is optimal. Buyers with the same places count as one kind.
 */
export class Transport {
  /** How many people each place has. */
  readonly filled: Float64Array;
  private readonly kindOf: Int32Array;
  private readonly masks: number[] = [];
  private readonly unplaced: number[] = [];
  /** At `kind * size + place`. */
  private readonly flow: Float64Array;

  /** Each buyer's mask has a bit for each place that they may take. */
  constructor(
    masks: Int32Array,
    private readonly counts: readonly number[],
    private readonly size: number,
    private readonly budget: Budget,
  ) {
    const kinds = new Map<number, number>();
    this.kindOf = masks.map((mask, buyer) => {
      let kind = kinds.get(mask);
      if (kind === undefined) {
        kinds.set(mask, (kind = this.masks.push(mask) - 1));
        this.unplaced.push(0);
      }
      this.unplaced[kind] += counts[buyer];
      return kind;
    });
    this.filled = new Float64Array(size);
    this.flow = new Float64Array(kinds.size * size);
    budget.spend(300 + 5 * masks.length);
  }

  /** Fills the places in `order` up to their capacities. True if everyone then has a place. */
  fill(order: readonly number[], capacities: readonly number[]): boolean {
    for (const place of order) {
      while (
        this.filled[place] < capacities[place] &&
        this.augment(place, capacities[place] - this.filled[place])
      );
    }
    return this.unplaced.every((people) => people === 0);
  }

  /** Who is where. This uses the flow up. */
  placements(): Placement[] {
    const { flow, size } = this;
    const placements: Placement[] = [];
    this.counts.forEach((people, buyer) => {
      for (let place = 0, at = this.kindOf[buyer] * size; place < size && people > 0; place++, at++) {
        const count = Math.min(people, flow[at]);
        if (count > 0) placements.push({ buyer, place, count });
        flow[at] -= count;
        people -= count;
      }
    });
    return placements;
  }

  /** Brings up to `room` more people to `goal`, along a shortest chain of moves that leaves other places as full. */
  private augment(goal: number, room: number): boolean {
    const { masks, unplaced, flow, size } = this;
    const steps = [{ place: goal, kind: -1, next: -1 }];
    let seen = 1 << goal;
    for (let head = 0; head < steps.length; head++) {
      const { place } = steps[head];
      this.budget.spend(10 + masks.length * 2);
      for (let kind = 0; kind < masks.length; kind++) {
        if (!(masks[kind] & (1 << place))) continue;
        if (unplaced[kind] > 0) {
          let people = Math.min(room, unplaced[kind]);
          for (let at = head; at > 0; at = steps[at].next)
            people = Math.min(people, flow[steps[at].kind * size + steps[at].place]);
          for (let at = head; at > 0; at = steps[at].next) {
            flow[steps[at].kind * size + steps[at].place] -= people;
            flow[steps[at].kind * size + steps[steps[at].next].place] += people;
          }
          unplaced[kind] -= people;
          flow[kind * size + place] += people;
          this.filled[goal] += people;
          return true;
        }
        for (let from = 0; from < size; from++) {
          if (seen & (1 << from) || flow[kind * size + from] === 0) continue;
          seen |= 1 << from;
          steps.push({ place: from, kind, next: head });
        }
      }
    }
    return false;
  }
}
