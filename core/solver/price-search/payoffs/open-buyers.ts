import type { Ticks } from '../../../market/amount';
import { withRoom } from '../../support/with-room';

/** What is known of one payoff within a node. */
export interface Tally {
  /** People whose choice is settled, for each item, and the sum of their offsets and the payoff's constant. */
  readonly settled: Float64Array;
  constant: Ticks;
  /** What the others pay: at most, and at the node's highest prices. */
  bound: Ticks;
  atHighest: Ticks;
}

/** A record's words before its choices: the buyer, their rivals, and how many choices follow. */
const HEAD = 3;

/**
 * The buyers whose choice a node leaves open, each with the choices that are still possible and a mask of their
 * rivals: the items that those must still be held against. The records lie end to end in one array, which every
 * node at one depth of the tree reuses. A record is named by where it starts.
 */
export class OpenBuyers {
  /** Where the last record ends. */
  end = 0;
  private words = new Int32Array(0);

  buyer(record: number): number {
    return this.words[record];
  }

  rivals(record: number): number {
    return this.words[record + 1];
  }

  choices(record: number): number {
    return this.words[record + 2];
  }

  choice(record: number, index: number): number {
    return this.words[record + HEAD + index];
  }

  after(record: number): number {
    return record + HEAD + this.choices(record);
  }

  /** Adds a buyer with the first `count` of `choices`. */
  add(buyer: number, rivals: number, choices: ArrayLike<number>, count: number): void {
    if (this.end + HEAD + count > this.words.length)
      this.words = withRoom(this.words, this.end + HEAD + count);
    const { words } = this;
    words[this.end++] = buyer;
    words[this.end++] = rivals;
    words[this.end++] = count;
    for (let index = 0; index < count; index++) words[this.end++] = choices[index];
  }
}

/** The first item of a mask. `rest &= rest - 1` then drops it. */
export function firstOf(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}
