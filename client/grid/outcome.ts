import { amountText } from '../../core/market/amount';
import type { Market } from '../../core/market/market';
import type { Result } from '../../core/market/result';
import { regretFigures, revenueFigure } from '../../core/report/figures';
import { reasonSentence } from '../../core/report/reasons';
import { plainText } from '../../core/report/sentence';
import { verdict } from '../../core/report/status';
import { Words } from '../../core/report/words';
import type { Outcome } from './messages';

/** A result as the grid shows it. Prices are written as in a cell, so that they can be copied into one. */
export function outcomeOf(market: Market, result: Result): Outcome {
  const words = new Words(market);
  const figures = [revenueFigure(words, result), regretFigures(words, result)[0]];
  return {
    summary: [verdict(words, result).label, ...figures.map(({ label, value }) => `${label} ${value}`)].join(
      ' · ',
    ),
    items: result.plan.prices.map((price, item) => ({
      price: price === null ? undefined : amountText(price, market.decimals),
      reason: plainText(reasonSentence(words, result, item)),
      winners: result.plan.holders[item],
    })),
  };
}
