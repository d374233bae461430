// Each test loops over the table of attributes, so a new one is covered as soon as it has a row.
import { expect, test } from 'vitest';
import { ALL_ATTRIBUTES, ATTRIBUTES } from '../../../core/market/attributes';
import { mergeEqualBuyers } from '../../../core/solver/model/groups';
import { runStrategy } from '../../../core/solver/strategies/table';
import { withDecimals } from '../../../core/solver/studies/explain/trial-prices';
import { marketOf } from '../../fixtures/markets';

const twins = marketOf([[[5, 6]], [[5, 6]]]);

function stating({ owner, keyword }) {
  const list = owner === 'item' ? 'items' : 'buyers';
  return { ...twins, [list]: twins[list].with(0, { ...twins[list][0], [keyword]: 7 }) };
}

test.each(ATTRIBUTES.buyer)(
  'buyers who differ in $keyword are merged only if it counts or labels them',
  (attribute) => {
    const { buyers } = mergeEqualBuyers(stating(attribute)).market;
    expect(buyers.map(({ count }) => count)).toEqual(
      { count: [8], segment: [2] }[attribute.keyword] ?? [1, 1],
    );
  },
);

test.each(ALL_ATTRIBUTES)('finer ticks rescale $keyword just if it is money', (attribute) => {
  const { items, buyers } = withDecimals(stating(attribute), 2);
  const [owner] = attribute.owner === 'item' ? items : buyers;
  expect(owner[attribute.keyword]).toBe(attribute.kind?.isMoney ? 700 : 7);
});

test('an attribute that no strategy of the model takes is refused by name', async () => {
  const capped = stating({ owner: 'item', keyword: 'max' });
  const job = { method: 'exact', timeLimit: 10 } as const;
  await expect(runStrategy(capped, 'indexed', job)).rejects.toThrow(
    /indexed model cannot take the .* of "I1"/,
  );
  expect(await runStrategy(capped, 'fixed', job)).toMatchObject({ status: 'optimal' });
});
