import { amountText, type Ticks } from '../market/amount';
import { CONFIDENCE, type Estimate, type Interval, type Range } from '../market/estimate';
import type { Explained } from '../market/insight';
import type { Market } from '../market/market';
import type { Plan } from '../market/plan';
import type { Arrival, OpenOutcome, Simulation, WorstArrival, WorstCase } from '../market/result';
import type { ComparisonEntry } from '../market/study';
import { Digits, jsonText, type Json } from './json-text';
import { reasonSentence } from './reasons';
import { plainText } from './sentence';
import { Words } from './words';

/** Rises only if a field is removed or changes its meaning. The fields are listed in docs/command-line.md. */
const FORMAT = 1;

type Fields = Record<string, Json | undefined>;

export function resultJson(market: Market, result: Explained): string {
  return `${jsonText(resultFields(new Words(market), result))}\n`;
}

/** The list has one entry for each model, so the open model's other goal stands beside it. */
export function comparisonJson(market: Market, entries: readonly ComparisonEntry[]): string {
  const words = new Words(market);
  const written = entries.map((entry) =>
    'result' in entry ? { subject: entry.subject, result: resultFields(words, entry.result) } : entry,
  );
  const other = written.find(({ subject }) => subject === 'other-goal');
  const otherGoal = other && 'result' in other ? other.result : undefined;
  return `${jsonText({ format: FORMAT, comparison: written.filter((entry) => entry !== other), otherGoal })}\n`;
}

function amount({ market }: Words, ticks: Ticks): Digits {
  return new Digits(amountText(ticks, market.decimals));
}

function scenarioName({ market }: Words, scenario: number | undefined): string | null {
  return scenario === undefined ? null : market.scenarios[scenario].name;
}

function resultFields(words: Words, result: Explained): Json {
  const { market } = words;
  const { reportedRegret, profitBound, plan, open, estimate } = result;
  return {
    format: FORMAT,
    title: market.title,
    currency: market.currency,
    model: result.model,
    goal: result.goal,
    method: result.method,
    status: result.status,
    regret: amount(words, result.regret),
    regretIsExact: result.regretIsExact,
    regretFound: amount(words, result.regretFound),
    lowerBound: amount(words, result.lowerBound),
    postedRegret: amount(words, result.postedRegret),
    postedRegretIsExact: result.postedRegretIsExact,
    reportedRegret: reportedRegret === undefined ? undefined : amount(words, reportedRegret),
    revenue: amount(words, result.revenue),
    revenueIsExact: result.revenueIsExact,
    profit: amount(words, result.profit),
    profitIsExact: result.profitIsExact,
    profitBound: profitBound === undefined ? undefined : amount(words, profitBound),
    welfare: amount(words, result.welfare),
    items: words.ownItems.map((item) => ({
      ...sale(words, plan, item),
      units: { ...result.units[item] },
      reason: plainText(reasonSentence(words, result, item)),
      reasonKind: result.reasons[item].kind,
    })),
    competitors: words.competitors.map((item) => ({
      ...offer(words, plan, item),
      units: { ...result.units[item] },
    })),
    worstCase: worstCaseFields(words, result.worstCase),
    open: open && openFields(words, open),
    sample: typeof estimate === 'object' ? sampleFields(words, estimate) : undefined,
    seconds: Math.round(result.seconds * 1000) / 1000,
  };
}

function sampleFields(words: Words, { profit, gain, ranges }: Estimate): Json {
  const interval = ({ estimate, low, high }: Interval): Json => ({
    estimate: amount(words, estimate),
    low: amount(words, low),
    high: amount(words, high),
  });
  const range = (own: Range | null): Fields => ({
    low: own && amount(words, own.low),
    high: own && amount(words, own.high),
  });
  return {
    respondents: words.market.buyers.length,
    confidence: CONFIDENCE,
    profit: interval(profit),
    gain: gain && interval(gain),
    prices: ranges && words.ownItems.map((item) => ({ name: words.item(item).name, ...range(ranges[item]) })),
  };
}

function offer(words: Words, { prices }: Plan, item: number): Fields {
  const price = prices[item];
  return { name: words.item(item).name, price: price === null ? null : amount(words, price) };
}

function sale(words: Words, plan: Plan, item: number): Fields {
  const holders = plan.holders[item];
  return {
    ...offer(words, plan, item),
    buyers: holders.map((buyer) => words.buyer(buyer).name),
    counts: words.hasCounts ? (plan.counts?.[item] ?? holders.map(() => 1)) : undefined,
  };
}

function worstCaseFields(words: Words, worstCase: WorstCase): Json {
  const { scenario, plan, bestProfit, earned, arrivals } = worstCase;
  return {
    scenario: scenarioName(words, scenario),
    bestRevenue: amount(words, bestProfit),
    earned: amount(words, earned),
    items: words.ownItems.map((item) => ({
      ...sale(words, plan, item),
      values: words.hindsightValues(worstCase, item).map((value) => amount(words, value)),
    })),
    arrivals: arrivals?.map((arrival) => ({
      ...arrivalFields(words, arrival),
      hindsight: arrival.hindsight.map((item) => words.item(item).name),
      values: valuesByName(words, scenario, arrival),
    })),
  };
}

/** As in a market's text, what is left out is worth nothing. */
function valuesByName(words: Words, scenario: number | undefined, arrival: WorstArrival): Json {
  const values = new Map<string, Digits>();
  words.market.items.forEach(({ name }, item) => {
    const value = words.worstValue(scenario, arrival, item);
    if (value > 0) values.set(name, amount(words, value));
  });
  return values;
}

function arrivalFields(words: Words, { buyer, count = 1, items }: Arrival): Fields {
  return {
    buyer: words.buyer(buyer).name,
    count: words.hasCounts ? count : undefined,
    items: items.map((item) => words.item(item).name),
  };
}

function openFields(words: Words, { source, worstRun, simulation }: OpenOutcome): Json {
  return {
    source,
    worstRun: {
      revenue: amount(words, worstRun.revenue),
      profit: amount(words, worstRun.profit),
      scenario: scenarioName(words, worstRun.scenario),
      arrivals: worstRun.arrivals.map((arrival) => arrivalFields(words, arrival)),
    },
    simulation: simulation && simulationFields(words, simulation),
  };
}

function simulationFields(words: Words, { seed, runs, least, median, most, bins }: Simulation): Json {
  return {
    seed,
    runs,
    least: amount(words, least),
    median: amount(words, median),
    most: amount(words, most),
    bins: bins.map(({ from, to, count }) => ({ from: amount(words, from), to: amount(words, to), count })),
  };
}
