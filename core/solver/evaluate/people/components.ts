import type { PostedPrices } from './posted-prices';

/** Items and buyers whose sales are independent of all others. */
export interface Component {
  readonly items: readonly number[];
  readonly buyers: readonly number[];
}

/** Splits the sale where no buyer might afford items on both sides. The smallest component comes first. */
export function componentsOf(offer: PostedPrices): Component[] {
  const itemSeen = new Array<boolean>(offer.price.length).fill(false);
  const buyerSeen = new Array<boolean>(offer.possibleItems.length).fill(false);
  const components: Component[] = [];
  offer.sureBuyers.forEach((sure, first) => {
    // A component without a sure sale may sell nothing.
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
    components.push({ items, buyers });
  });
  return components.sort((a, b) => a.items.length - b.items.length);
}
