import type { Random } from '../../../market/random';
import type { Budget } from '../../support/budget';
import type { ScarceItems, Leftovers } from './scarce-items';

/** A round of filling ends after this many items in a row could not be left. */
const REFUSALS = 6;

/** Looks for worse leftovers than `start`: drops a few, but never `fixture`, then refills greedily. */
export function guessLeftovers(
  scarce: ScarceItems,
  start: Leftovers,
  rounds: number,
  random: Random,
  budget: Budget,
  fixture?: number,
): Leftovers {
  let best = start;
  let current = start;
  for (let round = 0; round < rounds && !budget.exhausted; round++) {
    const kept = current.items.filter((item) => item !== fixture);
    random.shuffle(kept);
    const dropped = round === 0 ? [] : kept.splice(0, random.between(1, 2 + (kept.length >> 2)));
    if (fixture !== undefined) kept.push(fixture);
    const next = fill(scarce, kept, dropped.slice(0, 1), random, budget);
    const tolerance = Math.max(0, scarce.soldOutProfit - best.profit) / (best.items.length + 1) / 2;
    if (next.profit <= current.profit + tolerance * random.fraction()) current = next;
    if (next.profit < best.profit) best = next;
  }
  return best;
}

/** Adds to `items` those that force the fewest new sales, while that lowers the profit. */
function fill(
  scarce: ScarceItems,
  items: number[],
  barred: number[],
  random: Random,
  budget: Budget,
): Leftovers {
  const { flow, losses } = scarce;
  flow.leaveOnly(items);
  let profit = flow.leastProfit(budget);
  if (budget.exhausted) return { items, profit: Infinity };

  const forced = scarce.forcedSets(2);
  const taken = new Set(items);
  const candidates: number[] = [];
  let size = 0;
  scarce.items.forEach((item, index) => {
    if (taken.has(item)) size = scarce.force(forced, 0, 0, index);
    else if (!barred.includes(item)) candidates.push(index);
  });
  const noise = losses.map(() => 1 + random.fraction());
  for (let refusals = 0; refusals < REFUSALS && candidates.length > 0;) {
    let [choice, least] = [0, Infinity];
    candidates.forEach((index, place) => {
      const score = (scarce.force(forced, 0, 1, index) - size + noise[index]) / losses[index];
      if (score < least) [choice, least] = [place, score];
    });
    budget.spend(candidates.length * (scarce.words + 2));
    const [index] = candidates.splice(choice, 1);
    flow.setFate(scarce.items[index], 'left');
    const after = flow.leastProfit(budget);
    if (after < profit && !(budget.exhausted as boolean)) {
      items.push(scarce.items[index]);
      [profit, refusals, size] = [after, 0, scarce.force(forced, 0, 0, index)];
    } else {
      flow.setFate(scarce.items[index], 'sold-out');
      refusals++;
    }
  }
  return { items, profit };
}
