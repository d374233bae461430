import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../../core/market/input-error';
import { Deadline } from '../../../../core/solver/support/deadline';
import { checkRun } from '../../../../core/solver/check/check-open';
import { evaluate } from '../../../../core/solver/solve';
import { simulate } from '../../../../core/solver/results/simulate';
import { marketOf } from '../../../fixtures/markets';
import { bruteGuarantee } from './brute-force';
import { KINDS, pricedMarkets } from './priced-markets';

const never = new Deadline(Infinity);

test('a market without prices is refused with advice', async () => {
  const refusal = evaluate(marketOf([[5]]));
  await expect(refusal).rejects.toThrow(InputError);
  await expect(refusal).rejects.toThrow('price 275');
});

test('the result gives the exact guarantee, its run and a simulation', async () => {
  const market = marketOf([[[10, 14], [6, 9], 50]], { prices: [9, 5] });
  expect(await evaluate(market)).toMatchObject({
    status: 'feasible',
    revenue: 5,
    welfare: 1,
    regret: 45,
    plan: { prices: [9, 5, null] },
    reasons: [{ kind: 'posted', sure: 1 }, { kind: 'posted', sure: 1 }, { kind: 'not-posted' }],
    open: {
      source: 'evaluated',
      worstRun: { revenue: 5, arrivals: [{ buyer: 0, items: [1] }] },
      simulation: { least: 5, most: 9 },
    },
  });
});

test.each(KINDS)('with $name, no simulated sale earns less than the guarantee', (kind) => {
  fc.assert(
    fc.property(pricedMarkets({ ...kind, buyers: 4, items: 4 }), ({ market, prices }) => {
      const { simulation, worst } = simulate(market, prices, never)!;
      checkRun(market, prices, { ...worst, revenue: worst.profit });
      expect(simulation.least).toBeGreaterThanOrEqual(bruteGuarantee(market, prices));
      expect(simulation.bins.reduce((runs, { count }) => runs + count, 0)).toBe(simulation.runs);
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 5) },
  );
});

test('the simulation draws values uniformly, the same way each time', () => {
  const market = marketOf([[[1, 4]]]);
  const { simulation } = simulate(market, [4], never)!;
  expect(simulation.bins.at(-1)!.count / simulation.runs).toBeCloseTo(0.25, 1);
  expect(simulate(market, [4], never).simulation).toEqual(simulation);
});
