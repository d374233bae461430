// The plain way to the least regret of a survey: try our prices and hindsight's on a grid, and halve its spacing.
import type { Market } from '../../../core/market/market';
import { AllowedPrices } from '../../../core/solver/model/allowed-prices';
import { PairPicker } from '../../../core/solver/price-search/regret/pair-picker';
import { RegretSearch } from '../../../core/solver/price-search/regret/regret-search';
import { unitBuyersOf } from '../../../core/solver/price-search/regret/unit-buyers';
import { Budget } from '../../../core/solver/support/budget';
import { Deadline } from '../../../core/solver/support/deadline';
import { finish } from '../../../core/solver/support/steps';

/** The true regret of the best prices on the finest grid that it got through. */
export function gridRegret(market: Market, deadline: Deadline) {
  const allowed = new AllowedPrices(market, 'open');
  const picker = new PairPicker(unitBuyersOf(market, allowed)!, allowed.costs);
  const budget = new Budget(Infinity, deadline);
  let found = { prices: allowed.highest, spacing: Infinity };
  for (let spacing = Math.max(...allowed.highest) >> 2; spacing >= 1 && !budget.exhausted; spacing >>= 1) {
    const lists = allowed.movable.reduce(
      (partial, item) =>
        partial.flatMap((list) =>
          Array.from({ length: allowed.highest[item] / spacing }, (_, at) =>
            list.with(item, (at + 1) * spacing),
          ),
        ),
      [allowed.lowest],
    );
    // Hindsight's prices lie a tick below the grid, so that it can undercut ours.
    const theirs = lists.map((list) => allowed.nearest(list.map((price) => price - 1)));
    let best = { prices: lists[0], regret: Infinity };
    for (const prices of lists) {
      let regret = 0;
      for (let at = 0; at < theirs.length && regret < best.regret && !budget.exhausted; at++) {
        regret = Math.max(regret, picker.sum(prices, theirs[at], budget));
        if (regret >= best.regret) theirs.unshift(...theirs.splice(at, 1));
      }
      if (regret < best.regret) best = { prices, regret };
    }
    if (!budget.exhausted) found = { prices: best.prices, spacing };
  }
  const regrets = new RegretSearch(market, allowed, new Budget(Infinity, new Deadline(Infinity)));
  const unit = 10 ** market.decimals;
  return {
    regret: finish(regrets.search(found.prices, 'prove')).bound / unit,
    spacing: found.spacing / unit,
  };
}
