import type { Ticks } from '../market/amount';
import type { Result } from '../market/result';
import { count } from '../wording';
import { amountColumn, EXPLAINING_ROWS, textColumn, type Table } from './blocks';
import { priceText, WITHHELD } from './price-list';
import { copiesSold } from './sales';
import { listOf, say, type Sentence } from './sentence';
import type { Words } from './words';

/** One way in which things can go, told and then tabled. */
export interface Story {
  readonly heading: string;
  readonly text: string;
  readonly table: Table;
}

export const ALL_KNOWN = 'Every value is known.';

/** The worst scenario, with the plan that would have won there beside ours. */
export function worstScenario(words: Words, result: Result): Story {
  const { scenario, bestRevenue, earned } = result.worstCase;
  if (copiesSold(result.worstCase.plan) === 0) {
    const text =
      result.regret === 0
        ? 'There is nothing to miss in any scenario.'
        : 'The search ended before it had found a plan that earns anything with hindsight.';
    return { heading: 'The worst scenario', text, table: plansSideBySide(words, result) };
  }
  if (!result.open && !result.regretIsExact && bestRevenue === earned) {
    const text =
      'The search ended before it had found a case in which another plan earns more. There may be one.';
    const table = { ...plansSideBySide(words, result), rows: [], note: undefined };
    return { heading: 'The worst scenario', text, table };
  }
  const known = words.allKnown();
  const setting = known
    ? ALL_KNOWN
    : scenario === undefined
      ? 'Suppose that each buyer in the hindsight plan values their item at the top of their range, and every other value is at the bottom.'
      : `Suppose that scenario ${words.market.scenarios[scenario].name} comes true.`;
  // Without a proof, the hindsight plan is only the best that was found.
  const atLeast = isBestInHindsight(result) ? '' : 'at least ';
  const hindsight = `${known ? 'The best robust plan' : 'A seller who knew that'} could earn ${atLeast}${words.money(bestRevenue)}`;
  if (result.open) {
    return {
      heading: 'What hindsight could earn',
      text: `${setting} ${hindsight}. Your prices earn at least ${words.money(earned)} there.`,
      table: plansSideBySide(words, result),
    };
  }
  const indexing = result.model === 'indexed' ? ' with indexing' : '';
  const outcome = `${hindsight}. You earn ${words.money(earned)}${indexing}, and miss ${atLeast}${words.money(bestRevenue - earned)}.`;
  const caveat = result.regretIsExact || known ? '' : ' A worse scenario has not been ruled out.';
  return {
    heading: result.regretIsExact ? 'The worst scenario' : 'The worst scenario found',
    text: `${setting} ${outcome}${caveat}`,
    table: plansSideBySide(words, result),
  };
}

function isBestInHindsight({ regret, worstCase }: Result): boolean {
  return worstCase.bestRevenue - worstCase.earned === regret;
}

function plansSideBySide(words: Words, result: Result): Table {
  const { plan, scenario, bestRevenue, earned } = result.worstCase;
  const sales = words.market.items
    .map((_, item) => ({
      item,
      ours: ourTakings(words, result, item),
      theirs: (plan.prices[item] ?? 0) * plan.holders[item].length,
    }))
    .filter(({ item }) => result.plan.prices[item] !== null || plan.holders[item].length > 0);
  const shown = sales
    .toSorted((a, b) => Math.abs(b.theirs - b.ours) - Math.abs(a.theirs - a.ours))
    .slice(0, EXPLAINING_ROWS)
    .sort((a, b) => a.item - b.item);

  const winner = (buyer: number, item: number): Sentence =>
    say`${words.buyer(buyer)} (${words.amount(words.winningValue(scenario, buyer, item))})`;
  const sale = (buyers: Sentence, takings: Ticks): Sentence[] =>
    buyers.length > 0 ? [buyers, [words.amount(takings)]] : [[WITHHELD], []];
  const rows = shown.map(({ item, ours, theirs }) => [
    [words.item(item)],
    ...(result.open
      ? [[priceText(words, result, item)]]
      : sale(
          listOf(result.plan.holders[item], (buyer) => words.buyer(buyer)),
          ours,
        )),
    ...sale(
      listOf(plan.holders[item], (buyer) => winner(buyer, item)),
      theirs,
    ),
  ]);
  return {
    columns: [
      textColumn('Item'),
      ...(result.open ? [amountColumn('Your price')] : [textColumn('Your plan'), amountColumn('Earns')]),
      textColumn('Hindsight plan (value)'),
      amountColumn('Earns'),
    ],
    rows,
    totals: [
      ['Total'],
      [],
      ...(result.open ? [] : [[words.amount(earned)]]),
      [],
      [words.amount(bestRevenue)],
    ],
    note:
      shown.length < sales.length
        ? `The ${count(shown.length)} of ${count(sales.length)} items that differ most. The totals cover them all.`
        : undefined,
  };
}

/** What an item earns us in the worst scenario. Under `indexed`, a value at its top adds the range's width. */
function ourTakings(words: Words, { plan, worstCase, model }: Result, item: number): Ticks {
  const price = plan.prices[item] ?? 0;
  return plan.holders[item].reduce((sum, buyer) => {
    const indexed = model === 'indexed' && worstCase.plan.holders[item].includes(buyer);
    return sum + price + (indexed ? words.high(buyer, item) - words.low(buyer, item) : 0);
  }, 0);
}
