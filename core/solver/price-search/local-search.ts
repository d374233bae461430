import type { Ticks } from '../../market/amount';
import { Random } from '../../market/random';
import type { AllowedPrices, PriceList } from '../model/allowed-prices';
import type { Catalogue } from './cells/catalogue';
import type { PriceIncumbent } from './price-incumbent';
import { type Line, pointOn } from './objective';

/** The most points of a line that are valued at once, in one sweep or one by one. A longer one is zoomed. */
const POINTS = { swept: 1024, polished: 128, single: 12 };
/** Groups of the cheapest and of the dearest items move together, at up to this many sizes. */
const GROUP_SIZES = 16;
/** Along a ridge, moves zigzag by a few ticks. So a climb ends after some rounds that each gain less than this share. */
const CREEP = { rounds: 3, gain: 1e-3 };
/** A walk among prices that lose at most this share leaves a basin that no single kick can. It lasts so many kicks. */
const WALK = { loss: 0.003, kicks: 8 };
/** A smaller gain, as a share of the value, keeps no search going. */
const NOTICEABLE = 1e-5;
/** A kick scales prices within this range of logarithms, or changes so many items, afresh or by up to this share. In a catalogue, up to so many neighbours join in. */
const KICK = { scale: 0.8, items: 3, nudge: 0.3, neighbours: 6 };

interface Point {
  readonly prices: PriceList;
  readonly value: Ticks;
}

/** Iterated local search: moves single prices and groups to their best, then kicks a few and climbs again. */
export class LocalSearch {
  private readonly random = new Random(1);
  private current?: Point;

  constructor(
    private readonly allowed: AllowedPrices,
    private readonly incumbent: PriceIncumbent,
  ) {}

  /** Climbs until no move gains. It pauses after each move. */
  *climb(start: PriceList): Generator<void, Point> {
    const { objective, budget } = this.incumbent;
    let point = { prices: start, value: objective.valueAt(start, budget) };
    let groups = this.groupsAt(start);
    let [creeping, lastRound] = [0, point.value];
    for (let idle = 0, turn = 0; idle < groups.length && !budget.exhausted; turn++) {
      if (turn === groups.length) {
        if (point.value - lastRound < CREEP.gain * Math.abs(lastRound) && ++creeping === CREEP.rounds) break;
        [groups, turn, lastRound] = [this.groupsAt(point.prices), 0, point.value];
      }
      const moved = this.move(point, groups[turn], POINTS.swept);
      idle = moved.value > point.value ? 1 : idle + 1;
      point = moved;
      yield;
    }
    this.incumbent.consider(point.prices, point.value);
    return point;
  }

  /** A quicker climb for a catalogue. It moves single prices: those of `items`, then the neighbours of any that gains. */
  *polish({ neighbours }: Catalogue, start: PriceList, items = this.allowed.movable): Generator<void, Point> {
    const { objective, budget } = this.incumbent;
    let point = { prices: start, value: objective.valueAt(start, budget) };
    const waiting = new Set(items);
    for (const item of waiting) {
      if (budget.exhausted) break;
      waiting.delete(item);
      const moved = this.move(point, [item], POINTS.polished);
      if (moved.value - point.value > (NOTICEABLE * Math.abs(moved.value)) / neighbours.length)
        for (const other of neighbours[item]) waiting.add(other);
      point = moved;
    }
    this.incumbent.consider(point.prices, point.value);
    yield;
    return point;
  }

  /** For a catalogue: kicks one item and a few of its neighbours at a time, and polishes around them. */
  *exploreAround(catalogue: Catalogue, work: number): Generator<void> {
    const { incumbent, allowed, random } = this;
    const { budget } = incumbent;
    const drawn = (items: readonly number[]): number => items[random.between(0, items.length - 1)];
    let current = { prices: incumbent.best, value: incumbent.value };
    for (const end = budget.spent + work; budget.spent < end && !budget.exhausted && !incumbent.proven;) {
      const centre = drawn(allowed.movable);
      const around = [...catalogue.neighbours[centre], centre];
      const kicked = current.prices.slice();
      const factor = 1 + KICK.nudge * (2 * random.fraction() - 1);
      for (const item of [
        centre,
        ...Array.from({ length: random.between(0, KICK.neighbours) }, () => drawn(around)),
      ])
        kicked[item] = current.prices[item] * factor;
      const reached = yield* this.polish(catalogue, allowed.nearest(kicked), around);
      if (reached.value >= current.value) current = reached;
    }
  }

