import { GOALS } from '../market/market';
import { cite } from '../wording';
import { at, type Diagnostics, type Complaint, replacing } from './diagnostics';
import { DECLARATION_KEYWORDS, KEYWORDS, settingOf } from './keywords';
import { LONGEST_EXPLAINED } from './limits';
import { foldName, quoteName, unquote } from './names';
import { Scanner } from './scanner';
import type { Span } from './span';
import type { Declaration, Name } from './tree';

const LONGEST_KEYWORD = Math.max(...[...KEYWORDS].map(({ length }) => length));
/** Anything longer is prose, not a name that lacks its quotes. */
const MOST_TOKENS_IN_NAME = 40;

/**
 * Reads a name, up to the end of the line or a later token for which `isNext` holds. If there is more than
 * one word or quoted text before that, it reports them and takes them all as the name.
 */
export function readName(
  scanner: Scanner,
  diagnostics: Diagnostics,
  isNext: (scanner: Scanner) => boolean,
): Name {
  const { start, end, kind } = scanner;
  scanner.next();
  if ((kind === 'word' || kind === 'quoted') && (isNext(scanner) || scanner.atLineEnd())) {
    const token = scanner.text.slice(start, end);
    const text = kind === 'word' ? token : unquote(token);
    if (kind === 'word' || text.trim() !== '') return { start, end, text, sound: true };
    diagnostics.add({ start, end }, { code: 'missing-name', message: 'Write a name between the quotes.' });
    return { start, end, text: '', sound: false };
  }
  for (let tokens = 1; !scanner.atLineEnd() && (tokens > MOST_TOKENS_IN_NAME || !isNext(scanner)); tokens++) {
    scanner.next();
  }
  const span = { start, end: scanner.previousEnd };
  const written = scanner.slice(span);
  const text = written.replace(/^["“”„'‘`«]|["“”'’`»]$/g, '');
  diagnostics.add(span, explainName(written, text, span));
  return { ...span, text, sound: false };
}

/** Reports that a name should follow the last token, and stands in for it. */
export function missingName(
  scanner: Scanner,
  diagnostics: Diagnostics,
  keyword: Span,
  message: string,
): Name {
  diagnostics.add(keyword, { code: 'missing-name', message });
  return { ...at(scanner.previousEnd), text: '', sound: false };
}

function explainName(written: string, meant: string, span: Span): Complaint {
  if (written.length > LONGEST_EXPLAINED) {
    return {
      code: 'invalid-name',
      message: `${cite(written)} is not a name. Write one word, or text in double quotes.`,
    };
  }
  const fixes = meant.trim() === '' || /["“”]/.test(meant) ? [] : [replacing(span, quoteName(meant))];
  const quotes = written.match(/["“”„]/g)?.length ?? 0;
  if (written.includes('\\"')) {
    const message = 'To put a double quote in a name, write it twice, as in "12"" pizza".';
    return { code: 'invalid-name', message };
  }
  if (quotes % 2 === 1 || (quotes === 2 && /^".*[“”]$/.test(written))) {
    return {
      code: 'missing-quote',
      message: 'A double quote is missing. Put one at each end of the name.',
      fixes,
    };
  }
  if (quotes > 0) {
    const message = 'There is more here than one name. Put the whole name in one pair of double quotes.';
    return { code: 'invalid-name', message };
  }
  const message = /^['‘`«]/.test(written)
    ? `${cite(meant)} has the wrong kind of quotes. Use double quotes.`
    : `${cite(written)} is not a single word that starts with a letter. If it is a name, put it in double quotes.`;
  return { code: 'invalid-name', message, fixes };
}

/** The keyword that the current token is, if it is one of these. */
export function keywordAt<Keyword extends string>(
  scanner: Scanner,
  keywords: readonly Keyword[],
): Keyword | undefined {
  if (!scanner.is('word') || scanner.end - scanner.start > LONGEST_KEYWORD) return undefined;
  const word = foldName(scanner.slice());
  return keywords.find((keyword) => keyword === word);
}

/** Whether a declaration starts here, as opposed to a name that happens to be a keyword. */
export function startsDeclaration(scanner: Scanner): boolean {
  const kind = keywordAt(scanner, DECLARATION_KEYWORDS);
  return kind !== undefined && opens(kind, new Scanner(scanner.text, scanner.end)) && !colonFollows(scanner);
}

/**
 * Whether the tokens ahead can open such a declaration. Most need more than a name, since on the line
 * after `scenarios A,` the text `rule item X` is a scenario and an item.
 */
function opens(kind: Declaration['kind'], ahead: Scanner): boolean {
  switch (kind) {
    // Only at the start of a line, where the parser does not ask: `item Free sample` is a name that lacks its quotes.
    case 'sample':
      return false;
    case 'goal':
      return ahead.is('quoted') || keywordAt(ahead, GOALS) !== undefined;
    case 'step':
      return ahead.is('number');
    case 'competitor':
      return ahead.atName() && keywordAt(ahead.next(), ['price']) !== undefined && ahead.next().is('number');
    case 'rule':
      return ahead.atName() && isRelationMark(ahead.next());
    default:
      return (
        ahead.atName() || (settingOf(kind)?.kind.form === 'label' && currencySignAt(ahead) !== undefined)
      );
  }
}

/** Whether this token is part of `>=`, or of something meant as such. */
export function isRelationMark(scanner: Scanner): boolean {
  return scanner.isAnyOf('=', 'other') && '<>=≤≥≠!'.includes(scanner.text[scanner.start]);
}

/**
 * Whether a declaration starts here, on the line of the one before it. None does in `item Flea market stall`
 * or `item Tesla model S`, which are names that lack their quotes.
 */
export function startsNextDeclaration(scanner: Scanner): boolean {
  if (scanner.start === scanner.previousEnd || !startsDeclaration(scanner)) return false;
  const ahead = new Scanner(scanner.text, scanner.end);
  const kind = settingOf(foldName(scanner.slice()))?.kind;
  if (kind?.form === 'choice') return ahead.is('quoted') || keywordAt(ahead, kind.choices) !== undefined;
  return kind?.form !== 'text' || ahead.is('quoted');
}

/** The sign that starts here, such as `€` or `US$`, which as a currency needs no quotes. */
export function currencySignAt({ text, start }: Scanner): string | undefined {
  return /^[A-Za-z]{0,3}\p{Sc}/u.exec(text.slice(start, start + 5))?.[0];
}

/** Whether a colon ends the name that starts here, however that name is written. */
export function colonFollows(scanner: Scanner): boolean {
  const ahead = new Scanner(scanner.text, scanner.start);
  for (let tokens = 0; tokens < MOST_TOKENS_IN_NAME; tokens++, ahead.next()) {
    if (ahead.atLineEnd() || ahead.isAnyOf(':', ',', ';', '{', '}')) break;
  }
  return ahead.is(':');
}
