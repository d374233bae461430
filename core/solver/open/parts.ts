import type { Offer } from './offer';

/** Items and buyers whose sales are independent of all others. */
export interface Part {
  readonly items: readonly number[];
  readonly buyers: readonly number[];
}

/** Splits the sale where no buyer might afford items on both sides. The smallest part comes first. */
export function partsOf(offer: Offer): Part[] {
  const itemSeen = new Array<boolean>(offer.price.length).fill(false);
  const buyerSeen = new Array<boolean>(offer.possibleItems.length).fill(false);
  const parts: Part[] = [];
  offer.sureBuyers.forEach((sure, first) => {
    // A part without a sure sale may sell nothing.
    if (itemSeen[first] || sure.length === 0) return;
    itemSeen[first] = true;
    const items = [first];
    const buyers: number[] = [];
    for (const item of items) {
      for (const buyer of offer.possibleBuyers[item]) {
        if (buyerSeen[buyer]) continue;
        buyerSeen[buyer] = true;
        buyers.push(buyer);
        for (const other of offer.possibleItems[buyer]) {
          if (!itemSeen[other]) items.push(other);
          itemSeen[other] = true;
        }
      }
    }
    parts.push({ items, buyers });
  });
  return parts.sort((a, b) => a.items.length - b.items.length);
}
