import { InputError } from '../../core/market/input-error';
import type { Market } from '../../core/market/market';
import { isOnStep } from '../../core/market/price-rules';
import { findConflict } from '../../core/market/rule-conflicts';
import { breach } from '../../core/report/open-reasons';
import { plainText } from '../../core/report/sentence';
import { Words } from '../../core/report/words';
import { cite } from '../../core/wording';
import type { NamedPrices } from '../panel/messages';
import { TrialPrices } from './trial-prices';

/**
 * The market in which some prices may not change, as if each were its item's min and max. A competitor takes the
 * price given. Throws an InputError if the house rules do not allow that.
 */
export function withLocks(unlocked: Market, locks: NamedPrices = []): Market {
  if (locks.length === 0) return unlocked;
  const { market, prices } = TrialPrices.named(
    unlocked,
    unlocked.items.map(() => null),
    locks,
  );
  const words = new Words(market);
  const items = market.items.map((item, index) => {
    if (!locks.some(([name]) => name === item.name)) return item;
    const price = prices[index];
    if (price === null) throw new InputError(`${cite(item.name)} has no price to lock. Give it one first.`);
    if (item.competitor) return { ...item, price };
    const fault =
      breach(words, prices, index) ?? (isOnStep(market, price) ? undefined : ['is not on the step']);
    if (fault)
      throw new InputError(
        `${cite(item.name)} cannot be locked at ${words.amount(price)}: that ${plainText(fault)}.`,
      );
    return { ...item, min: price, max: price };
  });
  if (findConflict({ ...market, items }))
    throw new InputError('No prices keep both the rules and these locks.');
  return { ...market, items };
}
