import type { Market } from '../../market/market';
import type { Plan } from '../../market/plan';
import type { Arrival, Reason, Result } from '../../market/result';
import { writeOutCounts } from '../model/groups';
import type { Job } from '../support/job';

/** Solves the market with each person written out, and tells the results in terms of its own buyers. */
export async function solveWrittenOut(
  market: Market,
  job: Job,
  solve: (market: Market, job: Job) => Result | Promise<Result>,
): Promise<Result> {
  const { market: people, lineOf } = writeOutCounts(market);
  const { onProgress } = job;
  const folded = {
    ...job,
    onProgress: onProgress && ((result: Result) => onProgress(foldResult(result, lineOf))),
  };
  return foldResult(await solve(people, folded), lineOf);
}

function foldResult(result: Result, lineOf: readonly number[]): Result {
  const { plan, reasons, worstCase, open } = result;
  const { arrivals } = worstCase;
  return {
    ...result,
    plan: open ? plan : foldPlan(plan, lineOf),
    reasons: reasons.map((reason) => foldReason(reason, lineOf)),
    worstCase: {
      ...worstCase,
      plan: foldPlan(worstCase.plan, lineOf),
      ...(arrivals && { arrivals: foldArrivals(arrivals, lineOf) }),
    },
    ...(open && {
      open: {
        ...open,
        worstRun: { ...open.worstRun, arrivals: foldArrivals(open.worstRun.arrivals, lineOf) },
      },
    }),
  };
}

function foldPlan({ holders, prices }: Plan, lineOf: readonly number[]): Plan {
  const tallies = holders.map((people) => {
    const tally = new Map<number, number>();
    for (const person of people) tally.set(lineOf[person], (tally.get(lineOf[person]) ?? 0) + 1);
    return tally;
  });
  return {
    holders: tallies.map((tally) => [...tally.keys()]),
    counts: tallies.map((tally) => [...tally.values()]),
    prices,
  };
}

/** A buyer may be their own rival, but is named as one only once. */
function foldReason(reason: Reason, lineOf: readonly number[]): Reason {
  if ('buyer' in reason) return { ...reason, buyer: lineOf[reason.buyer] };
  if (!('buyers' in reason)) return reason;
  const [best, ...rivals] = reason.buyers.map((person) => lineOf[person]);
  return { ...reason, buyers: [best, ...new Set(rivals)] };
}

/** Joins people of one buyer who come one after another and do the same. */
function foldArrivals<Each extends Arrival>(arrivals: readonly Each[], lineOf: readonly number[]): Each[] {
  const groups: (Each & { count: number })[] = [];
  let lastKey = '';
  for (const arrival of arrivals) {
    const group = { ...arrival, buyer: lineOf[arrival.buyer], count: 1 };
    const key = JSON.stringify(group);
    if (key === lastKey) groups[groups.length - 1].count++;
    else groups.push(group);
    lastKey = key;
  }
  return groups;
}
