import { ALL_ATTRIBUTES, type Attribute, type AttributeKeyword } from '../market/attributes';
import type { Rule } from '../market/market';
import { type Setting, YES } from '../market/settings';
import type { Diagnostic } from './diagnostics';
import type { Edit, Span } from './span';

/** The span includes any quotes; `text` does not. */
export interface Name extends Span {
  readonly text: string;
  /** False if it has a syntax error, so that `text` is only a guess. */
  readonly sound: boolean;
}

/** Exactly `digits` / 10^`decimals`, with the fewest decimals. */
export interface Decimal {
  readonly digits: number;
  readonly decimals: number;
}

export interface Amount extends Span, Decimal {}

/** `5`; `5..7` or `[5, 7]`; `5 | 7 | 6`; `unlimited`; a name; or text that is none of these (perhaps empty) and has no amounts. */
export interface Value extends Span {
  readonly kind: 'point' | 'interval' | 'scenarios' | 'word' | 'name' | 'invalid';
  /** In lower case. */
  readonly word?: string;
  /** Without any quotes. */
  readonly name?: string;
  readonly amounts: readonly Amount[];
}

/** `Loft: 310..340`, always on one line, and without the comma after it. */
export interface Entry extends Span {
  readonly name: Name;
  readonly value: Value;
}

/** From `{` to `}`. Its entries are read on demand, with `entriesOf`. */
export interface Body extends Span {
  readonly opened: boolean;
  readonly closed: boolean;
}

/** An attribute as it is written, such as `stock 2`. */
export interface Clause extends Span {
  readonly keyword: Span;
  readonly value: Value;
}

export type Clauses = Readonly<Partial<Record<AttributeKeyword, Clause>>>;

/** From the keyword to the last token, without any comment after it. */
interface Declared extends Span {
  readonly keyword: Span;
}

interface SettingDeclaration extends Declared {
  readonly kind: Exclude<Setting['keyword'], 'sample' | 'step' | 'ending'>;
  readonly name: Name;
}

interface FlagDeclaration extends Declared {
  readonly kind: 'sample';
}

export interface StepDeclaration extends Declared {
  readonly kind: 'step';
  readonly value: Value;
  readonly ending?: Clause;
}

/** `rule Pro >= Basic + 10`. */
export interface RuleDeclaration extends Declared {
  readonly kind: 'rule';
  readonly item: Name;
  readonly relation: Rule['relation'];
  readonly other: Name;
  readonly margin?: { readonly sign: '+' | '-'; readonly value: Value };
}

interface ScenariosDeclaration extends Declared {
  readonly kind: 'scenarios';
  readonly names: readonly Name[];
}

export interface ItemDeclaration extends Declared, Clauses {
  readonly kind: 'item' | 'competitor';
  readonly name: Name;
}

export interface BuyerDeclaration extends Declared, Clauses {
  readonly kind: 'buyer';
  readonly name: Name;
  readonly body: Body;
}

export type Declaration =
  | SettingDeclaration
  | FlagDeclaration
  | StepDeclaration
  | ScenariosDeclaration
  | ItemDeclaration
  | RuleDeclaration
  | BuyerDeclaration;

/**
 * The declarations of a text. Entries and comments are not stored, so a tree stays small however many
 * values there are. A name that is missing is empty and not sound.
 */
export interface Tree {
  readonly text: string;
  /** In the order of the text. */
  readonly declarations: readonly Declaration[];
  /** Competitors included. */
  readonly items: readonly ItemDeclaration[];
  readonly rules: readonly RuleDeclaration[];
  readonly buyers: readonly BuyerDeclaration[];
  /** The most decimals that any amount needs. */
  readonly decimals: number;
  /** Text outside the bodies that could not be read. */
  readonly unread: readonly Span[];
  /** False if reading stopped at a limit. */
  readonly complete: boolean;
  /** The syntax errors. */
  readonly diagnostics: readonly Diagnostic[];
}

export function hasClauses(declaration: Declaration): declaration is ItemDeclaration | BuyerDeclaration {
  return declaration.kind === 'item' || declaration.kind === 'competitor' || declaration.kind === 'buyer';
}

/** The attributes that an item or a buyer states, in their canonical order. */
export function clausesOf(declaration: Clauses): { attribute: Attribute; clause: Clause }[] {
  return ALL_ATTRIBUTES.flatMap((attribute) => {
    const clause = declaration[attribute.keyword];
    return clause ? { attribute, clause } : [];
  });
}

/** The first declaration of a kind. */
export function declarationOf<Kind extends Declaration['kind']>(
  tree: Tree,
  kind: Kind,
): (Declaration & { kind: Kind }) | undefined {
  return tree.declarations.find((each): each is Declaration & { kind: Kind } => each.kind === kind);
}

/** What the text gives for a setting: a name or an amount. A flag's keyword stands for a yes. */
export function givenFor(tree: Tree, { keyword }: Setting): Name | Value | undefined {
  if (keyword === 'step') return declarationOf(tree, 'step')?.value;
  if (keyword === 'ending') return declarationOf(tree, 'step')?.ending?.value;
  if (keyword !== 'sample') return declarationOf(tree, keyword)?.name;
  const flag = declarationOf(tree, keyword);
  return flag && { ...flag.keyword, text: YES, sound: true };
}

/** A rule as it is written, without its keyword. */
export function writtenRule({ text }: Tree, { item, end }: RuleDeclaration): string {
  return text.slice(item.start, end);
}

/** Applies edits that do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}
