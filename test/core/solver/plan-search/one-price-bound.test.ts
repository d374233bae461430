import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Domain } from '../../../../core/solver/model/domain';
import { hindsightProblem } from '../../../../core/solver/model/problem';
import { onePriceBounds } from '../../../../core/solver/plan-search/one-price-bound';
import { marketOf } from '../../../fixtures/markets';
import { robustTruth } from '../product-lines/definitions';
import { marketsWith, runs } from '../product-lines/forms';

test('no bound is below the richest hindsight', () => {
  const sizes = { people: 4, items: 2, value: 7, intervals: 2, width: 2, stock: 'limited' } as const;
  const property = fc.property(
    marketsWith(['cost', 'min', 'max', 'step', 'demand'], sizes, true),
    (market) => {
      const { richestHindsight } = robustTruth(market, 'fixed');
      const bounds = [...onePriceBounds(Domain.whole(hindsightProblem(market)), richestHindsight - 1)];
      expect(bounds.at(-1)).toBeGreaterThanOrEqual(richestHindsight);
    },
  );
  fc.assert(property, runs(0.5));
});

test('it knows that copies have one price, where a matching would charge each buyer their own', () => {
  const market = marketOf([[10], [6], [1]], { stock: [3] });
  expect([...onePriceBounds(Domain.whole(hindsightProblem(market)), 0)].at(-1)).toBe(12);
});
