import type { Edit, Span } from './tree';

/** Every code, with its severity. docs/language.md explains each. */
export const SEVERITIES = {
  'unexpected-text': 'error',
  'unknown-keyword': 'error',
  'missing-name': 'error',
  'invalid-name': 'error',
  'missing-quote': 'error',
  'missing-brace': 'error',
  'missing-colon': 'error',
  'missing-separator': 'error',
  'missing-value': 'error',
  'invalid-value': 'error',
  'invalid-count': 'error',
  'decimal-comma': 'error',
  'digit-grouping': 'error',
  'currency-sign': 'error',
  'interval-form': 'error',
  'negative-amount': 'error',
  'too-many-decimals': 'error',
  'reversed-interval': 'error',
  'unknown-item': 'error',
  'duplicate-name': 'error',
  'duplicate-value': 'error',
  'duplicate-setting': 'error',
  'mixed-values': 'error',
  'missing-scenarios': 'error',
  'scenario-count': 'error',
  'unknown-model': 'error',
  'inapplicable-model': 'error',
  limit: 'error',
  'unvalued-item': 'warning',
  'idle-buyer': 'warning',
  'unsellable-item': 'warning',
} as const;

export type Code = keyof typeof SEVERITIES;

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** What is wrong, and how to mend it. */
export interface Problem {
  readonly code: Code;
  readonly message: string;
  /** The likeliest first. */
  readonly fixes?: readonly Fix[];
  /** Other places that bear on it. */
  readonly related?: readonly (Span & { readonly message: string })[];
}

export interface Diagnostic extends Span, Problem {
  readonly severity: 'error' | 'warning';
}

/** How many diagnostics of one code are listed. */
export const MOST_PER_CODE = 20;

/** Collects diagnostics, and only counts those of a code that has had its share. */
export class Diagnostics {
  /** Listed or not. */
  total = 0;
  private readonly byCode = new Map<Code, { listed: Diagnostic[]; unlisted: number }>();

  add({ start, end }: Span, problem: Problem): void {
    this.total++;
    const group = this.byCode.get(problem.code) ?? { listed: [], unlisted: 0 };
    this.byCode.set(problem.code, group);
    if (group.listed.length === MOST_PER_CODE) group.unlisted++;
    else group.listed.push({ start, end, severity: SEVERITIES[problem.code], ...problem });
  }

  /** In the order of the text. The last of each code says how many more there are. */
  list(): Diagnostic[] {
    const all = [...this.byCode.values()].flatMap(({ listed, unlisted }) => {
      if (unlisted === 0) return listed;
      const last = listed[listed.length - 1];
      const note = `${countText(unlisted)} more like this ${unlisted === 1 ? 'is' : 'are'} not listed.`;
      return listed.with(-1, { ...last, message: `${last.message} (${note})` });
    });
    return all.sort(byPosition);
  }
}

export function byPosition(a: Span, b: Span): number {
  return a.start - b.start;
}

/** A fix that replaces one span. */
export function replacing({ start, end }: Span, text: string, title = `Change to ${shorten(text)}`): Fix {
  return { title, edits: [{ start, end, text }] };
}

/** The empty span at an offset. */
export function at(offset: number): Span {
  return { start: offset, end: offset };
}

/** The user's text as a message cites it: short, in quotes, with invisible characters named. */
export function cite(text: string): string {
  return `"${shorten(text)}"`;
}

function shorten(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 57).replace(/\p{Cs}$/u, '')}…` : text;
  return short.replace(/(?![\t\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return `<U+${hex.padStart(4, '0')}>`;
  });
}

export function countText(count: number): string {
  return count.toLocaleString('en');
}

/** `a`, `a and b`, `a, b and c`. */
export function listText(parts: readonly string[], conjunction: 'and' | 'or'): string {
  if (parts.length < 2) return parts.join('');
  return `${parts.slice(0, -1).join(', ')} ${conjunction} ${parts[parts.length - 1]}`;
}
