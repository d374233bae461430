import { expect, test } from 'vitest';
import { InsertTextFormat, type TextEdit } from 'vscode-languageserver';
import { completion } from '../../server/completion';
import { check } from './check';

const ITEMS = 'item Loft\nitem Studio\nitem "Garden flat"\n';

test.for([
  ['▮', 'market, currency, model, scenarios, item, buyer'],
  ['market "M"\nmodel open\ncur▮', 'currency, scenarios, item, buyer'],
  ['model ▮', 'indexed, fixed, open'],
  ['item X stock 2\nmodel f▮', 'fixed, open'],
  ['item X ▮', 'stock, cost, min, max, price'],
  ['item "price" stock 2 p▮', 'cost, min, max, price'],
  ['item X stock ▮', ''],
  ['item X stock 2 item Y ▮', 'stock, cost, min, max, price'],
  ['buyer A ▮', 'count, demand'],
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
    'market from a template, scenarios of boom and bust, item with stock and price, buyer with values, buyer of several items',
  ],
  ['scenarios S\n▮', 'item with stock and price, buyer with values, buyer of several items'],
  ['item X\nbuyer A { ▮ }', ''],
  ['item s▮', ''],
])('in %j offers the snippets: %s', ([text, expected]) => {
  const items = check(text, ({ source, position }) => completion(source, position, true));
  const snippets = items.filter(({ insertTextFormat }) => insertTextFormat === InsertTextFormat.Snippet);
  expect(snippets.map(({ label }) => label).join(', ')).toBe(expected);
});
