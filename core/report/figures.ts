import type { Result } from '../market/result';
import { count } from '../wording';
import type { Figure } from './blocks';
import { copiesSold } from './sales';
import { revenueIsExact } from './status';
import type { Words } from './words';

export function revenueFigure(words: Words, result: Result): Figure {
  const label = 'Guaranteed revenue';
  const value = words.money(result.revenue);
  if (!result.open) {
    const more = result.model === 'indexed' && result.revenue > 0 ? ' Indexing can only add to it.' : '';
    return { label, value, explanation: `You earn this whatever the true values are.${more}` };
  }
  const whatever = 'whatever the true values and the order in which buyers come';
  if (revenueIsExact(result)) return { label, value, explanation: `The least you can earn, ${whatever}.` };
  return {
    label,
    value: `at least ${value}`,
    explanation: `A proven floor, ${whatever}. The worst run found earns ${words.money(result.open.worstRun.revenue)}.`,
  };
}

export function salesFigure(words: Words, result: Result): Figure {
  const { items } = words.market;
  const offered = result.plan.prices.filter((price) => price !== null).length;
  const withheld = items.length - offered;
  const explanation = withheld
    ? `${count(withheld, 'item is', 'items are')} withheld.`
    : 'No item is withheld.';
  if (result.open) {
    return { label: 'Items on offer', value: `${count(offered)} of ${count(items.length)}`, explanation };
  }
  const stock = items.reduce((sum, item) => sum + item.stock, 0);
  const surplus =
    result.welfare > 0 ? ` Buyers keep a surplus of at least ${words.money(result.welfare)}.` : '';
  return {
    label: stock > items.length ? 'Copies sold' : 'Items sold',
    value: `${count(copiesSold(result.plan))} of ${count(stock)}`,
    explanation: explanation + surplus,
  };
}

/** The regret of charging the listed prices unchanged, which every model has. */
export function postedRegretFigure(words: Words, result: Result): Figure {
  const value = words.moneyOrCeiling(result.postedRegret, result.postedRegretIsExact && !result.open);
  const explanations = {
    indexed: 'The most you could miss if you charge the listed prices as they stand, with no indexing.',
    fixed:
      'The most you could miss against a seller who knew every value. The listed prices are charged as they stand, so this is also the posted-price regret.',
    open: 'A ceiling on what you could miss: the most that a seller who knew every value could ever earn, less your guarantee.',
  };
  const label = result.model === 'indexed' ? 'Posted-price regret' : 'Worst-case regret';
  return { label, value, explanation: explanations[result.model] };
}

export function indexedRegretFigure(words: Words, result: Result): Figure {
  return {
    label: 'Regret with indexing',
    value: words.moneyOrCeiling(result.regret, result.regretIsExact),
    explanation:
      'The most you could miss against a seller who knew every value, if what each buyer pays rises with their true value.',
  };
}

export function regretFigures(words: Words, result: Result): Figure[] {
  const figures = [postedRegretFigure(words, result)];
  if (result.model === 'indexed') figures.unshift(indexedRegretFigure(words, result));
  if (result.method === 'paper' && !result.open) figures.push(paperFigure(words, result));
  return figures;
}

function paperFigure(words: Words, result: Result): Figure {
  const label = "The paper's own figure";
  const reported = result.reportedRegret;
  if (reported === undefined) {
    const explanation = "The paper's procedure gave no plan in time, so the plan shown is not its own.";
    return { label, value: 'none', explanation };
  }
  const found = result.worstCase.bestRevenue - result.worstCase.earned;
  const regret = result.model === 'indexed' ? 'regret with indexing' : 'regret';
  const listed = words.market.scenarios.length > 0;
  const procedure = listed
    ? "The paper's procedure tries each listed scenario."
    : "The paper's procedure tries one scenario: low values on what the plan sells, high ones elsewhere.";
  let comparison = 'It is no bound on the regret.';
  if (reported < found) {
    const cause =
      result.model === 'indexed'
        ? 'a higher value can lower the best revenue'
        : 'fixed prices also miss whatever the winners would have paid above their low ends, and a higher value can lower the best revenue';
    const missed = `understates the ${regret} by ${result.regretIsExact ? '' : 'at least '}${words.money(found - reported)}.`;
    comparison = listed ? `It ${missed}` : `That is not the worst one, because ${cause}. So it ${missed}`;
  } else if (reported === result.regret && result.regretIsExact) {
    comparison = `Here it agrees with the true ${regret}.`;
  }
  return {
    label,
    value: words.money(reported),
    explanation: `${procedure} ${comparison}`,
  };
}
