import type { OpenRun, Result, Simulation } from '../market/result';
import { count } from '../wording';
import { amountColumn, EXPLAINING_ROWS, textColumn } from './blocks';
import { listOf, say, type Sentence } from './sentence';
import { revenueIsExact } from './status';
import type { Words } from './words';
import { ALL_KNOWN, type Story } from './worst-case';

/** Simulated revenues. Numbers are in the file's own units. */
export interface Histogram {
  readonly heading: string;
  readonly text: string;
  readonly axis: string;
  readonly guarantee: number;
  readonly bins: readonly {
    readonly from: number;
    readonly to: number;
    readonly count: number;
    /** The revenues that fall in the bin: `1,200–1,299`. */
    readonly label: string;
  }[];
}

/** The values and the order of arrival that earn least. */
export function worstRun(words: Words, result: Result, run: OpenRun): Story {
  const { scenario, arrivals } = run;
  const setting = words.allKnown()
    ? ALL_KNOWN
    : scenario === undefined
      ? 'Each buyer values what they take at the top of their range, and everything else at the bottom.'
      : `Scenario ${words.market.scenarios[scenario].name} comes true.`;
  const purchase = (buyer: number, item: number): Sentence =>
    say`${words.item(item)} (${words.amount(words.winningValue(scenario, buyer, item))})`;
  const rows = arrivals.slice(0, EXPLAINING_ROWS).map(({ buyer, items }, turn) => {
    const paid = items.reduce((sum, item) => sum + (result.plan.prices[item] ?? 0), 0);
    return [
      [count(turn + 1)],
      [words.buyer(buyer)],
      items.length > 0 ? listOf(items, (item) => purchase(buyer, item)) : ['nothing'],
      items.length > 0 ? [words.amount(paid)] : [],
    ];
  });
  return {
    heading: revenueIsExact(result) ? 'The worst run' : 'The worst run found',
    text: `${setting} Buyers come in the order below, and you earn ${words.money(run.revenue)}.`,
    table: {
      columns: [amountColumn('Turn'), textColumn('Buyer'), textColumn('Takes (value)'), amountColumn('Pays')],
      rows,
      totals: [[], ['Total'], [], [words.amount(run.revenue)]],
      note:
        rows.length < arrivals.length
          ? `The first ${count(rows.length)} of ${count(arrivals.length)} buyers. The total covers them all.`
          : undefined,
    },
  };
}

export function histogram(words: Words, result: Result, simulation: Simulation): Histogram {
  const { runs, seed, least, median, most, bins } = simulation;
  const values =
    words.market.scenarios.length > 0
      ? 'every scenario is equally likely and that '
      : 'every value in a range is equally likely and that ';
  const earnings =
    least === most
      ? `all earned ${words.money(most)}`
      : `earned from ${words.amount(least)} to ${words.money(most)}, with a median of ${words.money(median)}`;
  return {
    heading: 'A typical sale (simulated)',
    text:
      `${count(runs, 'simulated sale')} (seed ${seed}) ${earnings}. This is an estimate, not a guarantee: ` +
      `it assumes that ${words.allKnown() ? '' : values}buyers come in random order.`,
    axis: words.withCurrency('Revenue'),
    guarantee: words.units(result.revenue),
    bins: bins.map(({ from, to, count }) => ({
      from: words.units(from),
      to: words.units(to),
      count,
      label: to - from > 1 ? `${words.amount(from)}–${words.amount(to - 1)}` : words.amount(from),
    })),
  };
}
