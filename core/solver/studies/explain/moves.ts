import type { Choices, Move } from '../../../market/insight';

const BUYERS_NAMED = 4;

/** What each buyer's people take in one worst case. */
export interface Takings {
  readonly of: (buyer: number) => Choices['taken'];
  /** Where each takes one item at most: that item, or -1. It is quick to compare. */
  readonly single?: Int32Array;
}

/** The fewest moves that turn one worst case into another, the largest first. */
export function movesBetween(buyers: number, before: Takings, after: Takings): Move[] {
  const moves = new Map<string, Move & { people: number; buyers: number[]; buyerCount: number }>();
  for (let buyer = 0; buyer < buyers; buyer++) {
    if (before.single && before.single[buyer] === after.single?.[buyer]) continue;
    const [was, is] = [before.of(buyer), after.of(buyer)];
    if (was.length === 1 && is.length === 1 && sameItems(was[0].items, is[0].items)) continue;
    const [leaving, coming] = [was, is].map((groups) => groups.map((group) => ({ ...group })));
    for (const staying of [true, false]) {
      for (const from of leaving) {
        for (const to of coming) {
          const people = sameItems(from.items, to.items) === staying ? Math.min(from.people, to.people) : 0;
          from.people -= people;
          to.people -= people;
          if (people === 0 || staying) continue;
          const key = `${from.items.join()}>${to.items.join()}`;
          const move = moves.get(key) ?? {
            from: from.items,
            to: to.items,
            people: 0,
            buyers: [],
            buyerCount: 0,
          };
          move.people += people;
          if (move.buyerCount++ < BUYERS_NAMED) move.buyers.push(buyer);
          moves.set(key, move);
        }
      }
    }
  }
  return [...moves.values()].sort((a, b) => b.people - a.people);
}

/** Both lists are in ascending order. */
export function sameItems(first: readonly number[], second: readonly number[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}
