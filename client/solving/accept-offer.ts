import type { Offer } from '../../core/report/note';
import { onText } from '../text-work';
import { activeMarketDocument } from './active-document';
import { applyToDocument } from './apply-edits';
import type { Session } from './session';

/** Carries out a report's offer. Resolves with whether the market is now to be solved again. */
export async function acceptOffer(session: Session, offer: Offer): Promise<boolean> {
  const market = session.findings?.market;
  if (!market || session.stale) return false;
  if (offer.kind === 'try') {
    session.exploration.tryPrices(...offer.prices.map((text, item) => ({ item, text })));
    return false;
  }
  if (offer.kind === 'open-model') {
    session.choice.set(market, { model: 'open' });
    return true;
  }
  const document = await activeMarketDocument(session.uri);
  return (
    !!document &&
    applyToDocument(document, 'The market was not changed.', async (text) => [
      await onText('offerEdit', text, market, offer),
    ])
  );
}
