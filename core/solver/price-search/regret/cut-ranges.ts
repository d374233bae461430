import type { Ticks } from '../../../market/amount';
import type { PriceList } from '../../model/allowed-prices';
import type { LinearForms } from '../linear-forms';
import type { FollowingList } from './following-list';

/**
 * For one hindsight list, the left sides of the conditions in `PairPicker`, and how far each ranges within a node.
 * They are the same for all buyers. Each is `q(a) - q(b) + p(c) - p(d)` for four items, and has a slot here.
 */
export class CutRanges {
  /** By slot. */
  readonly least: Float64Array;
  readonly greatest: Float64Array;
  /** Hindsight's prices at the node's highest. */
  theirs: PriceList;
  private readonly atTop: Float64Array;
  private readonly ids: Int32Array;
  private readonly ready: Uint8Array;
  private readonly stride: number;

  constructor(
    readonly list: FollowingList,
    private readonly forms: LinearForms,
    private readonly size: number,
  ) {
    this.stride = 4 + 2 * size;
    const slots = size * size * this.stride;
    [this.least, this.greatest, this.atTop] = [0, 1, 2].map(() => new Float64Array(slots));
    this.ids = new Int32Array(slots).fill(-1);
    this.ready = new Uint8Array(size * size);
    this.theirs = new Float64Array(size);
  }

  /** Takes the node that `forms` is in, and fills in the slots `theirGap` and `ourGap`. */
  enter(): void {
    const { size } = this;
    this.theirs = this.list.at(this.forms.top);
    this.ready.fill(0);
    for (let a = 0; a < size; a++) {
      for (let b = 0; b < size; b++) {
        this.fill(this.theirGap(a, b), a, b, 0, 0);
        this.fill(this.ourGap(a, b), 0, 0, a, b);
      }
    }
  }

  /** Fills in the other slots of a pair of choices, once for each node. */
  prepare(a: number, b: number): void {
    const { size } = this;
    if (this.ready[a * size + b]) return;
    this.ready[a * size + b] = 1;
    this.fill(this.pay(a, b), a, size - 1, size - 1, b);
    if (a === b) return;
    this.fill(this.favour(a, b), a, b, b, a);
    for (let l = 0; l < size; l++) {
      if (l === a || l === b) continue;
      this.fill(this.theirWin(a, b, l), a, l, b, a);
      this.fill(this.ourWin(a, b, l), a, b, b, l);
    }
  }

  /** The slots of the five conditions, in their order. */
  theirGap(a: number, l: number): number {
    return (a * this.size + l) * this.stride;
  }

  ourGap(b: number, l: number): number {
    return this.theirGap(b, l) + 1;
  }

  favour(a: number, b: number): number {
    return this.theirGap(a, b) + 2;
  }

  theirWin(a: number, b: number, l: number): number {
    return this.theirGap(a, b) + 4 + 2 * l;
  }

  ourWin(a: number, b: number, l: number): number {
    return this.theirWin(a, b, l) + 1;
  }

  /** The slot of `q(a) - p(b)`. */
  pay(a: number, b: number): number {
    return this.theirGap(a, b) + 3;
  }

  /** A slot's slopes, and by how much it may rise from the node's highest prices and stay within `limit`. */
  formOf(slot: number, limit: Ticks): { slopes: Float64Array; room: Ticks } {
    return { slopes: this.forms.slopesOf(this.ids[slot]), room: limit - this.atTop[slot] };
  }

  private fill(slot: number, a: number, b: number, c: number, d: number): void {
    const { forms, theirs, ids } = this;
    if (ids[slot] < 0) {
      const slopes = this.list.slopes[a].map((slope, item) => slope - this.list.slopes[b][item]);
      slopes[c]++;
      slopes[d]--;
      ids[slot] = forms.idOf(slopes);
    }
    const value = (this.atTop[slot] = theirs[a] - theirs[b] + forms.top[c] - forms.top[d]);
    this.greatest[slot] = value + forms.rise(ids[slot]);
    this.least[slot] = value - forms.rise(ids[slot] ^ 1);
  }
}
