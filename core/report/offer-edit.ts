import { analyze } from '../language/analyze';
import type { Action } from '../language/edits/action';
import { editMarket } from '../language/edits/edit-market';
import type { Edit } from '../language/span';
import type { Market } from '../market/market';
import { YES } from '../market/settings';
import type { Offer } from './note';

export type EditingOffer = Extract<Offer, { kind: 'unlimited-stock' | 'sample' | 'step' | 'rule' }>;

/** The one change to a market's text that carries out an offer. Throws an InputError if it cannot be made. */
export function offerEdit(text: string, market: Market, offer: EditingOffer): Edit {
  const { tree } = actionsFor(market, offer).reduce(
    (analysis, action) => editMarket(analysis, action).after,
    analyze(text),
  );
  let [start, end, newEnd] = [0, text.length, tree.text.length];
  while (start < Math.min(end, newEnd) && text[start] === tree.text[start]) start++;
  while (start < Math.min(end, newEnd) && text[end - 1] === tree.text[newEnd - 1])
    [end, newEnd] = [end - 1, newEnd - 1];
  // An editor cannot place an edit between the two halves of a line end.
  if (text[start - 1] === '\r') start--;
  if (text[end - 1] === '\r' || tree.text[newEnd - 1] === '\r') [end, newEnd] = [end + 1, newEnd + 1];
  return { start, end, text: tree.text.slice(start, newEnd) };
}

/** Each offer is made for posted prices, so the file comes to ask for them. */
function actionsFor(market: Market, offer: EditingOffer): Action[] {
  const open: Action = { kind: 'set', setting: 'model', text: 'open' };
  switch (offer.kind) {
    case 'sample':
      return [open, { kind: 'set', setting: 'sample', text: YES }];
    case 'step':
      return [open, { kind: 'set', setting: 'step', text: offer.step }];
    case 'rule':
      return [open, { kind: 'set-rule', rule: '', text: offer.rule }];
    case 'unlimited-stock': {
      const own = market.items.filter(({ competitor }) => !competitor);
      const cells = own.map(({ name }) => ({ field: 'stock', item: name, text: 'unlimited' }) as const);
      return [open, { kind: 'write', cells }];
    }
  }
}
