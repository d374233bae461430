import { Layout } from './layout';
import { quoteText, unquote } from './names';
import { parse } from './parse';
import { entriesOf } from './parse-body';
import type { Span } from './span';
import {
  type BuyerDeclaration,
  clausesOf,
  type Declaration,
  hasClauses,
  type Tree,
  type Value,
} from './tree';

const INDENT = '  ';

/**
 * The canonical layout of a text. Comments, line ends, the spelling of names and amounts, and which entries
 * share a line all stay. A text with syntax errors is returned as it is.
 */
export function formatText(text: string): string {
  const tree = parse(text);
  if (tree.diagnostics.length > 0) return text;
  const layout = new Layout(text);
  let done = 0;
  for (const declaration of tree.declarations) {
    layout.keepComments(done, declaration.start, '');
    layout.startLine(declaration.kind);
    formatDeclaration(tree, declaration, layout);
    done = declaration.end;
  }
  layout.keepComments(done, text.length, '');
  return (text.startsWith('\ufeff') ? '\ufeff' : '') + layout.finish();
}

function formatDeclaration(tree: Tree, declaration: Declaration, layout: Layout): void {
  const { text } = tree;
  if (declaration.kind === 'sample') return;
  if (declaration.kind === 'scenarios') {
    let done = declaration.keyword.end;
    declaration.names.forEach((name, index) => {
      if (index > 0) layout.append(',');
      if (layout.keepComments(done, name.start, INDENT)) layout.startLine(INDENT + nameText(text, name));
      else layout.append(` ${nameText(text, name)}`);
      done = name.end;
    });
    layout.keepComments(done, declaration.end, INDENT);
    return;
  }
  if (declaration.kind === 'step') {
    const { value, ending } = declaration;
    layout.append(` ${valueText(text, value)}${ending ? ` ending ${valueText(text, ending.value)}` : ''}`);
    return;
  }
  if (declaration.kind === 'rule') {
    const { item, relation, other, margin } = declaration;
    layout.append(` ${nameText(text, item)} ${relation} ${nameText(text, other)}`);
    if (margin) layout.append(` ${margin.sign} ${valueText(text, margin.value)}`);
    return;
  }
  layout.append(` ${nameText(text, declaration.name)}`);
  if (!hasClauses(declaration)) return;
  for (const { attribute, clause } of clausesOf(declaration)) {
    layout.append(` ${attribute.keyword} ${valueText(text, clause.value)}`);
  }
  if (declaration.kind === 'buyer') formatBody(tree, declaration, layout);
}

function formatBody(tree: Tree, buyer: BuyerDeclaration, layout: Layout): void {
  const { text } = tree;
  const { body } = buyer;
  const entries = entriesOf(tree, buyer);
  const texts = entries.map(({ name, value }) => `${nameText(text, name)}: ${valueText(text, value)}`);
  let done = Math.max(buyer.name.end, ...clausesOf(buyer).map(({ clause }) => clause.end));
  if (!text.slice(done, body.start).includes('#') && !/[\r\n]/.test(text.slice(body.start, body.end))) {
    layout.append(texts.length === 0 ? ' {}' : ` { ${texts.join(', ')} }`);
    return;
  }
  layout.append(' {');
  layout.dropBlankLine('next');
  entries.forEach((entry, index) => {
    if (layout.keepComments(done, entry.start, INDENT) || index === 0)
      layout.startLine(INDENT + texts[index]);
    else layout.append(`, ${texts[index]}`);
    done = entry.end;
  });
  layout.keepComments(done, body.end, INDENT);
  layout.dropBlankLine('last');
  layout.startLine('}');
}

function nameText(text: string, { start, end }: Span): string {
  const written = text.slice(start, end);
  return /^[“”„]/.test(written) ? quoteText(unquote(written)) : written;
}

function valueText(text: string, value: Value): string {
  const { kind, word, amounts } = value;
  if (kind === 'name') return nameText(text, value);
  return (
    word ?? amounts.map(({ start, end }) => text.slice(start, end)).join(kind === 'interval' ? '..' : ' | ')
  );
}
