import { type Hover, MarkupKind, type Position } from 'vscode-languageserver';
import { toTicks } from '../core/language/amounts';
import { at } from '../core/language/diagnostics';
import { settingOf } from '../core/language/keywords';
import { foldName } from '../core/language/names';
import type { Span } from '../core/language/span';
import { clausesOf, type Declaration, type Tree } from '../core/language/tree';
import { formatAmount, type Ticks } from '../core/market/amount';
import { type AttributeKeyword, ATTRIBUTES, type Owner } from '../core/market/attributes';
import type { Buyer, Item, Market } from '../core/market/market';
import { count } from '../core/wording';
import { choiceMeaning, GLOSSARY } from './glossary';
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
  const heading = headingOf('item', market.items[item], market.decimals);
  const bids = ranked(market.buyers.map((buyer, row) => bidOf(market, buyer.name, row, item)));
  if (bids.length === 0) return [heading, 'Nobody values it.'];
  const range = { low: bids[bids.length - 1].low, high: Math.max(...bids.map(({ high }) => high)) };
  const summary = `Valued by ${share(bids.length, market.buyers.length, 'buyer')}, at ${rangeText(market, range)}.`;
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

function headingOf(owner: Owner, fields: Item | Buyer, decimals: number): string {
  const attributes = ATTRIBUTES[owner].flatMap((attribute) => {
    const value = (fields as Partial<Record<AttributeKeyword, number>>)[attribute.keyword];
    if (value === undefined) return [];
    return `${attribute.noun} ${formatAmount(value, attribute.kind.isMoney ? decimals : 0)}`;
  });
  return `**${escape(fields.name)}**: ${[owner, ...attributes].join(', ')}`;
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
  const declaration = tree.declarations.find((each) => touches(each, at(offset)));
  const [span, meaning] =
    (declaration ? glossesOf(declaration) : []).find(([word]) => touches(word, at(offset))) ?? [];
  return span && meaning ? [span, [escape(meaning)]] : undefined;
}

function glossesOf(declaration: Declaration): [Span, string | undefined][] {
  const own: [Span, string] = [declaration.keyword, GLOSSARY[declaration.kind]];
  switch (declaration.kind) {
    case 'scenarios':
      return [own];
    case 'item':
    case 'buyer':
      return [
        own,
        ...clausesOf(declaration).map(({ attribute, clause }): [Span, string] => [
          clause.keyword,
          GLOSSARY[attribute.keyword],
        ]),
      ];
    default: {
      const isChoice = settingOf(declaration.kind)?.kind.form === 'choice';
      return [own, [declaration.name, isChoice ? choiceMeaning(foldName(declaration.name.text)) : undefined]];
    }
  }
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
