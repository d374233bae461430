import type { Explained } from '../../market/insight';
import type { Market } from '../../market/market';
import { type Prices, samePrices } from '../../market/plan';
import { todaysPrices } from '../price-search/starts';
import { evaluate } from '../solve';
import { explain, questionOf } from './explain/explain';
import { withPrices } from './explain/trial-prices';
import { estimate, type Fitted, inquiryOf } from './sample/estimate';

/** All that an export says of prices that were set by hand, against today's. `fitted` are the solved ones. */
export async function explainTried(
  market: Market,
  prices: Prices,
  timeLimit: number,
  fitted?: Fitted,
): Promise<Explained> {
  const result = await evaluate(withPrices(market, prices), { timeLimit });
  const isTried = !samePrices(prices, todaysPrices(market) ?? []);
  const [question, inquiry] = [questionOf(market, result, timeLimit), inquiryOf(market, result, timeLimit)];
  return {
    ...result,
    isTried,
    insight: question && explain(market, { ...question, checkTies: !isTried }),
    estimate: inquiry && estimate(market, { ...inquiry, fit: isTried ? fitted : undefined }),
  };
}
