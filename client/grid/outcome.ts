import { amountText } from '../../core/market/amount';
import type { Market } from '../../core/market/market';
import type { Result } from '../../core/market/result';
import { guaranteeFigure, regretFigures } from '../../core/report/figures';
import { priceText } from '../../core/report/price-list';
import { reasonSentence } from '../../core/report/reasons';
import { plainText } from '../../core/report/sentence';
import { verdict } from '../../core/report/status';
import { subjectOf } from '../../core/report/subject';
import { Words } from '../../core/report/words';
import type { Outcome } from './messages';

/** A result as the grid shows it. */
export function outcomeOf(market: Market, result: Result): Outcome {
  const words = new Words(market);
  const figures = [guaranteeFigure(subjectOf(words, result)), regretFigures(words, result)[0]];
  // An evaluation's prices are the file's own, and must not pass for solved ones.
  const solved = result.open?.source === 'evaluated' ? [] : result.plan.prices;
  return {
    summary: [verdict(words, result).label, ...figures.map(({ label, value }) => `${label} ${value}`)].join(
      ' · ',
    ),
    items: solved.map((price, item) => ({
      price: price === null ? undefined : amountText(price, market.decimals),
      label: priceText(words, result, item),
      reason: plainText(reasonSentence(words, result, item)),
      winners: result.plan.holders[item],
      counts: result.plan.counts?.[item],
    })),
  };
}
