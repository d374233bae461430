import { analyze } from '../../language/analyze';
import { printMarket } from '../../language/print';
import { LIMITS } from '../../market/limits';
import { hasAmpleStock, type Market } from '../../market/market';
import { excessSize } from '../../market/size';
import { isCrowded } from '../sheet/crowd';
import { megabytesText } from '../sheet/limits';
import { TableError } from '../sheet/table-error';
import type { Built } from './read-market';

export interface Checked {
  readonly market: Market;
  /** The market in the pricing language. */
  readonly text: string;
  /** What the editor will say about the text. */
  readonly warnings: readonly string[];
}

const UNLIMITED = { label: 'Nothing sells out', options: { stock: 'unlimited' } } as const;

/** The language has the last word, so an import never opens with errors. */
export function checkMarket({ market: built, rules, hasStock }: Built): Checked {
  const excess = excessSize(built, built.scenarios.length);
  if (excess) throw new TableError(excess.message, hasStock || hasAmpleStock(built) ? [] : [UNLIMITED]);
  const text = marketText(built) + rules.map((rule) => `rule ${rule}\n`).join('');
  const { market, diagnostics } = analyze(text);
  if (!market) {
    const { message } = diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics[0];
    throw new TableError(`The table does not make a valid market. ${message}`);
  }
  return {
    market,
    text: rules.length > 0 ? printMarket(market) : text,
    warnings: diagnostics.map(({ message }) => message),
  };
}

/** Whether one of each item is probably not what the table's owner has. */
export function looksUnlimited({ market, hasStock }: Built): boolean {
  return !hasStock && market.model !== 'indexed' && isCrowded(market);
}

/** Each value repeats its item's name, so a small table can make a text far past the limit. */
function marketText(market: Market): string {
  const { items, high } = market;
  const least = high.reduce(
    (sum, value, pair) => (value > 0 ? sum + items[pair % items.length].name.length + 5 : sum),
    0,
  );
  if (least <= LIMITS.textBytes) return printMarket(market);
  throw new TableError(
    `The market's text would be over the limit of ${megabytesText(LIMITS.textBytes)}. ` +
      'Shorten the names of the items, or split the table.',
  );
}
