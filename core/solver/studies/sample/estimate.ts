import type { Ticks } from '../../../market/amount';
import {
  type Estimate,
  type Estimated,
  FEWEST_RESPONDENTS,
  type Interval,
  type Range,
  type Refits,
} from '../../../market/estimate';
import { type Goal, hasAmpleStock, type Market } from '../../../market/market';
import { type Prices, samePrices } from '../../../market/plan';
import { stepDown, stepUp } from '../../../market/price-rules';
import type { Result } from '../../../market/result';
import { choicesAt } from '../../evaluate/independent';
import { todaysPrices } from '../../price-search/starts';
import { paired, refit, SIDES } from './refit';
import { resample } from './resamples';
import { type Amounts, Respondents } from './respondents';

/** What to estimate: docs/samples.md has the method. */
export interface Inquiry {
  readonly prices: Prices;
  /** Prices to compare with. */
  readonly baseline?: Prices;
  /** The goal for which the prices were fitted to the sample, or the fitted prices that they were changed from. */
  readonly fit?: Goal | Fitted;
  /** In seconds. */
  readonly timeLimit: number;
}

export interface Fitted {
  readonly prices: Prices;
  readonly refits: Refits;
}

/** An estimate may take this long even after a solve that had less. */
const LEAST_SECONDS = 15;
/** The standard error of the correction, as a share of it. A gain's variance holds most of that already. */
const CORRECTION_NOISE = { profit: 0.5, gain: 0.3 };
/** A price's range leaves out this share of the resamples at each end. */
const TAIL = 0.05;

/** The inquiry that a result calls for, if its market is a sample of independent buyers. */
export function inquiryOf(
  market: Market,
  { open, plan, goal }: Result,
  timeLimit: number,
): Inquiry | undefined {
  if (!market.sample || !open || !hasAmpleStock(market) || market.buyers.length < FEWEST_RESPONDENTS)
    return undefined;
  return {
    prices: plan.prices,
    baseline: todaysPrices(market),
    fit: open.source === 'solved' ? (goal ?? 'guarantee') : undefined,
    timeLimit: Math.max(timeLimit, LEAST_SECONDS),
  };
}

/** `sides` are what `refit` gives, if other threads have done that. */
export function estimate(
  market: Market,
  inquiry: Inquiry,
  sides?: readonly (Refits | undefined)[],
): Exclude<Estimated, 'pending'> {
  const { prices, baseline, fit } = inquiry;
  const respondents = new Respondents(market);
  if (typeof fit === 'string') {
    const refits = paired(sides ?? SIDES.map((side) => refit(market, fit, side, inquiry.timeLimit)));
    if (!refits) return 'out of time';
    const ranges = rangesOf(market, prices, refits);
    return {
      ...figuresOf(respondents, { prices, refits }, baseline && { prices: baseline }),
      refits,
      ranges,
    };
  }
  // A price that is moved by a tick still owes as much to this sample, so its refits move with it.
  const moved = fit && {
    ...fit.refits,
    prices: fit.refits.prices.map((each) => shifted(each, fit.prices, prices)),
  };
  const before = baseline && fit && samePrices(baseline, fit.prices) ? fit : baseline && { prices: baseline };
  return figuresOf(respondents, { prices, refits: moved }, before);
}

interface Choice {
  readonly prices: Prices;
  readonly refits?: Refits;
}

function figuresOf(respondents: Respondents, choice: Choice, baseline?: Choice): Estimate {
  const interval = (centre: number, variance: number, floor = -Infinity): Interval => {
    const reach = respondents.reach * Math.sqrt(variance);
    const [low, estimate, high] = [
      Math.floor(centre - reach),
      Math.round(centre),
      Math.ceil(centre + reach),
    ].map((end) => Math.max(floor, end) + 0);
    return { estimate, low, high };
  };
  const own = respondents.marginsAt(choice.prices);
  const optimism = optimismOf(respondents, choice);
  const profit = interval(
    respondents.total(own) - optimism,
    respondents.variance(own) + (CORRECTION_NOISE.profit * optimism) ** 2,
    own.some((margin) => margin < 0) ? -Infinity : 0,
  );
  if (!baseline) return { profit };
  if (samePrices(choice.prices, baseline.prices)) return { profit, gain: interval(0, 0) };

  const before = respondents.marginsAt(baseline.prices);
  const gains = minus(own, before);
  // Prices that came out near the baseline by luck look surer than they are, so the refits have a say.
  const variances = choice.refits?.prices.map((refitted, index) => {
    const other = baseline.refits ? respondents.marginsAt(baseline.refits.prices[index]) : before;
    return respondents.variance(minus(respondents.marginsAt(refitted), other));
  });
  const refitted = variances ? mean(variances) * shrinkage(respondents.all.length, choice) : 0;
  const correction = optimism - optimismOf(respondents, baseline);
  const variance =
    Math.max(respondents.variance(gains), refitted) + (CORRECTION_NOISE.gain * correction) ** 2;
  const gain = interval(respondents.total(gains) - correction, variance);
  return { profit, gain };
}

/**
 * How much more fitted prices guarantee on the respondents that they were fitted to than on the others. It falls
 * as the number of respondents to the power of -2/3.
 */
function optimismOf(respondents: Respondents, { refits }: Choice): number {
  if (!refits) return 0;
  const { length } = respondents.all;
  const gaps = refits.prices.map((prices, index) => {
    const margins = respondents.marginsAt(prices);
    const [fitted, others] = resample(length, refits.size, index);
    return respondents.total(margins, fitted) - respondents.total(margins, others);
  });
  return Math.max(0, mean(gaps)) * (refits.size / length) ** (2 / 3);
}

/** Prices stray as the number of respondents to the power of -1/3, so a resample of less than half overstates that. */
function shrinkage(respondents: number, { refits }: Pick<Choice, 'refits'>): number {
  return refits ? Math.cbrt(refits.size / (respondents >> 1)) : 1;
}

/** Each range holds the solved price. The price of an item that sells nothing is arbitrary, and does not count. */
function rangesOf(market: Market, solved: Prices, refits: Refits): (Range | null)[] {
  const share = shrinkage(market.buyers.length, { refits });
  const sold = refits.prices.map(
    (prices) => new Set(choicesAt(market, prices).flatMap(({ possible }) => possible)),
  );
  return solved.map((own, item) => {
    const found = refits.prices
      .flatMap((prices, index) => (sold[index].has(item) ? (prices[item] ?? []) : []))
      .map((price) => (own === null ? price : own + share * (price - own)))
      .sort((a, b) => a - b);
    const cut = Math.floor(TAIL * found.length);
    const ends = [...found.slice(cut, found.length - cut), ...(own === null ? [] : [own])];
    if (ends.length === 0) return null;
    return {
      low: stepDown(market, Math.floor(Math.min(...ends))),
      high: stepUp(market, Math.ceil(Math.max(...ends))),
    };
  });
}

/** `prices`, with each changed as it is from `before` to `after`. */
function shifted(prices: Prices, before: Prices, after: Prices): Prices {
  return prices.map((price, item): Ticks | null => {
    const [from, to] = [before[item], after[item]];
    if (from === to) return price;
    return price === null || from === null || to === null ? to : Math.max(0, price + to - from);
  });
}

function minus(amounts: Amounts, others: Amounts): Amounts {
  return amounts.map((amount, line) => amount - others[line]);
}

function mean(numbers: readonly number[]): number {
  return numbers.reduce((sum, each) => sum + each, 0) / numbers.length;
}
