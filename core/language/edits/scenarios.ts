import { InputError } from '../../market/input-error';
import { quoteName } from '../names';
import { entriesOf } from '../parse-body';
import type { Edit, Span } from '../span';
import { declarationOf, type Tree, type Value } from '../tree';
import { addDeclarations } from './declarations';
import { Roster } from './roster';
import { commentLines, insertion, removal, replacement } from './text-layout';
import { newName } from './typed-text';

/** The new scenario starts as a copy of the last one. */
export function addScenario(tree: Tree, typed: string): Edit[] {
  const { text } = tree;
  const { declared, names } = new Roster(tree, 'scenario');
  const name = quoteName(newName('scenario', typed, names));
  const last = declared.at(-1);
  if (!last && valuesOf(tree).some(({ kind }) => kind === 'interval')) {
    throw new InputError(
      'A market has intervals or scenarios, not both. Make each interval one amount first.',
    );
  }
  if (!last) return addDeclarations(tree, 'scenarios', [`scenarios ${name}`]);
  const repeatLast = ({ amounts, end }: Value): Edit =>
    insertion(end, text.slice(amounts[amounts.length - 2].end, end));
  return [insertion(last.end, `, ${name}`), ...scenarioValues(tree, names.length).map(repeatLast)];
}

export function removeScenario(tree: Tree, name: string): Edit[] {
  const { text } = tree;
  const roster = new Roster(tree, 'scenario');
  const index = roster.find(name);
  const declaration = declarationOf(tree, 'scenarios');
  if (!declaration) return [];
  if (roster.names.length === 1) return [removal(text, declaration)];
  const cut = withSeparator(roster.declared, index);
  return [
    // Left in place, a comment could part the keyword from its list, or a name from its comma.
    insertion(declaration.start, commentLines(text, cut)),
    replacement(cut, ''),
    ...scenarioValues(tree, roster.names.length).map(({ amounts }) =>
      replacement(withSeparator(amounts, index), ''),
    ),
  ];
}

function withSeparator(list: readonly Span[], index: number): Span {
  const { start, end } = list[index];
  return index < list.length - 1
    ? { start, end: list[index + 1].start }
    : { start: list[index - 1].end, end };
}

function scenarioValues(tree: Tree, count: number): Value[] {
  return valuesOf(tree).filter(({ kind, amounts }) => kind === 'scenarios' && amounts.length === count);
}

function valuesOf(tree: Tree): Value[] {
  return tree.buyers.flatMap((buyer) => entriesOf(tree, buyer).map(({ value }) => value));
}
