import type { Pair, Problem } from '../model/problem';

/**
 * A first allocation in one pass over the values: each item goes to a buyer who is sure to pay at least what
 * anyone else might. Nobody then gains from any item, so nobody is envious. The dearest come first.
 */
export function topBids({ buyers, items, leastOwn, greatestOther, allowed }: Problem): Pair[] {
  const best = new Int32Array(items).map((_, item) => item);
  for (let pair = 0; pair < leastOwn.length;) {
    for (let item = 0; item < items; item++, pair++)
      if (leastOwn[pair] > leastOwn[best[item]]) best[item] = pair;
  }
  const outbid = new Uint8Array(items);
  for (let pair = 0; pair < leastOwn.length;) {
    for (let item = 0; item < items; item++, pair++) {
      if (greatestOther[pair] > leastOwn[best[item]] && pair !== best[item]) outbid[item] = 1;
    }
  }
  const sure = (pair: Pair, item: number): boolean =>
    buyers > 0 && !outbid[item] && leastOwn[pair] > allowed.lowest[item];
  return [...best].filter(sure).sort((a, b) => leastOwn[b] - leastOwn[a]);
}