  /** Kicks and climbs, until `patience` kicks in a row gain nothing or `work` is spent since the last gain. */
  *explore(patience: number, work: number): Generator<void> {
    const { incumbent, allowed } = this;
    const { budget } = incumbent;
    // One price has only the line that a climb has searched.
    if (allowed.movable.length <= 1) return;
    for (let idle = 0, lastGain = budget.spent; idle < patience && !budget.exhausted; idle++) {
      if (budget.spent - lastGain > work) return;
      const before = incumbent.value;
      const from =
        this.current && idle % WALK.kicks > 0 ? this.current : { prices: incumbent.best, value: before };
      const reached = yield* this.climb(this.kick(from.prices));
      const tolerable = reached.value >= before - Math.abs(before) * WALK.loss;
      this.current = tolerable ? reached : from;
      if (incumbent.value - before > Math.abs(before) * NOTICEABLE) [idle, lastGain] = [0, budget.spent];
    }
  }

  private groupsAt(prices: PriceList): number[][] {
    const { movable } = this.allowed;
    const offered = movable.filter((item) => !this.allowed.withholds(prices, item));
    offered.sort((a, b) => prices[a] - prices[b]);
    const groups = movable.map((item) => [item]);
    if (offered.length > 1) groups.push(offered);
    for (let size = 2; size < offered.length; size += Math.ceil(offered.length / GROUP_SIZES)) {
      groups.push(offered.slice(0, size), offered.slice(-size));
    }
    return groups;
  }

  /** The best point on the group's line, or with a lone item withheld; else `point` itself. */
  private move(point: Point, group: readonly number[], swept: number): Point {
    const { objective, budget } = this.incumbent;
    const lone = group.length === 1;
    if (!lone && group.some((item) => this.allowed.withholds(point.prices, item))) return point;
    const candidates = [this.bestOnLine(point, group, swept)];
    if (lone) candidates.push(this.allowed.without(point.prices, group[0]));
    let best = point;
    for (const prices of candidates) {
      if (!prices || group.every((item) => prices[item] === point.prices[item])) continue;
      const value = objective.valueAt(prices, budget, best.value + 1);
      if (value > best.value) best = { prices, value };
    }
    return best;
  }

  private bestOnLine(
    { prices, value }: Point,
    group: readonly number[],
    swept: number,
  ): PriceList | undefined {
    const { objective, budget } = this.incumbent;
    const { step } = this.allowed;
    const points = objective.valuesAlong ? swept : POINTS.single;
    let [from, to] = this.allowed.shifts(prices, group);
    let best = { shift: 0, value: from <= 0 && to >= 0 ? value : -Infinity };
    while (from <= to) {
      const stride = step * Math.max(1, Math.ceil((to - from) / step / (points - 1)));
      // The line passes through the present prices, which are often the best, or near them.
      const first = from + (((-from % stride) + stride) % stride);
      const line: Line = { prices, group, from: first, stride, count: Math.floor((to - first) / stride) + 1 };
      const values = objective.valuesAlong?.(line, budget);
      if (values || best.value === -Infinity) best = { shift: first, value: -Infinity };
      for (let at = 0, shift = first; at < line.count; at++, shift += stride) {
        if (!values && shift === best.shift && best.value > -Infinity) continue;
        const found = values?.[at] ?? objective.valueAt(pointOn(line, at), budget, best.value + 1);
        if (found > best.value || (values && found === best.value)) best = { shift, value: found };
      }
      if (stride === step || budget.exhausted) return pointOn({ ...line, from: best.shift }, 0);
      [from, to] = [Math.max(from, best.shift - stride + step), Math.min(to, best.shift + stride - step)];
    }
    return undefined;
  }

  /** Scales a run of neighbouring prices, or draws a few afresh. */
  private kick(prices: PriceList): PriceList {
    const { random, allowed } = this;
    const order = allowed.movable.toSorted((a, b) => prices[a] - prices[b]);
    const pick = (): number => random.between(0, order.length - 1);
    const kicked = prices.slice();
    if (random.fraction() < 0.5) {
      const factor = Math.exp(KICK.scale * (random.fraction() - 0.5));
      const [first, last] = [pick(), pick()].sort((a, b) => a - b);
      for (const item of order.slice(first, last + 1)) kicked[item] *= factor;
    } else {
      for (let count = random.between(1, KICK.items); count > 0; count--) {
        const item = order[pick()];
        const fresh = random.between(allowed.lowest[item], allowed.highest[item]);
        kicked[item] =
          random.fraction() < 0.5
            ? fresh
            : kicked[item] * (1 - KICK.nudge + 2 * KICK.nudge * random.fraction());
      }
    }
    return allowed.nearest(kicked);
  }
}
