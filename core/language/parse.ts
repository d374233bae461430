import type { Owner } from '../market/attributes';
import { LIMITS } from '../market/limits';
import { cite, listText } from '../wording';
import { at, Diagnostics, replacing } from './diagnostics';
import { attributesFor, DECLARATION_KEYWORDS } from './keywords';
import { isTooLarge, limitMistakes, LimitReached, TEXT_TOO_LARGE, tooMany } from './limits';
import { nearestName } from './names';
import { readBody } from './parse-body';
import { attributeAt, MISPLACED_ATTRIBUTE, readHeader, skipAssignment } from './parse-header';
import { colonFollows, keywordAt, startsDeclaration } from './parse-name';
import { type Bound, misplacedBound, readRule } from './parse-rule';
import { type NamingKind, readNames } from './parse-setting';
import { MISPLACED_ENDING, readStep } from './parse-step';
import { Scanner } from './scanner';
import type { Span } from './span';
import { skipStrayText } from './stray-text';
import type {
  BuyerDeclaration,
  Clauses,
  Declaration,
  ItemDeclaration,
  Name,
  RuleDeclaration,
  Tree,
  Value,
} from './tree';

const KEYWORD_ADVICE = `A declaration starts with ${listText(DECLARATION_KEYWORDS, 'or')}; a comment with "#".`;

/** Never fails: each mistake becomes a diagnostic, and reading resumes at the next entry or line. */
export function parse(text: string): Tree {
  return new Parser(text).parse();
}

class Parser {
  private readonly scanner: Scanner;
  private readonly diagnostics = new Diagnostics();
  private readonly declarations: Declaration[] = [];
  private readonly items: ItemDeclaration[] = [];
  private readonly rules: RuleDeclaration[] = [];
  private readonly buyers: BuyerDeclaration[] = [];
  private readonly unread: Span[] = [];
  private readonly settings = new Map<Declaration['kind'], Span>();
  /** They are reported last, since their items may come later. */
  private readonly bounds: [Bound, Span][] = [];
  private decimals = 0;
  private strayLines = 0;

  constructor(private readonly text: string) {
    this.scanner = new Scanner(text);
  }

  parse(): Tree {
    const { text, scanner, diagnostics, declarations, items, rules, buyers, unread } = this;
    let complete = true;
    try {
      if (isTooLarge(text)) throw new LimitReached(at(0), TEXT_TOO_LARGE);
      for (scanner.skipLineEnds(); !scanner.is('end'); scanner.skipLineEnds()) {
        limitMistakes(scanner, diagnostics.total + this.strayLines);
        const kind = this.kindAhead();
        if (kind) this.readDeclaration(kind);
        else this.skipStrayLines();
      }
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      diagnostics.add(error.span, { code: 'limit', message: error.message });
      complete = false;
    }
    for (const [bound, span] of this.bounds) diagnostics.add(span, misplacedBound(bound, span, items));
    const { decimals } = this;
    return {
      text,
      declarations,
      items,
      rules,
      buyers,
      decimals,
      unread,
      complete,
      diagnostics: diagnostics.list(),
    };
  }

  /** The kind of declaration that starts here, even if its keyword is misspelt. */
  private kindAhead(): Declaration['kind'] | undefined {
    const { scanner } = this;
    if (!scanner.is('word')) return undefined;
    const ahead = new Scanner(this.text, scanner.end);
    // `Buyer,Loft,Studio` is the head of a pasted table.
    if (ahead.isAnyOf(',', ';')) return undefined;
    const exact = keywordAt(scanner, DECLARATION_KEYWORDS);
    return exact ?? (ahead.atName() ? nearestName(scanner.slice(), DECLARATION_KEYWORDS) : undefined);
  }

  private readDeclaration(kind: Declaration['kind']): void {
    const { scanner, diagnostics } = this;
    const keyword = scanner.span();
    const mistakes = diagnostics.total;
    if (!keywordAt(scanner, [kind])) {
      const message = `${cite(scanner.slice())} is not a keyword. Did you mean "${kind}"?`;
      diagnostics.add(keyword, { code: 'unknown-keyword', message, fixes: [replacing(keyword, kind)] });
    }
    scanner.next();
    skipAssignment(scanner, diagnostics, kind);
    if (kind === 'buyer') this.readBuyer(keyword);
    else if (kind === 'item' || kind === 'competitor') this.readItem(kind, keyword);
    else if (kind === 'rule') this.readRule(keyword);
    else if (kind === 'step') this.readStep(keyword);
    else if (kind === 'sample') this.declareOnce({ kind, ...this.from(keyword) });
    else this.readSetting(kind, keyword);
    this.skipSeparator();
    if (kind === 'buyer') return;
    this.finishLine(kind, diagnostics.total > mistakes);
    if (diagnostics.total > mistakes) this.unread.push({ start: keyword.start, end: scanner.previousEnd });
  }

  private readItem(kind: ItemDeclaration['kind'], keyword: Span): void {
    if (this.items.length === LIMITS.items) throw new LimitReached(keyword, tooMany('items', LIMITS.items));
    const header = this.readHeader(kind, keyword);
    const item: ItemDeclaration = { kind, ...this.from(keyword), ...header };
    this.items.push(item);
    this.declarations.push(item);
  }

