import type { Analysis } from '../language/analyze';
import { type Diagnostic, Diagnostics } from '../language/diagnostics';
import type { Tree } from '../language/tree';
import { formatAmount } from '../market/amount';
import { defaultModel, type Market } from '../market/market';
import { unsellableItems } from '../solver/strategies/robust/unsellable';
import { cite, listText } from '../wording';
import { warnOfPrices } from './price-warnings';

/**
 * What is legal but probably not what the seller wants. A text with errors gets no warnings, since they
 * could be mere effects of the errors. The search for unsellable items gives what it can prove in `seconds`.
 */
export function warningsFor({ tree, market }: Analysis, seconds: number): Diagnostic[] {
  if (!market) return [];
  const warnings = new Diagnostics();
  warnOfPrices(tree, market, warnings);
  if (market.high.length > 0) {
    warnOfZeros(tree, market, warnings);
    if (defaultModel(market) !== 'open') warnOfUnsellable(tree, market, seconds, warnings);
  }
  return warnings.list();
}

function warnOfZeros(tree: Tree, { items, buyers, high }: Market, warnings: Diagnostics): void {
  const valued = new Uint8Array(items.length);

  buyers.forEach(({ name }, buyer) => {
    let valuesAny = false;
    for (let item = 0; item < items.length; item++) {
      if (high[buyer * items.length + item] === 0) continue;
      valued[item] = 1;
      valuesAny = true;
    }
    if (valuesAny) return;
    const message = `${cite(name)} values nothing, and so will pay nothing. Give them a value, or remove them.`;
    warnings.add(tree.buyers[buyer].name, { code: 'idle-buyer', message });
  });

  items.forEach(({ name, competitor }, item) => {
    if (valued[item]) return;
    const message = `Nobody values ${cite(name)}, so it ${competitor ? 'changes' : 'can earn'} nothing. Give it a value for some buyer, or remove it.`;
    warnings.add(tree.items[item].name, { code: 'unvalued-item', message });
  });
}

function warnOfUnsellable(tree: Tree, market: Market, seconds: number, warnings: Diagnostics): void {
  const { items } = market;
  for (const { item, buyers: bidders } of unsellableItems(market, seconds)) {
    // The people of one buyer may be each other's rivals.
    const rivals = [...new Set(bidders)];
    const bids = listText(
      rivals.map(
        (buyer) =>
          (bidders.indexOf(buyer) < bidders.lastIndexOf(buyer) ? 'the people of ' : '') +
          bidText(market, buyer, item),
      ),
      'and',
    );
    warnings.add(tree.items[item].name, {
      code: 'unsellable-item',
      message:
        `No robust plan can sell ${cite(items[item].name)}: the values of ${bids} overlap, so no buyer is ` +
        'sure to win it. Narrow them, or write "model open" if you post prices and let buyers come.',
      related: rivals.map((buyer) => ({ ...tree.buyers[buyer].name, message: bidText(market, buyer, item) })),
    });
  }
}

function bidText({ items, buyers, low, high, decimals }: Market, buyer: number, item: number): string {
  const pair = buyer * items.length + item;
  const ends = [...new Set([low[pair], high[pair]])].map((ticks) => formatAmount(ticks, decimals));
  return `${cite(buyers[buyer].name)} (${ends.join(' to ')})`;
}
