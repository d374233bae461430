import type { Hover, Position } from 'vscode-languageserver';
import { toTicks } from '../core/language/amounts';
import { at } from '../core/language/diagnostics';
import { attributesFor } from '../core/language/keywords';
import type { Span } from '../core/language/span';
import type { Tree } from '../core/language/tree';
import { formatAmount, type Ticks } from '../core/market/amount';
import type { Fields, Owner } from '../core/market/attributes';
import { type Buyer, type Item, type Market, people } from '../core/market/market';
import { count } from '../core/wording';
import { keywordMeaning } from './keyword-meaning';
import type { Markup } from './markup';
import { type Source, touches } from './source';
import { entryAt, mentionAt } from './symbols';

const MOST_ROWS = 5;

/** What one buyer would pay for one item, under the name of whichever of the two varies. */
interface Bid {
  readonly name: string;
  readonly low: Ticks;
  readonly high: Ticks;
}

type Explanation = [subject: Span, paragraphs: string[]];

export function hover(source: Source, position: Position, markup: Markup): Hover | null {
  const offset = source.offset(position);
  const explanation =
    explainName(source, position, markup) ??
    explainValue(source, offset, markup) ??
    explainKeyword(source.tree, offset, markup);
  if (!explanation) return null;
  const [subject, paragraphs] = explanation;
  return {
    range: source.range(subject),
    contents: { kind: markup.kind, value: paragraphs.join('\n\n') },
  };
}

function explainName(source: Source, position: Position, markup: Markup): Explanation | undefined {
  const { draft, market } = source.analysis;
  const mention = mentionAt(source, position);
  if (!mention || !draft || mention.kind === 'scenario') return undefined;
  const paragraphs = (mention.kind === 'item' ? describeItem : describeBuyer)(draft, mention.index, markup);
  return [
    mention.name,
    market ? paragraphs : [...paragraphs, markup.aside('Values with errors are left out.')],
  ];
}

function describeItem(market: Market, item: number, markup: Markup): string[] {
  const heading = headingOf(
    market.items[item].competitor ? 'competitor' : 'item',
    market.items[item],
    market.decimals,
    markup,
  );
  const bids = ranked(market.buyers.map((buyer, row) => bidOf(market, buyer.name, row, item)));
  if (bids.length === 0) return [heading, 'Nobody values it.'];
  const range = {
    low: bids[bids.length - 1].low,
    high: bids.reduce((most, { high }) => Math.max(most, high), 0),
  };
  const valuing = people({
    buyers: market.buyers.filter((_, row) => market.high[row * market.items.length + item] > 0),
  });
  const summary = `Valued by ${share(valuing, people(market), 'buyer')}, at ${rangeText(market, range)}.`;
  return [heading, summary, table(market, 'Top bidders', bids, markup)];
}

function describeBuyer(market: Market, buyer: number, markup: Markup): string[] {
  const heading = headingOf('buyer', market.buyers[buyer], market.decimals, markup);
  const bids = ranked(market.items.map((item, column) => bidOf(market, item.name, buyer, column)));
  if (bids.length === 0) return [heading, 'Values nothing.'];
  return [
    heading,
    `Values ${share(bids.length, market.items.length, 'item')}.`,
    table(market, 'Top items', bids, markup),
  ];
}

function headingOf(
  kind: Owner | 'competitor',
  fields: Item | Buyer,
  decimals: number,
  markup: Markup,
): string {
  const given: Fields = fields;
  const attributes = attributesFor(kind).flatMap(({ keyword, noun, kind: number }) => {
    const value = given[keyword];
    if (value === undefined) return [];
    if (typeof value === 'string') return `${noun} ${markup.text(value)}`;
    const shown = Number.isFinite(value) ? formatAmount(value, number?.isMoney ? decimals : 0) : 'unlimited';
    return `${kind === 'competitor' ? keyword : noun} ${shown}`;
  });
  return `${markup.strong(fields.name)}: ${[kind, ...attributes].join(', ')}`;
}

/** Says which amount belongs to which scenario. */
function explainValue({ tree, analysis }: Source, offset: number, markup: Markup): Explanation | undefined {
  const amounts = analysis.draft?.scenarios.length ? entryAt(tree, offset)?.value.amounts : undefined;
  if (!amounts || amounts.length !== analysis.draft?.scenarios.length) return undefined;
  const index = amounts.findIndex((amount) => touches(amount, at(offset)));
  if (index < 0) return undefined;
  const amount = formatAmount(toTicks(amounts[index], tree.decimals), tree.decimals);
  return [
    amounts[index],
    [`${amount} in the scenario ${markup.strong(analysis.draft.scenarios[index].name)}`],
  ];
}

function explainKeyword(tree: Tree, offset: number, markup: Markup): Explanation | undefined {
  const found = keywordMeaning(tree, offset);
  return found && [found.span, [markup.text(found.meaning)]];
}

function bidOf({ items, low, high }: Market, name: string, buyer: number, item: number): Bid {
  const pair = buyer * items.length + item;
  return { name, low: low[pair], high: high[pair] };
}

/** The bids above zero, by what is sure to be paid. */
function ranked(bids: Bid[]): Bid[] {
  return bids.filter(({ high }) => high > 0).sort((a, b) => b.low - a.low || b.high - a.high);
}

function table(market: Market, heading: string, bids: readonly Bid[], markup: Markup): string {
  const unit = market.currency ? ` (${market.currency})` : '';
  const rows = bids.slice(0, MOST_ROWS).map((bid) => [bid.name, rangeText(market, bid)] as const);
  return markup.table([heading, `Value${unit}`], rows);
}

function rangeText({ decimals }: Market, { low, high }: Omit<Bid, 'name'>): string {
  return low === high
    ? formatAmount(low, decimals)
    : `${formatAmount(low, decimals)} to ${formatAmount(high, decimals)}`;
}

function share(part: number, whole: number, noun: string): string {
  return `${count(part)} of ${count(whole, noun)}`;
}
