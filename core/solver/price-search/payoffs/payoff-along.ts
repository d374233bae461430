import type { Ticks } from '../../../market/amount';
import type { Line } from '../objective';
import type { Budget } from '../../support/budget';
import type { Payoff } from './payoff';

/** The only buyers whom a line concerns, and the rest of the payoff. */
export interface Part {
  readonly buyers: readonly number[];
  readonly rest: Ticks;
}

/**
 * A payoff's values along a line, in one sweep over its buyers with options. Each option is open on one
 * stretch of the line, and pays a constant there or rises with it, so each buyer adds a few linear pieces.
 */
export function payoffAlong(payoff: Payoff, line: Line, budget: Budget, part?: Part): Float64Array {
  const { count, start, row, rival, other, item, own, offset, versus, lead, sense } = payoff;
  const { size } = payoff.allowed;
  const { prices, from, stride, count: points } = line;
  const moves = new Uint8Array(size);
  for (const moved of line.group) moves[moved] = 1;
  const pieces = new Pieces(points, stride, sense);

  let work = 4 * points;
  for (let index = 0; index < (part?.buyers ?? count).length; index++) {
    const buyer = part ? part.buyers[index] : index;
    // The two greatest surpluses among the items that move, and among those that stay; and whose the first are.
    let [moving, nextMoving, staying, nextStaying] = [-Infinity, -Infinity, -Infinity, -Infinity];
    let movingLeader = -1;
    let stayingLeader = -1;
    for (let at = row[buyer]; at < row[buyer + 1]; at++) {
      const surplus = other[at] - prices[rival[at]];
      if (moves[rival[at]]) {
        if (surplus > nextMoving) nextMoving = surplus > moving ? moving : surplus;
        if (surplus <= moving) continue;
        moving = surplus;
        movingLeader = rival[at];
      } else {
        if (surplus > nextStaying) nextStaying = surplus > staying ? staying : surplus;
        if (surplus <= staying) continue;
        staying = surplus;
        stayingLeader = rival[at];
      }
    }
    work += 15 + row[buyer + 1] - row[buyer] + 2 * (start[buyer + 1] - start[buyer]);
    for (let option = start[buyer]; option < start[buyer + 1]; option++) {
      const at = item[option];
      const surplus = own[option] - prices[at];
      const rises = moves[at];
      if (rises && surplus < (at === movingLeader ? nextMoving : moving)) continue;
      if (!rises && surplus < (at === stayingLeader ? nextStaying : staying)) continue;
      let spare = lead[option] - (prices[at] - prices[versus[option]]);
      if (moves[versus[option]] === rises) {
        if (spare < 0) continue;
        spare = Infinity;
      }
      const pays = prices[at] + offset[option];
      if (rises)
        pieces.open(0, Math.floor((Math.min(surplus - staying, spare) - from) / stride) + 1, pays + from, 1);
      else pieces.open(Math.ceil((Math.max(moving - surplus, -spare) - from) / stride), points, pays, 0);
    }
    pieces.addBuyer(count[buyer]);
  }
  budget.spend(work);
  return pieces.sums(part?.rest ?? payoff.constant);
}

/** Adds up, over buyers, the richest or poorest of their open options at each point of a line. */
class Pieces {
  /** How the sum's constant, its slope and the number of buyers without an option change at each point. */
  private readonly constant: Float64Array;
  private readonly slope: Float64Array;
  private readonly stranded: Int32Array;
  /** The options of the buyer at hand: first point, end, pay at point 0, and whether it rises. */
  private readonly options: number[] = [];
  private length = 0;

  constructor(
    private readonly points: number,
    private readonly stride: number,
    private readonly sense: number,
  ) {
    this.constant = new Float64Array(points + 1);
    this.slope = new Float64Array(points + 1);
    this.stranded = new Int32Array(points + 1);
  }

  open(first: number, end: number, pays: number, rises: number): void {
    if (end <= 0 || first >= this.points) return;
    const { options } = this;
    options[this.length++] = first;
    options[this.length++] = end;
    options[this.length++] = pays;
    options[this.length++] = rises;
  }

  addBuyer(count: number): void {
    const { options, length, points, stride, sense } = this;
    for (let point = 0, next = points; point < points; point = next, next = points) {
      // The pick among the flat options, and among the rising ones; `sense` times what they pay at point 0.
      let flat = -Infinity;
      let rising = -Infinity;
      for (let at = 0; at < length; at += 4) {
        if (options[at] > point) next = Math.min(next, options[at]);
        else if (options[at + 1] > point) {
          next = Math.min(next, options[at + 1]);
          if (options[at + 3]) rising = Math.max(rising, sense * options[at + 2]);
          else flat = Math.max(flat, sense * options[at + 2]);
        }
      }
      if (flat === -Infinity && rising === -Infinity) {
        this.stranded[point]++;
        this.stranded[next]--;
        continue;
      }
      const crossing = Math.ceil((sense * (flat - rising)) / stride);
      if (crossing > point && crossing < next) next = crossing;
      const rises = rising + sense * point * stride >= flat && !(sense < 0 && crossing === point);
      const constant = count * sense * (rises ? rising : flat);
      this.constant[point] += constant;
      this.constant[next] -= constant;
      if (!rises) continue;
      this.slope[point] += count * stride;
      this.slope[next] -= count * stride;
    }
    this.length = 0;
  }

  sums(start: number): Float64Array {
    const sums = new Float64Array(this.points);
    for (let point = 0, constant = start, slope = 0, stranded = 0; point < this.points; point++) {
      constant += this.constant[point];
      slope += this.slope[point];
      stranded += this.stranded[point];
      sums[point] = stranded > 0 ? -Infinity : constant + slope * point;
    }
    return sums;
  }
}
