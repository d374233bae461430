import type { Ticks } from '../../../market/amount';
import { Random } from '../../../market/random';
import type { OpenRun } from '../../../market/result';
import type { Budget } from '../../support/budget';
import type { Offer } from './offer';
import { choose } from './play-flow';

/**
 * Local search for a run that earns less, until it reaches `aim` or stops falling. A move lets one buyer
 * arrive at another time, or value another item high; everyone else values high what they took before.
 */
export function worsenRun(offer: Offer, start: OpenRun, aim: Ticks, budget: Budget): OpenRun {
  const random = new Random(1);
  const count = start.arrivals.length;
  const tolerance = start.revenue / count / 10;
  let [worst, current] = [start, start];
  for (let idle = 0; idle < count ** 3 && worst.revenue > aim && !budget.exhausted; idle++) {
    const wishes = [...current.arrivals];
    const place = random.between(0, count - 1);
    const [{ buyer, items }] = wishes.splice(place, 1);
    const options = offer.possibleItems[buyer];
    if (random.fraction() < 0.5) wishes.splice(random.between(0, count - 1), 0, { buyer, items });
    else {
      const kept = items.filter(() => random.fraction() < 0.5);
      wishes.splice(place, 0, { buyer, items: [...kept, options[random.between(0, options.length - 1)]] });
    }
    const next = replay(offer, wishes, budget);
    if (next.revenue <= current.revenue - tolerance * Math.log(random.fraction())) current = next;
    if (next.revenue < worst.revenue) [worst, idle] = [next, 0];
  }
  return worst;
}

function replay(offer: Offer, wishes: OpenRun['arrivals'], budget: Budget): OpenRun {
  const stock = offer.market.items.map((item) => item.stock);
  let revenue = 0;
  const arrivals = wishes.map(({ buyer, items: wished }) => {
    const items = choose(offer, buyer, new Set(wished), stock);
    for (const item of items) [stock[item], revenue] = [stock[item] - 1, revenue + offer.price[item]];
    budget.spend(50 + 30 * items.length);
    return { buyer, items };
  });
  return { revenue, arrivals };
}
