import { expect, test } from 'vitest';
import { outcomeOf } from '../../../client/grid/outcome';
import { analyze } from '../../../core/language/analyze';
import { evaluate, solve } from '../../../core/solver/solve';

test('an outcome gives prices as a cell would take them, and the winners', async () => {
  const { market } = analyze('item X\nitem Y\nbuyer A {}\nbuyer B { X: 1200.5 }');
  expect(outcomeOf(market!, await solve(market!)).items).toMatchObject([
    { price: '1200.5', label: '1,200.50', winners: [1] },
    { price: undefined, winners: [] },
  ]);
});

test("an evaluation shows its guarantee, but not the file's prices as solved ones", async () => {
  const { market } = analyze('item X price 4\nbuyer A { X: 5..6 }');
  expect(outcomeOf(market!, await evaluate(market!, {}))).toEqual({
    summary: expect.stringContaining('Guaranteed revenue 4'),
    items: [],
  });
});
