import type { Market } from '../../core/market/market';
import type { Result } from '../../core/market/result';
import type { NamedList } from '../../core/report/price-lists';
import { todaysPrices } from '../../core/solver/price-search/starts';
import { withPrices } from '../../core/solver/studies/explain/trial-prices';
import { runTask } from '../../runner/run';
import type { NamedPrices } from '../panel/messages';
import { namedPrices, TrialPrices } from './trial-prices';

/** A list is known by its title. */
export interface PriceList extends NamedList {
  /** Equal for equal prices, whatever their ticks. */
  readonly key: string;
  /** Whether it is there only until the reader discards it. */
  readonly isKept?: boolean;
}

export const TITLES = { today: 'Today', solved: 'Solved', earlier: 'Earlier', mine: 'Mine' };
/** A list that is only there to compare with gets no more time than this. */
const MOST_SECONDS = 10;

export function listOf(title: string, { market, prices }: Pick<NamedList, 'market' | 'prices'>): PriceList {
  return { title, market, prices, key: JSON.stringify(namedPrices(market, prices)) };
}

/** The price lists that stand beside an open answer. Those that are kept go by name, and so outlast edits and runs. */
export class PriceLists {
  private readonly kept = new Map<string, NamedPrices>();
  /** In `market`, by key. Undefined while it is under way. */
  private readonly results = new Map<string, Result | undefined>();
  private market?: Market;
  private queue = Promise.resolve();
  private work = new AbortController();

  constructor(
    private readonly timeLimit: () => number,
    private readonly onResult: () => void,
    private readonly onFailure: (error: Error) => void,
  ) {}

  /** `title`, or with a number if that is taken. */
  freeTitle(title: string): string {
    let free = title;
    for (let number = 2; this.kept.has(free); number++) free = `${title} ${number}`;
    return free;
  }

  /** A competitor's price is kept only if it is not the market's. */
  keep({ title, market, prices }: NamedList): void {
    const { items } = market;
    const named = namedPrices(market, prices);
    this.kept.set(
      title,
      named.filter((_, item) => !items[item].competitor || items[item].price !== prices[item]),
    );
  }

  discard(title: string): void {
    this.kept.delete(title);
  }

  /** Today's, the answer's and the kept lists, each once. Those that lack their figures are evaluated in turn. */
  beside(market: Market, answer: Result): PriceList[] {
    if (market !== this.market) this.stop();
    this.market = market;
    const own = {
      ...listOf(answer.open?.source === 'solved' ? TITLES.solved : TITLES.today, {
        market,
        prices: answer.plan.prices,
      }),
      result: answer,
    };
    const today = todaysPrices(market);
    const unpriced = market.items.map(({ competitor, price = null }) => (competitor ? price : null));
    const others = [
      ...(today ? [listOf(TITLES.today, { market, prices: today })] : []),
      ...[...this.kept].map(([title, named]) => ({
        ...listOf(title, TrialPrices.named(market, unpriced, named)),
        isKept: true,
      })),
    ];
    const keys = new Set([own.key, listOf('', { market, prices: unpriced }).key]);
    const distinct = others
      .filter(({ key }) => keys.size < keys.add(key).size)
      .map((list) => this.evaluated(list));
    return distinct.toSpliced(Number(distinct.at(0)?.title === TITLES.today), 0, own);
  }

  stop(): void {
    this.work.abort();
    this.work = new AbortController();
    this.results.clear();
  }

  private evaluated(list: PriceList): PriceList {
    const { key, market, prices } = list;
    const { signal } = this.work;
    const evaluate = async (): Promise<void> => {
      const options = { timeLimit: Math.min(MOST_SECONDS, this.timeLimit()) };
      const result = await runTask(
        { kind: 'evaluate', market: withPrices(market, prices), options },
        { signal },
      );
      if (signal.aborted) return;
      this.results.set(key, result);
      this.onResult();
    };
    if (!this.results.has(key)) {
      this.results.set(key, undefined);
      this.queue = this.queue.then(evaluate).catch((error: unknown) => {
        if (!signal.aborted) this.onFailure(error as Error);
      });
    }
    return { ...list, result: this.results.get(key) };
  }
}
