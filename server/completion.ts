import {
  type CompletionItem,
  CompletionItemKind,
  InsertTextFormat,
  type Position,
} from 'vscode-languageserver';
import snippets from '../syntaxes/snippets.json';
import { attributesFor, DECLARATION_KEYWORDS, isDeclaredOnce, settingOf } from '../core/language/keywords';
import { foldName, quoteName, quoteText, unquote } from '../core/language/names';
import { entriesOf } from '../core/language/parse-body';
import { Scanner, type TokenKind } from '../core/language/scanner';
import type { Span } from '../core/language/span';
import { type BuyerDeclaration, type Declaration, declarationOf, type Tree } from '../core/language/tree';
import { usableChoices } from '../core/market/settings';
import { GLOSSARY, wordMeaning } from './glossary';
import type { Source } from './source';

interface Token extends Span {
  readonly kind: TokenKind;
}

interface Suggestion {
  readonly label: string;
  readonly kind: CompletionItemKind;
  /** What to write. */
  readonly text: string;
  readonly documentation?: string;
  readonly insertTextFormat?: InsertTextFormat;
}

const NAME_KINDS: readonly TokenKind[] = ['word', 'quoted', 'unclosed'];

/** Offers only what may stand at the cursor. */
export function completion(source: Source, position: Position, takesSnippets: boolean): CompletionItem[] {
  const { tree } = source;
  const offset = source.offset(position);
  const buyer = buyerAround(tree, offset);
  const lineStart = source.offset({ ...position, character: 0 });
  const declared = tree.declarations.findLast(({ start }) => start < offset)?.start ?? 0;
  const tokens = tokensBefore(tree.text, Math.max(lineStart, declared), offset, buyer !== undefined);
  const last = tokens.at(-1);
  if (last?.kind === 'comment') return [];

  // In a body, the name being typed may be several words that still lack their quotes.
  const typing = last && last.end >= offset && NAME_KINDS.includes(last.kind);
  const earlier = buyer ? [] : tokens.slice(0, typing ? -1 : undefined);
  if (buyer && !tokens.every(({ kind }) => NAME_KINDS.includes(kind))) return [];
  const typed = { start: tokens.at(earlier.length)?.start ?? offset, end: typing ? last.end : offset };

  const offers = buyer ? unvaluedItems(tree, buyer, typed) : declarationOffers(source, earlier, typed);
  const inQuotes = tree.text[typed.start] === '"' && typed.end > typed.start;
  return offers
    .filter(({ insertTextFormat }) => takesSnippets || !insertTextFormat)
    .map(({ text, ...offer }, index) => ({
      ...offer,
      sortText: String(index).padStart(4, '0'),
      filterText: inQuotes ? quoteText(offer.label) : offer.label,
      textEdit: { range: source.range(typed), newText: text },
    }));
}

/** The buyer whose body holds the offset. A body that is not closed yet reaches to the next declaration. */
function buyerAround({ declarations }: Tree, offset: number): BuyerDeclaration | undefined {
  const declaration = declarations.findLast(({ start }) => start <= offset);
  if (declaration?.kind !== 'buyer') return undefined;
  const { start, end, opened, closed } = declaration.body;
  return opened && offset > start && (offset < end || !closed) ? declaration : undefined;
}

/** The tokens of the entry or declaration that is being typed, up to the one that holds the offset. */
function tokensBefore(text: string, start: number, offset: number, inBody: boolean): Token[] {
  let tokens: Token[] = [];
  for (const scanner = new Scanner(text, start); scanner.start < offset; scanner.next()) {
    const inBrackets = tokens.some(({ kind }) => kind === '[') && !tokens.some(({ kind }) => kind === ']');
    if (scanner.isAnyOf('{', '}') || (inBody && scanner.is(',') && !inBrackets)) tokens = [];
    else tokens = [...tokens.slice(-20), { ...scanner.span(), kind: scanner.kind }];
  }
  return tokens;
}

function unvaluedItems(tree: Tree, buyer: BuyerDeclaration, typed: Span): Suggestion[] {
  const others = entriesOf(tree, buyer).filter(
    ({ name }) => name.start !== typed.start || typed.start === typed.end,
  );
  const valued = new Set(others.map(({ name }) => foldName(name.text)));
  const colon = new Scanner(tree.text, typed.end).is(':') ? '' : ': ';
  return tree.items
    .filter(({ name }) => name.text !== '' && !valued.has(foldName(name.text)))
    .map(({ name }) => ({ ...nameOffer(name.text), text: quoteName(name.text) + colon }));
}

