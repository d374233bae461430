import type { Ticks } from '../market/amount';
import type { Plan } from '../market/plan';
import type { Result } from '../market/result';
import { count } from '../wording';
import { amountColumn, EXPLAINING_ROWS, tableOf, textColumn, type Section, type Table } from './blocks';
import { amountOr, WITHHELD } from './price-list';
import { listOf, say, type Sentence } from './sentence';
import type { Words } from './words';
import { ALL_KNOWN, unitsTaken } from './worst-run';

/** With more buyers to an item, a plan is told in prices and units. */
const NAMED_HOLDERS = 4;

/** The scenario of the greatest regret, with the plan that would have won there beside ours. */
export function worstScenario(words: Words, result: Result): Section {
  const { scenario, bestProfit, earned } = result.worstCase;
  const heading = `The worst case${result.regretIsExact ? '' : ' found'} for regret`;
  if (bestProfit <= earned) {
    const text =
      result.regret === 0
        ? 'There is nothing to miss in any scenario.'
        : 'No case was found in which a seller who knew more would earn more. There may be one.';
    return { heading, text };
  }
  const known = words.allKnown();
  const extremes = result.open
    ? "Suppose that each buyer's willingness to pay falls where you miss most. The JSON result lists the values."
    : 'Suppose that each buyer in the hindsight plan values their item at the top of their range, and every other value is at the bottom.';
  const setting = known
    ? ALL_KNOWN
    : scenario === undefined
      ? extremes
      : `Suppose that scenario ${words.market.scenarios[scenario].name} comes true.`;
  // Without a proof, the hindsight plan is only the best that was found.
  const isBest = bestProfit - earned === result.regret;
  const seller = known ? 'A seller who chose the buyers' : 'A seller who knew that';
  const indexing = result.model === 'indexed' ? ' with indexing' : '';
  const caveat = result.regretIsExact || known ? '' : ' A worse scenario has not been ruled out.';
  return {
    heading,
    text:
      `${setting} ${seller} could earn ${words.moneyOrFloor(bestProfit, isBest)}. ` +
      `You earn ${words.money(earned)}${indexing}, and miss ${words.moneyOrFloor(bestProfit - earned, isBest)}.${caveat}`,
    table: plansSideBySide(words, result),
  };
}

function plansSideBySide(words: Words, result: Result): Table {
  const { worstCase } = result;
  const { plan, bestProfit, earned, arrivals } = worstCase;
  const ourUnits = arrivals ? unitsTaken(words, arrivals) : unitsHeld(result.plan);
  const theirUnits = unitsHeld(plan);
  const sales = words.ownItems
    .filter((item) => result.plan.prices[item] !== null || theirUnits[item] > 0)
    .map((item) => ({
      item,
      ours: ourUnits[item] * words.margin(item, result.plan.prices[item]) + indexing(words, result, item),
      theirs: theirUnits[item] * words.margin(item, plan.prices[item]),
    }));
  const shown = sales
    .toSorted((a, b) => Math.abs(b.theirs - b.ours) - Math.abs(a.theirs - a.ours))
    .slice(0, EXPLAINING_ROWS)
    .sort((a, b) => a.item - b.item);

  const byName = !result.open && [...ourUnits, ...theirUnits].every((units) => units <= NAMED_HOLDERS);
  const deal = ({ prices }: Plan, units: readonly number[], item: number): string =>
    prices[item] === null ? WITHHELD : `${count(units[item])} at ${amountOr(words, prices[item], '')}`;
  const names = ({ holders }: Plan, item: number, values?: readonly Ticks[]): Sentence =>
    holders[item].length === 0
      ? [WITHHELD]
      : listOf(
          [...holders[item].entries()],
          ([at, buyer]) => say`${words.buyer(buyer)}${values ? ` (${words.amount(values[at])})` : ''}`,
        );
  const table = tableOf(
    shown,
    [textColumn('Item'), ({ item }) => [words.item(item)]],
    [
      textColumn('You sell'),
      ({ item }) => (byName ? names(result.plan, item) : deal(result.plan, ourUnits, item)),
    ],
    [amountColumn('Earns'), ({ ours }) => words.amount(ours)],
    byName
      ? [
          textColumn('Hindsight (willing to pay)'),
          ({ item }) => names(plan, item, words.hindsightValues(worstCase, item)),
        ]
      : [textColumn('Hindsight sells'), ({ item }) => deal(plan, theirUnits, item)],
    [amountColumn('Earns'), ({ theirs }) => words.amount(theirs)],
  );
  return {
    ...table,
    totals: [['Total'], [], [words.amount(earned)], [], [words.amount(bestProfit)]],
    note:
      shown.length < sales.length
        ? `The ${count(shown.length)} of ${count(sales.length)} items that differ most. The totals cover them all.`
        : undefined,
  };
}

function unitsHeld({ holders, counts }: Plan): number[] {
  return holders.map(
    (buyers, item) => counts?.[item].reduce((sum, people) => sum + people, 0) ?? buyers.length,
  );
}

/** Under `indexed`, a buyer whose value is at its top in the worst scenario pays the range's width on top. */
function indexing(words: Words, { model, plan, worstCase }: Result, item: number): Ticks {
  const buyer = plan.holders[item].at(0);
  const isRaised = model === 'indexed' && buyer !== undefined && worstCase.plan.holders[item].includes(buyer);
  return isRaised ? words.high(buyer, item) - words.low(buyer, item) : 0;
}
