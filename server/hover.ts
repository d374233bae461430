import { type Hover, MarkupKind, type Position } from 'vscode-languageserver';
import { toTicks } from '../core/language/amounts';
import { at } from '../core/language/diagnostics';
import { attributesFor } from '../core/language/keywords';
import type { Span } from '../core/language/span';
import type { Tree } from '../core/language/tree';
import { formatAmount, type Ticks } from '../core/market/amount';
import type { AttributeKeyword, Owner } from '../core/market/attributes';
import { type Buyer, type Item, type Market, people } from '../core/market/market';
import { count } from '../core/wording';
import { keywordMeaning } from './keyword-meaning';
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

export function hover(source: Source, position: Position): Hover | null {
  const offset = source.offset(position);
  const explanation =
    explainName(source, position) ?? explainValue(source, offset) ?? explainKeyword(source.tree, offset);
  if (!explanation) return null;
  const [subject, paragraphs] = explanation;
  return {
    range: source.range(subject),
    contents: { kind: MarkupKind.Markdown, value: paragraphs.join('\n\n') },
  };
}

function explainName(source: Source, position: Position): Explanation | undefined {
  const { draft, market } = source.analysis;
  const mention = mentionAt(source, position);
  if (!mention || !draft || mention.kind === 'scenario') return undefined;
  const paragraphs = (mention.kind === 'item' ? describeItem : describeBuyer)(draft, mention.index);
  return [mention.name, market ? paragraphs : [...paragraphs, '*Values with errors are left out.*']];
}

function describeItem(market: Market, item: number): string[] {
  const heading = headingOf(
    market.items[item].competitor ? 'competitor' : 'item',
    market.items[item],
    market.decimals,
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
  return [heading, summary, table(market, 'Top bidders', bids)];
}

function describeBuyer(market: Market, buyer: number): string[] {
  const heading = headingOf('buyer', market.buyers[buyer], market.decimals);
  const bids = ranked(market.items.map((item, column) => bidOf(market, item.name, buyer, column)));
  if (bids.length === 0) return [heading, 'Values nothing.'];
  return [
    heading,
    `Values ${share(bids.length, market.items.length, 'item')}.`,
    table(market, 'Top items', bids),
  ];
}

function headingOf(kind: Owner | 'competitor', fields: Item | Buyer, decimals: number): string {
  const numbers: Partial<Record<AttributeKeyword, number>> = fields;
  const attributes = attributesFor(kind).flatMap(({ keyword, noun, kind: { isMoney, text } }) => {
    const value = numbers[keyword];
    if (value === undefined) return [];
    const shown = Number.isFinite(value) ? formatAmount(value, isMoney ? decimals : 0) : text(value, 0);
    return `${kind === 'competitor' ? keyword : noun} ${shown}`;
  });
  return `**${escape(fields.name)}**: ${[kind, ...attributes].join(', ')}`;
}

/** Says which amount belongs to which scenario. */
function explainValue({ tree, analysis }: Source, offset: number): Explanation | undefined {
  const amounts = analysis.draft?.scenarios.length ? entryAt(tree, offset)?.value.amounts : undefined;
  if (!amounts || amounts.length !== analysis.draft?.scenarios.length) return undefined;
  const index = amounts.findIndex((amount) => touches(amount, at(offset)));
  if (index < 0) return undefined;
  const amount = formatAmount(toTicks(amounts[index], tree.decimals), tree.decimals);
  return [amounts[index], [`${amount} in the scenario **${escape(analysis.draft.scenarios[index].name)}**`]];
}

function explainKeyword(tree: Tree, offset: number): Explanation | undefined {
  const found = keywordMeaning(tree, offset);
  return found && [found.span, [escape(found.meaning)]];
}

function bidOf({ items, low, high }: Market, name: string, buyer: number, item: number): Bid {
  const pair = buyer * items.length + item;
  return { name, low: low[pair], high: high[pair] };
}

/** The bids above zero, by what is sure to be paid. */
function ranked(bids: Bid[]): Bid[] {
  return bids.filter(({ high }) => high > 0).sort((a, b) => b.low - a.low || b.high - a.high);
}

function table(market: Market, heading: string, bids: readonly Bid[]): string {
  const unit = market.currency ? ` (${escape(market.currency)})` : '';
  const rows = bids.slice(0, MOST_ROWS).map((bid) => `| ${escape(bid.name)} | ${rangeText(market, bid)} |`);
  // The editor puts no space between the columns.
  return [`| ${heading}&emsp; | Value${unit} |`, '| :-- | --: |', ...rows].join('\n');
}

function rangeText({ decimals }: Market, { low, high }: Omit<Bid, 'name'>): string {
  return low === high
    ? formatAmount(low, decimals)
    : `${formatAmount(low, decimals)} to ${formatAmount(high, decimals)}`;
}

function share(part: number, whole: number, noun: string): string {
  return `${count(part)} of ${count(whole, noun)}`;
}

/** Keeps the user's text from being read as Markdown or HTML. */
function escape(text: string): string {
  return text.replace(/[\\`*_[\]()<>|~&!#$:@]/g, '\\$&');
}
