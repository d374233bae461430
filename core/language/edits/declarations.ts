import { type AttributeKeyword, ATTRIBUTES, type Owner } from '../../market/attributes';
import { DECLARATION_KEYWORDS, isDeclaredOnce } from '../keywords';
import { endOfLine, lineEndOf } from '../lines';
import { clauseText, clauseValue } from '../print';
import type { Edit, Span } from '../span';
import type { BuyerDeclaration, Clause, Declaration, ItemDeclaration, Tree } from '../tree';
import { indentAt, insertion, removal, replacement, spacesBefore } from './text-layout';

type Kind = Declaration['kind'];

/** Adds declarations after the last of their kind, or else where the canonical order puts them. */
export function addDeclarations(tree: Tree, kind: Kind, declarations: readonly string[]): Edit[] {
  if (declarations.length === 0) return [];
  const { text } = tree;
  const lineEnd = lineEndOf(text);
  const siblings = kind === 'item' ? tree.items : tree.declarations.filter((each) => each.kind === kind);
  const last = siblings.at(-1);
  if (last) {
    const gap = text.slice(siblings.at(-2)?.end ?? last.start, last.start);
    const spaced = /\n[ \t]*\r?\n/.test(gap) && !gap.includes('#');
    const lead = lineEnd.repeat(spaced ? 2 : 1) + (indentAt(text, last.start) ?? '');
    return [insertion(lineEndAfter(tree, last), lead + declarations.join(lead))];
  }

  const lines = declarations.join(lineEnd);
  const gapTo = (other: Declaration): string =>
    lineEnd.repeat(isDeclaredOnce(kind) && isDeclaredOnce(other.kind) ? 1 : 2);
  const earlier = tree.declarations.findLast((each) => rank(each.kind) < rank(kind));
  if (earlier) return [insertion(lineEndAfter(tree, earlier), gapTo(earlier) + lines)];
  const first = tree.declarations.at(0);
  if (first) return [insertion(aboveItsComment(text, first), lines + gapTo(first))];
  const lead = /(?:^\ufeff?|[\r\n])$/.test(text) ? '' : lineEnd;
  return [insertion(text.length, lead + lines + lineEnd)];
}

function rank(kind: Kind): number {
  return DECLARATION_KEYWORDS.indexOf(kind);
}

/** The first line end after a declaration that lies within no other. */
function lineEndAfter({ text, declarations }: Tree, declaration: Declaration): number {
  let end = endOfLine(text, declaration.end);
  for (const other of declarations) {
    if (other.start < end && other.end > end) end = endOfLine(text, other.end);
  }
  return end;
}

/** Where the first declaration starts, with any comment directly above it that does not head the file. */
function aboveItsComment(text: string, first: Declaration): number {
  const start = spacesBefore(text, first.start);
  const comment = /\n\r?\n((?:[ \t]*#.*\r?\n)+)$/.exec(text.slice(0, start));
  return start - (comment?.[1].length ?? 0);
}

export function removeDeclarations(text: string, declarations: readonly Span[]): Edit[] {
  const runs: Span[] = [];
  for (const { start, end } of declarations.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && text.slice(last.end, start).trim() === '') runs[runs.length - 1] = { start: last.start, end };
    else runs.push({ start, end });
  }
  return runs.map((run) => removal(text, run));
}

/** What to write for some attributes. Empty text removes one. */
export type NewAttributes = Partial<Record<AttributeKeyword, string>>;

/** A new clause follows those that come before it in the canonical order. */
export function setAttributes(
  text: string,
  owner: Owner,
  declaration: ItemDeclaration | BuyerDeclaration,
  values: NewAttributes,
): Edit[] {
  let offset = declaration.name.end;
  return ATTRIBUTES[owner].flatMap((attribute) => {
    const [clause, value] = [declaration[attribute.keyword], values[attribute.keyword]];
    if (!clause) return insertion(offset, clauseText(attribute, value));
    offset = Math.max(offset, clause.end);
    return value === undefined ? [] : setClause(text, clause, clauseValue(attribute, value));
  });
}

/** Empty text removes the clause. */
export function setClause(text: string, clause: Clause, value: string): Edit {
  if (value !== '') return replaceValue(clause.value, value);
  return { start: spacesBefore(text, clause.start), end: clause.end, text: '' };
}

export function attributesText(owner: Owner, values: NewAttributes = {}): string {
  return ATTRIBUTES[owner].map((attribute) => clauseText(attribute, values[attribute.keyword])).join('');
}

/** A missing value has an empty span, directly after its keyword or colon. */
export function replaceValue(span: Span, value: string): Edit {
  return replacement(span, span.start === span.end ? ` ${value}` : value);
}
