import { InputError } from '../../market/input-error';
import { SETTING } from '../../market/settings';
import { type Analysis, analyze } from '../analyze';
import type { Code, Diagnostic } from '../diagnostics';
import { itemUses } from '../item-uses';
import { foldName, quoteName, tidyName } from '../names';
import { Scanner } from '../scanner';
import type { Edit, Span } from '../span';
import { applyEdits, type Tree } from '../tree';
import { type Action, COMPETITOR, type List } from './action';
import { removeDeclarations } from './declarations';
import { EntryWriter } from './entries';
import { Roster } from './roster';
import { setRule } from './rules';
import { addScenario, removeScenario } from './scenarios';
import { setSetting } from './settings';
import { replacement, tidyEdits } from './text-layout';
import { newName } from './typed-text';
import { writeCells } from './write-cells';

/** Errors that lie within one value, setting or rule, and leave no doubt about the text around them. */
const CONFINED: ReadonlySet<Code> = new Set<Code>([
  'missing-value',
  'invalid-value',
  'invalid-count',
  'decimal-comma',
  'digit-grouping',
  'currency-sign',
  'interval-form',
  'negative-amount',
  'too-many-decimals',
  'reversed-interval',
  'mixed-values',
  'missing-scenarios',
  'scenario-count',
  'unknown-model',
  'unknown-goal',
  'inapplicable-model',
  'missing-price',
  'invalid-ending',
  'impossible-price',
  'invalid-rule',
  'contradictory-rules',
]);

interface Edited {
  /** In the order of the text; none overlap. */
  readonly edits: readonly Edit[];
  /** Of the text once they are applied. */
  readonly after: Analysis;
}

/** Whether the text was read well enough that an edit cannot damage what was not understood. */
export function isEditable({ tree, diagnostics }: Analysis): boolean {
  return diagnostics.every((each) => CONFINED.has(each.code) && !hasOpenQuote(tree.text, each));
}

/** A quote written later on its line would close it, and so change what all between them means. */
function hasOpenQuote(text: string, { start, end }: Span): boolean {
  const scanner = new Scanner(text, start);
  while (scanner.start < end && !scanner.is('unclosed')) scanner.next();
  return scanner.start < end;
}

/**
 * The least change to the text that carries out an action. Comments, layout and line ends stay as they are.
 * Throws an InputError rather than leave the text with an error that it did not have.
 */
export function editMarket(before: Analysis, action: Action): Edited {
  if (!isEditable(before)) throw new InputError('The text has errors. Mend them first.');
  const { text } = before.tree;
  const edits = tidyEdits(text, editsFor(before.tree, action));
  const after = edits.length > 0 ? analyze(applyEdits(text, edits)) : before;
  const count = (diagnostics: readonly Diagnostic[], code: Code): number =>
    diagnostics.filter((each) => each.code === code).length;
  const awaited = awaitedPrices(after.tree, action);
  const faults = after.diagnostics.filter(
    ({ code, start }) => code !== 'missing-price' || !awaited.has(start),
  );
  const added = faults.find(({ code }) => count(faults, code) > count(before.diagnostics, code));
  if (added) throw new InputError(added.message);
  return { edits, after };
}

/** Where the names of the competitors that an action makes start. They may be given their prices next. */
function awaitedPrices(tree: Tree, action: Action): Set<number> {
  const roster = new Roster(tree, 'item');
  const made = (action.kind === 'write' ? action.cells : []).flatMap((cell) =>
    cell.field === 'stock' && foldName(cell.text.trim()) === COMPETITOR
      ? (roster.indexOf(cell.item) ?? [])
      : [],
  );
  return new Set(made.map((item) => roster.declared[item].start));
}

function editsFor(tree: Tree, action: Action): Edit[] {
  switch (action.kind) {
    case 'write':
      return writeCells(tree, action);
    case 'rename':
      return rename(tree, action.list, action.name, action.to);
    case 'remove':
      return remove(tree, action.list, action.names);
    case 'add-scenario':
      return addScenario(tree, action.name);
    case 'remove-scenario':
      return removeScenario(tree, action.name);
    case 'set-rule':
      return setRule(tree, action.rule, action.text);
    case 'set':
      return setSetting(tree, SETTING[action.setting], tidyName(action.text));
  }
}

function rename(tree: Tree, list: List, name: string, typed: string): Edit[] {
  const roster = new Roster(tree, list);
  const index = roster.find(name);
  const to = newName(list, typed, roster.names.toSpliced(index, 1));
  if (to === roster.names[index]) return [];
  const uses = list === 'item' ? itemUses(tree, (used) => roster.indexOf(used) === index) : [];
  return [roster.declared[index], ...uses].map((span) => replacement(span, quoteName(to)));
}

function remove(tree: Tree, list: 'buyer' | 'item', names: readonly string[]): Edit[] {
  const roster = new Roster(tree, list);
  const indexes = [...new Set(names.map((name) => roster.find(name)))];
  const declarations = indexes.map((index) => (list === 'buyer' ? tree.buyers : tree.items)[index]);
  if (list === 'buyer') return removeDeclarations(tree.text, declarations);
  const gone = new Set<number | undefined>(indexes);
  const rules = tree.rules.filter(({ item, other }) =>
    [item, other].some(({ text }) => gone.has(roster.indexOf(text))),
  );
  const edits = removeDeclarations(tree.text, [...declarations, ...rules]);
  const writer = new EntryWriter(tree, roster);
  const cleared = new Map(indexes.map((item) => [item, '']));
  return edits.concat(tree.buyers.flatMap((buyer) => writer.edits(buyer, cleared)));
}
