import type { Arrival, OpenRun, Result, Simulation } from '../market/result';
import { capitalised, count } from '../wording';
import { amountColumn, EXPLAINING_ROWS, tableOf, textColumn, type Section, type Table } from './blocks';
import { priceText } from './price-list';
import { listOf, say, type Sentence } from './sentence';
import type { Words } from './words';

export const ALL_KNOWN = 'Every willingness to pay is known.';

/** More arrivals than this are summed up by item. */
const ARRIVALS_LISTED = 20;

/** The values and the order of arrival that earn least. */
export function worstRun(words: Words, result: Result, run: OpenRun): Section {
  const { scenario, arrivals } = run;
  const setting = words.allKnown()
    ? ALL_KNOWN
    : scenario === undefined
      ? 'Each buyer values what they take at the top of their range, and everything else at the bottom.'
      : `Scenario ${words.market.scenarios[scenario].name} comes true.`;
  const isShort = arrivals.length <= ARRIVALS_LISTED;
  const order = isShort ? 'Buyers come in the order below. ' : '';
  return {
    heading: `The worst case${result.profitIsExact ? '' : ' found'} for ${words.earnings}`,
    text: `${setting} ${order}You earn ${words.money(run.profit)}, and the customer surplus is ${words.money(result.welfare)}.`,
    table: isShort ? byArrival(words, result, run) : byItem(words, result, run),
  };
}

function byArrival(words: Words, { plan }: Result, { scenario, arrivals, profit }: OpenRun): Table {
  const purchases = ({ buyer, items }: Arrival): Sentence =>
    listOf(
      items,
      (item) => say`${words.item(item)} (${words.amount(words.winningValue(scenario, buyer, item))})`,
    );
  const earned = ({ items, count: people = 1 }: Arrival): number =>
    people * items.reduce((sum, item) => sum + words.margin(item, plan.prices[item]), 0);
  const table = tableOf(
    arrivals,
    [textColumn('Buyer'), ({ buyer }) => [words.buyer(buyer)]],
    words.hasCounts && [amountColumn('People'), (arrival) => count(arrival.count ?? 1)],
    [
      textColumn('Takes (willing to pay)'),
      (arrival) => (arrival.items.length > 0 ? purchases(arrival) : 'nothing'),
    ],
    [amountColumn(capitalised(words.earnings)), (arrival) => words.amount(earned(arrival))],
  );
  return withTotal(words, table, profit);
}

function byItem(words: Words, result: Result, { arrivals, profit }: OpenRun): Table {
  const units = unitsTaken(words, arrivals);
  const sold = [...units.keys()].filter((item) => units[item] > 0);
  const table = tableOf(
    sold.slice(0, EXPLAINING_ROWS),
    [textColumn('Item'), (item) => [words.item(item)]],
    [amountColumn('Price'), (item) => priceText(words, result, item)],
    [amountColumn('Units'), (item) => count(units[item])],
    [
      amountColumn(capitalised(words.earnings)),
      (item) => words.amount(units[item] * words.margin(item, result.plan.prices[item])),
    ],
  );
  const note = `The first ${EXPLAINING_ROWS} of ${count(sold.length)} items sold. The total covers them all.`;
  return { ...withTotal(words, table, profit), note: sold.length > EXPLAINING_ROWS ? note : undefined };
}

function withTotal(words: Words, table: Table, total: number): Table {
  return { ...table, totals: [['Total'], ...table.columns.slice(2).map(() => []), [words.amount(total)]] };
}

export function unitsTaken(words: Words, arrivals: readonly Arrival[]): number[] {
  const units = words.market.items.map(() => 0);
  for (const { items, count: people = 1 } of arrivals) for (const item of items) units[item] += people;
  return units;
}

export function typicalSale(words: Words, result: Result, simulation: Simulation): Section {
  const { runs, seed, least, median, most, bins } = simulation;
  const values =
    words.market.scenarios.length > 0
      ? 'every scenario is equally likely and that '
      : 'every value in a range is equally likely and that ';
  const earnings =
    least === most
      ? `all earned ${words.money(most)}`
      : `earned from ${words.amount(least)} to ${words.money(most)}, with a median of ${words.money(median)}`;
  const text =
    `${count(runs, 'simulated sale')} (seed ${seed}) ${earnings}. This is an estimate, not a guarantee: ` +
    `it assumes that ${words.allKnown() ? '' : values}buyers come in random order.`;
  const heading = 'A typical sale (simulated)';
  if (bins.length < 2) return { heading, text };
  const points = [...bins, { from: bins[bins.length - 1].to, count: 0 }].map(
    (bin) => [words.units(bin.from), 0, bin.count] as const,
  );
  const plot = {
    description: 'How many of the simulated sales earned each amount',
    xLabel: words.withCurrency(capitalised(words.earnings)),
    yLabel: 'Simulated sales',
    fromZero: true,
    layers: [{ shape: 'bars', tone: 'profit', points }],
    marks: [{ x: words.units(result.profit), kind: 'price', label: 'guarantee' }],
  } as const;
  return { heading, text, plots: [plot] };
}
