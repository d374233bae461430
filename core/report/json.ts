import { amountText, type Ticks } from '../market/amount';
import type { Market } from '../market/market';
import type { Plan } from '../market/plan';
import type { OpenOutcome, Result, Simulation } from '../market/result';
import type { ComparisonEntry } from '../market/study';
import { Digits, jsonText, type Json } from './json-text';
import { reasonSentence } from './reasons';
import { plainText } from './sentence';
import { revenueIsExact } from './status';
import { Words } from './words';

/** Rises only if a field is removed or changes its meaning. The fields are listed in docs/command-line.md. */
const FORMAT = 1;

export function resultJson(market: Market, result: Result): string {
  return `${jsonText(resultFields(market, result))}\n`;
}

export function comparisonJson(market: Market, entries: readonly ComparisonEntry[]): string {
  const comparison = entries.map((entry) =>
    'result' in entry ? { subject: entry.subject, result: resultFields(market, entry.result) } : entry,
  );
  return `${jsonText({ format: FORMAT, comparison })}\n`;
}

function amount(market: Market, ticks: Ticks): Digits {
  return new Digits(amountText(ticks, market.decimals));
}

function scenarioName(market: Market, scenario: number | undefined): string | null {
  return scenario === undefined ? null : market.scenarios[scenario].name;
}

function resultFields(market: Market, result: Result): Json {
  const words = new Words(market);
  const { reportedRegret, worstCase, open } = result;
  return {
    format: FORMAT,
    title: market.title,
    currency: market.currency,
    model: result.model,
    method: result.method,
    status: result.status,
    regret: amount(market, result.regret),
    regretIsExact: result.regretIsExact,
    lowerBound: amount(market, result.lowerBound),
    postedRegret: amount(market, result.postedRegret),
    postedRegretIsExact: result.postedRegretIsExact,
    reportedRegret: reportedRegret === undefined ? undefined : amount(market, reportedRegret),
    revenue: amount(market, result.revenue),
    revenueIsExact: revenueIsExact(result),
    welfare: amount(market, result.welfare),
    items: sales(market, result.plan).map((sale, item) => ({
      ...sale,
      reason: plainText(reasonSentence(words, result, item)),
      reasonKind: result.reasons[item].kind,
    })),
    worstCase: {
      scenario: scenarioName(market, worstCase.scenario),
      bestRevenue: amount(market, worstCase.bestRevenue),
      earned: amount(market, worstCase.earned),
      items: sales(market, worstCase.plan).map((sale, item) => ({
        ...sale,
        values: worstCase.plan.holders[item].map((buyer) =>
          amount(market, words.winningValue(worstCase.scenario, buyer, item)),
        ),
      })),
    },
    open: open && openFields(market, open),
    seconds: Math.round(result.seconds * 1000) / 1000,
  };
}

function sales(market: Market, { prices, holders }: Plan): Record<string, Json>[] {
  return prices.map((price, item) => ({
    name: market.items[item].name,
    price: price === null ? null : amount(market, price),
    buyers: holders[item].map((buyer) => market.buyers[buyer].name),
  }));
}

function openFields(market: Market, { source, worstRun, simulation }: OpenOutcome): Json {
  return {
    source,
    worstRun: {
      revenue: amount(market, worstRun.revenue),
      scenario: scenarioName(market, worstRun.scenario),
      arrivals: worstRun.arrivals.map(({ buyer, items }) => ({
        buyer: market.buyers[buyer].name,
        items: items.map((item) => market.items[item].name),
      })),
    },
    simulation: simulation && simulationFields(market, simulation),
  };
}

function simulationFields(market: Market, { seed, runs, least, median, most, bins }: Simulation): Json {
  return {
    seed,
    runs,
    least: amount(market, least),
    median: amount(market, median),
    most: amount(market, most),
    bins: bins.map(({ from, to, count }) => ({ from: amount(market, from), to: amount(market, to), count })),
  };
}
