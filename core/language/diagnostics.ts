import { count, shorten } from '../wording';
import type { Edit, Span } from './span';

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
  'extra-separator': 'error',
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
  'unknown-goal': 'error',
  'inapplicable-model': 'error',
  'missing-price': 'error',
  'invalid-ending': 'error',
  'impossible-price': 'error',
  'rule-form': 'error',
  'invalid-rule': 'error',
  'contradictory-rules': 'error',
  limit: 'error',
  'unvalued-item': 'warning',
  'idle-buyer': 'warning',
  'unsellable-item': 'warning',
  'price-below-cost': 'warning',
  'price-out-of-range': 'warning',
  'price-off-step': 'warning',
  'price-breaks-rule': 'warning',
} as const;

export type Code = keyof typeof SEVERITIES;

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** What is wrong, and how to mend it. */
export interface Complaint {
  readonly code: Code;
  readonly message: string;
  /** The likeliest first. */
  readonly fixes?: readonly Fix[];
  /** Other places that bear on it. */
  readonly related?: readonly (Span & { readonly message: string })[];
}

export interface Diagnostic extends Span, Complaint {
  readonly severity: 'error' | 'warning';
}

/** How many diagnostics of one code are listed. */
export const MOST_LISTED = { error: 20, warning: 10 } as const;

/** Habits of writing, which tend to run through a whole file. */
const HABITS = new Set<Code>([
  'interval-form',
  'decimal-comma',
  'digit-grouping',
  'currency-sign',
  'missing-colon',
  'extra-separator',
  'reversed-interval',
]);
const MOST_MENDED_AT_ONCE = 50_000;

interface Group {
  readonly listed: Diagnostic[];
  unlisted: number;
  /** For a habit, the fix of each case that has just one. */
  readonly fixes: Fix[];
}

/** Collects diagnostics, and only counts those of a code that has had its share. */
export class Diagnostics {
  /** Listed or not. */
  total = 0;
  private readonly byCode = new Map<Code, Group>();

  add({ start, end }: Span, problem: Complaint): void {
    const { code, fixes } = problem;
    const severity = SEVERITIES[code];
    const group = this.byCode.get(code) ?? { listed: [], unlisted: 0, fixes: [] };
    this.byCode.set(code, group);
    this.total++;
    if (group.listed.length === MOST_LISTED[severity]) group.unlisted++;
    else group.listed.push({ start, end, severity, ...problem });
    if (HABITS.has(code) && fixes?.length === 1 && group.fixes.length < MOST_MENDED_AT_ONCE) {
      group.fixes.push(fixes[0]);
    }
  }

  /** In the order of the text. The last of each code says how many more there are. */
  list(): Diagnostic[] {
    return [...this.byCode.values()].flatMap(listGroup).sort(byPosition);
  }
}

function listGroup({ listed, unlisted, fixes }: Group): Diagnostic[] {
  const title = `Mend all ${count(fixes.length)} like this`;
  const mendAll = { title, edits: fixes.flatMap(({ edits }) => edits) };
  const note = ` (${count(unlisted, 'more like this is', 'more like this are')} not listed.)`;
  return listed.map((each, index) => ({
    ...each,
    ...(fixes.length > 1 && each.fixes?.length === 1 && { fixes: [...each.fixes, mendAll] }),
    ...(unlisted > 0 && index === listed.length - 1 && { message: each.message + note }),
  }));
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