function declarationOffers(source: Source, earlier: readonly Token[], typed: Span): Suggestion[] {
  const { tree, analysis } = source;
  const words = earlier.map(({ start, end }) => foldName(tree.text.slice(start, end)));
  const [keyword] = words;
  if (words.length === 0) {
    const isFree = (kind: Declaration['kind']): boolean =>
      !isDeclaredOnce(kind) || (declarationOf(tree, kind)?.start ?? typed.start) === typed.start;
    const free = DECLARATION_KEYWORDS.filter(isFree);
    return [...free.map(keywordOffer), ...free.flatMap((each) => snippetOffers(each, tree))];
  }
  const setting = settingOf(keyword);
  if (words.length === 1 && setting) return usableChoices(setting, analysis.draft).map(wordOffer);
  if (keyword === 'step') return words.length === 2 ? [keywordOffer('ending')] : [];
  if (keyword === 'rule') return ruleOffers(tree, words.slice(1));
  if (keyword !== 'item' && keyword !== 'competitor' && keyword !== 'buyer') return [];
  if (words.length === 1) return keyword === 'buyer' ? [] : undeclaredItems(source);
  // After the name, attributes come in pairs of a keyword and a value.
  const given = words.slice(2);
  return attributesFor(keyword).flatMap((each) => {
    if (given.length % 2 === 0) return given.includes(each.keyword) ? [] : keywordOffer(each.keyword);
    if (each.keyword !== given.at(-1)) return [];
    return each.kind ? Object.keys(each.kind.words ?? {}).map(wordOffer) : segmentOffers(tree, typed);
  });
}

function segmentOffers({ buyers }: Tree, typed: Span): Suggestion[] {
  const names = buyers.map(({ segment }) =>
    segment?.value.start === typed.start ? '' : segment?.value.name,
  );
  return [...new Set(names)].flatMap((name) => (name ? nameOffer(name) : []));
}

function nameOffer(name: string): Suggestion {
  return { label: name, kind: CompletionItemKind.Constant, text: quoteName(name) };
}

/** `words` are the tokens of the rule so far, of which a relation has two. */
function ruleOffers({ items }: Tree, words: readonly string[]): Suggestion[] {
  if (words.length === 1) {
    return ['>=', '<='].map((mark) => ({
      ...wordOffer(mark),
      kind: CompletionItemKind.Operator,
      text: `${mark} `,
    }));
  }
  if (words.length > 0 && (words.length !== 3 || words[2] !== '=')) return [];
  const isFirst = (name: string): boolean => [name, quoteText(name)].map(foldName).includes(words[0]);
  return items
    .filter(({ kind, name }) => kind === 'item' && name.text !== '' && !isFirst(name.text))
    .map(({ name }) => nameOffer(name.text));
}

function wordOffer(word: string): Suggestion {
  return { label: word, kind: CompletionItemKind.EnumMember, text: word, documentation: wordMeaning(word) };
}

function undeclaredItems({ tree, analysis }: Source): Suggestion[] {
  return analysis.diagnostics
    .filter(({ code }) => code === 'unknown-item')
    .map(({ start, end }) => {
      const text = tree.text.slice(start, end);
      const label = new Scanner(text).is('quoted') ? unquote(text) : text;
      return { label, kind: CompletionItemKind.Constant, text };
    });
}

function keywordOffer(keyword: string): Suggestion {
  return {
    label: keyword,
    kind: CompletionItemKind.Keyword,
    text: settingOf(keyword)?.kind.form === 'flag' ? keyword : `${keyword} `,
    documentation: GLOSSARY[keyword],
  };
}

/** The editor would offer its copy of the snippets anywhere, even as a name; these come only where they fit. */
function snippetOffers(keyword: string, { declarations }: Tree): Suggestion[] {
  return Object.entries(snippets)
    .filter(([, snippet]) => snippet.prefix === keyword)
    .filter(
      ([, snippet]) => !('isFileTemplate' in snippet) || declarations.every(({ kind }) => kind === keyword),
    )
    .map(([label, { body, description }]) => ({
      label,
      kind: CompletionItemKind.Struct,
      text: body.join('\n'),
      documentation: description,
      insertTextFormat: InsertTextFormat.Snippet,
    }));
}
