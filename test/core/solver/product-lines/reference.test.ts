import { expect, test } from 'vitest';
import { solve } from '../../../../core/solver/solve';
import { referenceSurveys } from '../../../fixtures/markets';

const proven = referenceSurveys().filter((survey) => survey.proven);

test.each(proven)(
  '$file has the guarantee that a separate prototype proved',
  async ({ market, guarantee, regret }) => {
    const result = await solve(market, { timeLimit: Infinity });
    expect(result).toMatchObject({
      status: 'optimal',
      profit: guarantee,
      regretIsExact: true,
      ...(regret && { regret }),
    });
  },
);

test.each(proven.filter(({ leastRegret }) => leastRegret))(
  '$file has its least regret',
  async ({ market, leastRegret }) => {
    const result = await solve(market, { goal: 'regret', timeLimit: Infinity });
    expect(result).toMatchObject({ status: 'optimal', regret: leastRegret, lowerBound: leastRegret });
  },
);

test.each(['guarantee', 'regret'] as const)(
  'with no time, goal %s still gives prices and true bounds',
  async (goal) => {
    const { market, guarantee, leastRegret } = proven[1];
    const result = await solve(market, { goal, timeLimit: 0 });
    expect(result).toMatchObject({ status: 'time-limit', profitIsExact: true, regretIsExact: false });
    expect(result.profit).toBeGreaterThan(guarantee / 2);
    expect(result.regret).toBeGreaterThanOrEqual(leastRegret);
    expect(result.lowerBound).toBeLessThanOrEqual(leastRegret);
  },
);
