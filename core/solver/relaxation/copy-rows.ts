import { ALWAYS } from '../search/region';
import { Row } from './row';
import type { Solution } from './solution';
import { SHARE_TOLERANCE } from './solution';

/** The rows on an item's copies that the solution breaks. */
export function brokenCopyRows(solution: Solution, item: number): Row[] {
  const { region, slots, slotOf, byItem } = solution;
  const rows = byItem[item]
    .filter((arc) => region.held[arc] === ALWAYS && solution.share(arc) < 1 - SHARE_TOLERANCE)
    .map((arc) => new Row(-1).add(slotOf[arc], -1));
  if (!slots.live[item]) return rows;

  // All copies have one price. Each row is a product of two things that are never negative: the price's
  // distance from an end of its range (or just 1), and how far a number of copies is from its limit.
  const distances = [
    { sign: 1 },
    { sign: -1, end: region.priceLow[item] },
    { sign: 1, end: region.priceHigh[item] },
  ];
  const limits = [
    { side: 1, copies: region.copiesHigh[item] },
    { side: -1, copies: region.copiesLow[item] },
  ];
  for (const { sign, end } of distances) {
    const tolerance = end === undefined ? SHARE_TOLERANCE : solution.tolerance;
    const distance = (slot: number): number =>
      end === undefined ? slots.share[slot] : sign * slots.gain(slot, end);
    let sum = 0;
    for (const arc of solution.usedByItem[item]) {
      const slot = slotOf[arc];
      sum += distance(slot);
      if (distance(slot) - distance(item) > tolerance)
        rows.push(new Row().add(slot, sign, end).add(item, -sign, end));
    }
    for (const { side, copies } of limits) {
      if (side * (sum - copies * distance(item)) <= copies * tolerance) continue;
      const row = new Row().add(item, -side * sign * copies, end);
      for (const arc of byItem[item]) row.add(slotOf[arc], side * sign, end);
      rows.push(row);
    }
  }
  return rows;
}
