import type { Analysis } from '../../core/language/analyze';
import type { Diagnostic } from '../../core/language/diagnostics';
import { isEditable } from '../../core/language/edits/edit-market';
import { Roster } from '../../core/language/edits/roster';
import { entriesOf } from '../../core/language/parse-body';
import { declarationOf, type Span, type Tree } from '../../core/language/tree';
import { type Market, modelObstacle, MODELS } from '../../core/market/market';
import type { Problem, Sheet, SheetBuyer, SheetUpdate } from './messages';

/** What the grid shows of a text: each cell as it is written there, even if it is wrong. */
export function sheetOf(analysis: Analysis): Sheet {
  const { tree, draft, diagnostics } = analysis;
  const written = (span: Span | undefined): string => (span ? tree.text.slice(span.start, span.end) : '');
  const setting = (kind: 'market' | 'currency' | 'model'): string =>
    declarationOf(tree, kind)?.name.text ?? '';
  const roster = new Roster(tree, 'item');
  // Past a limit on size there is no draft, and no cell is built.
  const items = (draft ? tree.items : []).map(({ name, stock, price }) => ({
    name: name.text,
    stock: written(stock?.value),
    price: written(price?.value),
  }));
  const buyersOf = (market: Market): SheetBuyer[] => {
    const shades = levels(market, (pair) => market.high[pair]);
    const widths = levels(market, (pair) => market.high[pair] - market.low[pair]);
    return tree.buyers.map((buyer, row) => {
      const values = new Array<string>(items.length).fill('');
      for (const { name, value } of entriesOf(tree, buyer)) {
        const item = roster.indexOf(name.text);
        if (item !== undefined) values[item] ||= written(value);
      }
      const demand = written(buyer.demand?.value);
      return { name: buyer.name.text, demand, values, shades: shades(row), widths: widths(row) };
    });
  };
  return {
    settings: {
      title: setting('market'),
      currency: setting('currency'),
      model: draft?.model ?? setting('model'),
    },
    unusableModels: MODELS.filter((model) => draft && modelObstacle(draft, model)),
    scenarios: new Roster(tree, 'scenario').names,
    items,
    buyers: draft ? buyersOf(draft) : [],
    problems: diagnostics.map((each) => (draft ? problemOf(tree, each) : withoutCell(each))),
    lock: isEditable(analysis) ? undefined : 'unreadable',
  };
}

/** For a buyer's row, a digit a cell: 0 for nothing, and from 1 up to 9 for the market's greatest measure. */
function levels({ items, low }: Market, measure: (pair: number) => number): (buyer: number) => string {
  let greatest = 1;
  for (let pair = 0; pair < low.length; pair++) greatest = Math.max(greatest, measure(pair));
  return (buyer) =>
    items.map((_, item) => Math.ceil(9 * (measure(buyer * items.length + item) / greatest))).join('');
}

type Finding = Pick<Diagnostic, 'start' | 'severity' | 'message'>;

/** Places a diagnostic on the cell that it concerns. */
export function problemOf(tree: Tree, finding: Finding): Problem {
  const problem = withoutCell(finding);
  const holds = (span: Span | undefined): boolean =>
    span !== undefined && span.start <= finding.start && finding.start <= span.end;

  const item = tree.items.findIndex(holds);
  if (item >= 0) {
    const field = (['stock', 'price'] as const).find((each) => holds(tree.items[item][each]));
    return { ...problem, item, field };
  }
  const buyer = tree.buyers.findLastIndex(holds);
  if (buyer < 0) return problem;
  if (holds(tree.buyers[buyer].demand)) return { ...problem, buyer, field: 'demand' };
  const entry = entriesOf(tree, tree.buyers[buyer]).findLast(holds);
  const valued = entry && new Roster(tree, 'item').indexOf(entry.name.text);
  return valued === undefined ? { ...problem, buyer } : { ...problem, buyer, item: valued, field: 'value' };
}

function withoutCell({ start, severity, message }: Finding): Problem {
  return { severity, message, offset: start };
}

/** Leaves out the rows that the view already has. */
export function sheetUpdate(sheet: Sheet, sent: readonly SheetBuyer[]): SheetUpdate {
  return {
    ...sheet,
    buyers: sheet.buyers.map((buyer, row) =>
      sameRow(buyer, sent.at(row)) ? null : { ...buyer, values: buyer.values.join('\n') },
    ),
  };
}

function sameRow(one: SheetBuyer, other: SheetBuyer | undefined): boolean {
  if (one === other) return true;
  const texts = ['name', 'demand', 'shades', 'widths'] as const;
  return (
    texts.every((key) => one[key] === other?.[key]) &&
    one.values.every((value, item) => value === other?.values[item])
  );
}
