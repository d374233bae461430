import { expect, test } from 'vitest';
import { InsertTextFormat, type TextEdit } from 'vscode-languageserver';
import { completion } from '../../server/completion';
import { check } from './check';

const ITEMS = 'item Loft\nitem Studio\nitem "Garden flat"\n';

test.for([
  ['▮', 'market, currency, model, goal, sample, step, scenarios, item, competitor, rule, buyer'],
  ['market "M"\nmodel open\ncur▮', 'currency, goal, sample, step, scenarios, item, competitor, rule, buyer'],
  ['model ▮', 'indexed, fixed, open'],
  ['item X stock 2\nmodel f▮', 'fixed, open'],
  ['item X ▮', 'stock, cost, min, max, price'],
  ['item "price" stock 2 p▮', 'cost, min, max, price'],
  ['item X stock ▮', 'unlimited'],
  ['item X cost ▮', ''],
  ['item X stock unlimited cost 4 ▮', 'min, max, price'],
  ['item X stock unlimited\ngoal ▮', 'guarantee, regret'],
  ['model fixed\ngoal ▮', 'guarantee'],
  ['competitor Y price 1\nmodel ▮', 'open'],
  ['step 1 ▮', 'ending'],
  ['step 1 ending ▮', ''],
  ['competitor Y ▮', 'price'],
  ['competitor ▮\nbuyer A { Rival: 1 }', 'Rival'],
  [`${ITEMS}competitor Y price 1\nrule ▮`, 'Loft, Studio, Garden flat'],
  [`${ITEMS}rule Loft ▮`, '>=, <='],
  [`${ITEMS}rule "Garden flat" >= ▮`, 'Loft, Studio'],
  [`${ITEMS}rule Loft<=St▮`, 'Studio, Garden flat'],
  [`${ITEMS}rule Loft >= Studio + ▮`, ''],
  ['competitor Y price 1\nbuyer A { ▮ }', 'Y'],
  ['item X stock 2 item Y ▮', 'stock, cost, min, max, price'],
  ['buyer A ▮', 'count, demand, segment'],
  ['buyer ▮', ''],
  ['item ▮\nbuyer A { "Top floor": 1 }', 'Top floor'],
  [`${ITEMS}buyer A { ▮ }`, 'Loft, Studio, Garden flat'],
  [`${ITEMS}buyer A { loft: [1, 2], ▮ }`, 'Studio, Garden flat'],
  [`${ITEMS}buyer A {\n  ▮\n  Studio: 1\n}\nbuyer B { Loft: 1 }`, 'Loft, Garden flat'],
  [`${ITEMS}buyer A { Lo▮ft: 1, Studio: 1 }`, 'Loft, Garden flat'],
  [`${ITEMS}buyer A {\n  Loft: 1\n  ▮\nbuyer B {}`, 'Studio, Garden flat'],
  [`${ITEMS}buyer A { Loft: ▮ }`, ''],
  [`${ITEMS}buyer A { Loft: [1, ▮ }`, ''],
  [`${ITEMS}buyer A { # see ▮\n}`, ''],
])('in %j offers: %s', ([text, expected]) => {
  const items = check(text, ({ source, position }) => completion(source, position, false));
  expect(items.map(({ label }) => label).join(', ')).toBe(expected);
});

test.for([
  ['{ ▮ }', '{ "Garden flat":  }'],
  ['{ Gar▮ }', '{ "Garden flat":  }'],
  ['{ Garden f▮ }', '{ "Garden flat":  }'],
  ['{ "Gar▮" }', '{ "Garden flat":  }'],
  ['{ "Gar▮ }', '{ "Garden flat":  }'],
  ['{ G▮x: 1 }', '{ "Garden flat": 1 }'],
])('completes %s to %s', ([before, after]) => {
  check(`${ITEMS}buyer A ${before}`, ({ source, position, edited }) => {
    const item = completion(source, position, false).at(-1)!;
    const edit = item.textEdit as TextEdit;
    expect(edited([edit])).toBe(`${ITEMS}buyer A ${after}`);
    // The editor hides an item unless what was typed matches its filter text.
    const typed = source.document.getText({ start: edit.range.start, end: position });
    expect(item.filterText!.startsWith(typed)).toBe(true);
  });
});

test.for([
  [
    '▮',
    'market from a template, market of a product line, step with an ending, scenarios of boom and bust, item with stock and price, item that never sells out, competitor with its price, rule between two prices, buyer with values, buyer of several items, buyer for a segment',
  ],
  [
    'scenarios S\n▮',
    'step with an ending, item with stock and price, item that never sells out, competitor with its price, rule between two prices, buyer with values, buyer of several items, buyer for a segment',
  ],
  ['item X\nbuyer A { ▮ }', ''],
  ['item s▮', ''],
])('in %j offers the snippets: %s', ([text, expected]) => {
  const items = check(text, ({ source, position }) => completion(source, position, true));
  const snippets = items.filter(({ insertTextFormat }) => insertTextFormat === InsertTextFormat.Snippet);
  expect(snippets.map(({ label }) => label).join(', ')).toBe(expected);
});
