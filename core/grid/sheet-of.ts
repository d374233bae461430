import type { Analysis } from '../language/analyze';
import type { Diagnostic } from '../language/diagnostics';
import { COMPETITOR } from '../language/edits/action';
import { isEditable } from '../language/edits/edit-market';
import { Roster } from '../language/edits/roster';
import { entriesOf } from '../language/parse-body';
import type { Span } from '../language/span';
import {
  type BuyerDeclaration,
  type Clauses,
  clausesOf,
  givenFor,
  type ItemDeclaration,
  type Tree,
  writtenRule,
} from '../language/tree';
import type { AttributeKeyword } from '../market/attributes';
import type { Market } from '../market/market';
import { SETTINGS, settingText, usableChoices } from '../market/settings';
import type { CellProblem, Sheet, SheetBuyer, SheetMember } from './sheet';

/** What the grid shows of a text: each cell as it is written there, even if it is wrong. */
export function sheetOf(analysis: Analysis): Sheet {
  const { tree, draft, diagnostics } = analysis;
  const written = ({ start, end }: Span): string => tree.text.slice(start, end);
  const memberOf = (declaration: ItemDeclaration | BuyerDeclaration): SheetMember => ({
    name: declaration.name.text,
    ...(declaration.kind === 'competitor' && { stock: COMPETITOR }),
    ...Object.fromEntries(
      clausesOf(declaration).map(({ attribute, clause }) => [
        attribute.keyword,
        clause.value.name ?? written(clause.value),
      ]),
    ),
  });
  const roster = new Roster(tree, 'item');
  // Past a limit on size there is no draft, and no cell is built.
  const items = (draft ? tree.items : []).map(memberOf);
  const buyersOf = (market: Market): SheetBuyer[] => {
    const shades = levels(market, (pair) => market.high[pair]);
    const widths = levels(market, (pair) => market.high[pair] - market.low[pair]);
    return tree.buyers.map((buyer, row) => {
      const values = new Array<string>(items.length).fill('');
      for (const { name, value } of entriesOf(tree, buyer)) {
        const item = roster.indexOf(name.text);
        if (item !== undefined) values[item] ||= written(value);
      }
      return { ...memberOf(buyer), values, shades: shades(row), widths: widths(row) };
    });
  };
  return {
    settings: settingsOf(analysis),
    unusableChoices: SETTINGS.flatMap((setting) => {
      const usable = usableChoices(setting, draft);
      return usableChoices(setting, undefined).filter((choice) => !usable.includes(choice));
    }),
    decimals: tree.decimals,
    scenarios: new Roster(tree, 'scenario').names,
    items,
    rules: tree.rules.map((rule) => ({
      text: writtenRule(tree, rule),
      items: [rule.item, rule.other].map(({ text }) => roster.names[roster.indexOf(text) ?? -1] ?? text),
    })),
    buyers: draft ? buyersOf(draft) : [],
    problems: diagnostics.map((each) => (draft ? problemOf(tree, each) : withoutCell(each))),
    lock: isEditable(analysis) ? undefined : 'unreadable',
  };
}

function settingsOf({ tree, draft }: Analysis): Sheet['settings'] {
  return Object.fromEntries(
    SETTINGS.flatMap((setting) => {
      const given = givenFor(tree, setting);
      if (!given) return [];
      if ('amounts' in given) return [[setting.field, tree.text.slice(given.start, given.end)]];
      return [[setting.field, (draft && settingText(draft, setting)) ?? given.text]];
    }),
  );
}

/** For a buyer's row, a digit a cell: 0 for nothing, and from 1 up to 9 for the market's greatest measure. */
function levels({ items, low }: Market, measure: (pair: number) => number): (buyer: number) => string {
  let greatest = 1;
  for (let pair = 0; pair < low.length; pair++) greatest = Math.max(greatest, measure(pair));
  return (buyer) =>
    items.map((_, item) => Math.ceil(9 * (measure(buyer * items.length + item) / greatest))).join('');
}

/** Places a diagnostic on the cell, rule or setting that it concerns. */
function problemOf(tree: Tree, finding: Diagnostic): CellProblem {
  const problem = withoutCell(finding);
  const holds = ({ start, end }: Span): boolean => start <= finding.start && finding.start <= end;
  const fieldIn = (clauses: Clauses): AttributeKeyword | undefined =>
    clausesOf(clauses).find(({ clause }) => holds(clause))?.attribute.keyword;

  const rule = tree.rules.findIndex(holds);
  if (rule >= 0) return { ...problem, rule };
  const setting = SETTINGS.find((each) => {
    const given = givenFor(tree, each);
    return given && holds(given);
  });
  if (setting) return { ...problem, setting: setting.field };
  const item = tree.items.findIndex(holds);
  if (item >= 0)
    return {
      ...problem,
      item,
      field: finding.code === 'missing-price' ? 'price' : fieldIn(tree.items[item]),
    };
  const buyer = tree.buyers.findLastIndex(holds);
  if (buyer < 0) return problem;
  const field = fieldIn(tree.buyers[buyer]);
  if (field) return { ...problem, buyer, field };
  const entry = entriesOf(tree, tree.buyers[buyer]).findLast(holds);
  const valued = entry && new Roster(tree, 'item').indexOf(entry.name.text);
  return valued === undefined ? { ...problem, buyer } : { ...problem, buyer, item: valued, field: 'value' };
}

function withoutCell({ start, severity, message }: Diagnostic): CellProblem {
  return { severity, message, offset: start };
}