  private readBuyer(keyword: Span): void {
    const limit = LIMITS.buyersWithAmpleStock;
    if (this.buyers.length === limit) throw new LimitReached(keyword, tooMany('buyers', limit));
    const header = this.readHeader('buyer', keyword);
    const body = readBody(this.scanner, this.diagnostics, this.from(keyword), ({ value }) =>
      this.noteDecimals(value),
    );
    const buyer: BuyerDeclaration = {
      kind: 'buyer',
      start: keyword.start,
      end: body.end,
      keyword,
      body,
      ...header,
    };
    this.buyers.push(buyer);
    this.declarations.push(buyer);
  }

  private readHeader(owner: Owner | 'competitor', keyword: Span): Clauses & { name: Name } {
    const header = readHeader(this.scanner, this.diagnostics, owner, keyword);
    for (const { keyword, kind } of attributesFor(owner)) {
      const clause = header[keyword];
      if (clause && kind?.isMoney) this.noteDecimals(clause.value);
    }
    return header;
  }

  private readRule(keyword: Span): void {
    if (this.rules.length + this.bounds.length === LIMITS.rules)
      throw new LimitReached(keyword, tooMany('rules', LIMITS.rules));
    const parts = readRule(this.scanner, this.diagnostics, keyword);
    if (!parts) return;
    if ('amount' in parts) {
      this.bounds.push([parts, this.from(keyword)]);
      this.unread.push(this.from(keyword));
      return;
    }
    if (parts.margin) this.noteDecimals(parts.margin.value);
    const rule: RuleDeclaration = { kind: 'rule', ...this.from(keyword), ...parts };
    this.rules.push(rule);
    this.declarations.push(rule);
  }

  private readStep(keyword: Span): void {
    const parts = readStep(this.scanner, this.diagnostics);
    this.noteDecimals(parts.value);
    if (parts.ending) this.noteDecimals(parts.ending.value);
    this.declareOnce({ kind: 'step', ...this.from(keyword), ...parts });
  }

  private readSetting(kind: NamingKind, keyword: Span): void {
    const names = readNames(this.scanner, this.diagnostics, kind, keyword);
    const declared = this.from(keyword);
    this.declareOnce(
      kind === 'scenarios' ? { kind, ...declared, names } : { kind, ...declared, name: names[0] },
    );
  }

  private declareOnce(declaration: Declaration): void {
    const { kind, keyword } = declaration;
    const earlier = this.settings.get(kind);
    if (earlier) {
      const message = `There is already a "${kind}" line. Keep only one.`;
      const related = [{ ...earlier, message: 'The first one' }];
      this.diagnostics.add(keyword, { code: 'duplicate-setting', message, related });
      return;
    }
    this.settings.set(kind, keyword);
    this.declarations.push(declaration);
  }

  /** Reports and passes a comma or semicolon that ends a declaration, as in other languages. */
  private skipSeparator(): void {
    const { scanner } = this;
    if (!scanner.isAnyOf(',', ';')) return;
    const ahead = new Scanner(this.text, scanner.end);
    if (!ahead.atLineEnd() && !startsDeclaration(ahead)) return;
    const mark = cite(scanner.slice());
    const fixes = [
      replacing(scanner, ahead.start === scanner.end && !ahead.atLineEnd() ? ' ' : '', `Remove the ${mark}`),
    ];
    const message = `A declaration needs no ${mark} after it.`;
    this.diagnostics.add(scanner, { code: 'extra-separator', message, fixes });
    scanner.next();
  }

  /** Passes stray text after a declaration, and reports it unless the line has a message already. */
  private finishLine(kind: Declaration['kind'], reported: boolean): void {
    const { scanner } = this;
    if (scanner.atLineEnd() || startsDeclaration(scanner)) return;
    const isList = kind === 'item' && scanner.is(',');
    const usual = kind === 'sample' ? 'Write "sample" on a line of its own.' : KEYWORD_ADVICE;
    const advice = isList ? 'Write "item" before each name, and no commas.' : usual;
    if (reported) while (!scanner.atLineEnd()) scanner.next();
    else skipStrayText(scanner, this.diagnostics, advice);
  }

  /** Gives one message for all the lines before the next declaration, such as a pasted table. */
  private skipStrayLines(): void {
    const { scanner } = this;
    const { start } = scanner;
    skipStrayText(scanner, this.diagnostics, strayAdvice(scanner));
    for (scanner.skipLineEnds(); !scanner.is('end') && !this.kindAhead(); scanner.skipLineEnds()) {
      limitMistakes(scanner, ++this.strayLines);
      while (!scanner.atLineEnd()) scanner.next();
    }
    this.unread.push({ start, end: scanner.previousEnd });
  }

  private from(keyword: Span): Span & { keyword: Span } {
    return { start: keyword.start, end: this.scanner.previousEnd, keyword };
  }

  private noteDecimals({ amounts }: Value): void {
    for (const { decimals } of amounts) if (decimals > this.decimals) this.decimals = decimals;
  }
}

function strayAdvice(scanner: Scanner): string {
  if (attributeAt(scanner)) return MISPLACED_ATTRIBUTE;
  if (keywordAt(scanner, ['ending'])) return MISPLACED_ENDING;
  if (colonFollows(scanner)) return 'An entry belongs between the braces of a buyer.';
  return scanner.is('}') ? 'No "{" is open.' : KEYWORD_ADVICE;
}
