/** A seeded generator that gives the same numbers on every machine (a Weyl sequence, then a hash). */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = mix(mix(seed >>> 0) ^ Math.floor(seed / 2 ** 32));
  }

  /** Uniform in [0, 1), with 53 random bits. */
  fraction(): number {
    return ((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53;
  }

  /** A uniform whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  /** Reorders `list` in place, uniformly. */
  shuffle(list: unknown[] | Int32Array): void {
    for (let last = list.length - 1; last > 0; last--) {
      const other = this.between(0, last);
      [list[last], list[other]] = [list[other], list[last]];
    }
  }

  private word(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return mix(this.state);
  }
}

function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
  return (word ^ (word >>> 15)) >>> 0;
}
