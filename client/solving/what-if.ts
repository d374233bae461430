import { type Estimated, finerEstimate } from '../../core/market/estimate';
import { InputError } from '../../core/market/input-error';
import type { Insight } from '../../core/market/insight';
import type { Market } from '../../core/market/market';
import type { Prices } from '../../core/market/plan';
import type { Result } from '../../core/market/result';
import type { Trial } from '../../core/report/subject';
import { isQuickToExplain } from '../../core/solver/studies/explain/explain';
import { withPrices } from '../../core/solver/studies/explain/trial-prices';
import { estimate, inquiryOf } from '../../core/solver/studies/sample/estimate';
import { runConversion, runTask } from '../../runner/run';
import type { NamedPrices, PriceChange } from '../panel/messages';
import { pause } from '../pause';
import { EXPLAINING_SECONDS, explainSoon } from './explaining';
import { TrialPrices } from './trial-prices';

/** A worker starts only once a drag or the typing has rested for so many milliseconds. */
const REST = { explaining: 60, regret: 150 };

interface Owner {
  /** Of the result's own prices. */
  readonly estimate?: Promise<Estimated | undefined>;
  readonly timeLimit: () => number;
  readonly onChange: () => void;
  readonly onFailure: (error: Error) => void;
}

/** Prices tried in place of an open result's. Their guarantee and curves come first, and their regret after. */
export class WhatIf {
  /** Absent while the prices are the result's own. It may lag behind them by a moment. */
  trial?: Trial;
  refusal?: { readonly item: number; readonly message: string };
  prices: TrialPrices;
  private work = new AbortController();

  constructor(
    private readonly market: Market,
    private readonly result: Result,
    private readonly owner: Owner,
  ) {
    this.prices = new TrialPrices(market, result.plan.prices);
  }

  change(changes: readonly PriceChange[]): void {
    const [before, wasRefused] = [this.prices, this.refusal !== undefined];
    this.refusal = undefined;
    for (const change of changes) {
      try {
        this.prices = this.prices.changed(change);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.refusal = { item: change.item, message: error.message };
      }
    }
    if (this.prices !== before) this.restart();
    else if (this.refusal || wasRefused) this.owner.onChange();
  }

  /** Tries a whole list at once. */
  replace(named: NamedPrices): void {
    this.prices = TrialPrices.named(this.market, this.result.plan.prices, named);
    this.restart();
  }

  stop(): void {
    this.work.abort();
  }

  private restart(): void {
    this.stop();
    const { signal } = (this.work = new AbortController());
    if (this.prices.areOriginal) {
      this.trial = undefined;
      this.owner.onChange();
      return;
    }
    this.workOut(this.prices, signal).catch((error: unknown) => {
      if (!signal.aborted) this.owner.onFailure(error as Error);
    });
  }

  private async workOut({ market, prices, original }: TrialPrices, signal: AbortSignal): Promise<void> {
    const origin = this.result.open?.source ?? 'solved';
    const found: { insight?: Insight; evaluation?: Result; estimate?: Estimated } = {
      estimate: inquiryOf(market, this.result, 0) && 'pending',
    };
    const show = (more: typeof found): void => {
      const { insight, ...rest } = Object.assign(found, more);
      if (signal.aborted || !insight?.outlook) return;
      this.trial = { market, origin, ...rest, insight: { ...insight, outlook: insight.outlook } };
      this.owner.onChange();
    };
    const explaining = async (): Promise<void> => {
      if (!isQuickToExplain(market)) await pause(REST.explaining, signal);
      const question = {
        prices,
        baseline: original,
        isTrial: true,
        timeLimit: EXPLAINING_SECONDS,
      };
      await explainSoon(market, question, signal, (insight) => show({ insight }));
    };
    const evaluating = async (): Promise<void> => {
      await pause(REST.regret, signal);
      const onProgress = (evaluation: Result): void => show({ evaluation });
      const options = { timeLimit: this.owner.timeLimit() };
      onProgress(
        await runTask(
          { kind: 'evaluate', market: withPrices(market, prices), options },
          { signal, onProgress },
        ),
      );
    };
    const estimating = async (): Promise<void> =>
      show({ estimate: await this.estimateAt(market, prices, original, signal) });
    await Promise.all([estimating(), explaining(), evaluating()]);
  }

  private async estimateAt(
    market: Market,
    prices: Prices,
    baseline: Prices,
    signal: AbortSignal,
  ): Promise<Estimated | undefined> {
    const own = await this.owner.estimate;
    if (typeof own !== 'object') return own;
    const { refits, ranges } = finerEstimate(own, 10 ** (market.decimals - this.market.decimals));
    const inquiry = { prices, baseline, fit: refits && { prices: baseline, refits }, timeLimit: 0 };
    const withRanges = (found: Estimated): Estimated =>
      typeof found === 'object' ? { ...found, ranges } : found;
    if (isQuickToExplain(market)) return withRanges(estimate(market, inquiry));
    await pause(REST.regret, signal);
    return withRanges(await runConversion({ name: 'estimate', inputs: [market, inquiry] }, signal));
  }
}
