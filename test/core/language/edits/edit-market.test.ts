import { describe, expect, test } from 'vitest';
import { analyze } from '../../../../core/language/analyze';
import type { Action } from '../../../../core/language/edits/action';
import { editMarket } from '../../../../core/language/edits/edit-market';
import { priceEdits } from '../../../../core/language/edits/prices';
import { applyEdits } from '../../../../core/language/tree';

const edited = (text: string, action: Action) => applyEdits(text, editMarket(analyze(text), action).edits);

/** Every fixture must hold with either kind of line end. */
function check(before: string, action: Action, after: string) {
  expect(edited(before, action)).toBe(after);
  if (!before.includes('\n')) return;
  expect(edited(before.replaceAll('\n', '\r\n'), action)).toBe(after.replaceAll('\n', '\r\n'));
}

const ITEMS = 'item X\nitem Y\nitem Z\n';
const values = (texts: Record<string, string>, buyer = 'A') =>
  ({
    kind: 'write',
    cells: Object.entries(texts).map(([item, text]) => ({ field: 'value', buyer, item, text })),
  }) as const;

describe('values', () => {
  test.each([
    ['{ X: 1,  Y: 2 } # c', { Y: ' 3..4 ' }, '{ X: 1,  Y: 3..4 } # c'],
    ['{ x : [1, 2] }', { X: '5' }, '{ x : 5 }'],
    ['{ X: 1, Z: 3 }', { Y: '2' }, '{ X: 1, Y: 2, Z: 3 }'],
    ['{ Z: 3 }', { Y: '2', X: '1' }, '{ X: 1, Y: 2, Z: 3 }'],
    ['{}', { Y: '2' }, '{ Y: 2 }'],
    ['{ X: 1, Y: 2, Z: 3 }', { X: '', Z: '-' }, '{ Y: 2 }'],
    ['{ X: 1 }', { X: '' }, '{}'],
    ['{ X: 1 }', { X: '', Y: '2' }, '{ Y: 2 }'],
    ['{\n\tX: 1 # c\n}', { Y: '2' }, '{\n\tX: 1 # c\n\tY: 2\n}'],
    ['{ # c\n  # d\n  Y: 2\n}', { X: '1' }, '{ # c\n  X: 1\n  # d\n  Y: 2\n}'],
    ['{\n  X: 1,\n}', { Y: '2' }, '{\n  X: 1,\n  Y: 2,\n}'],
    ['{\n  X: 1,\n  Y: 2\n}', { Z: '3' }, '{\n  X: 1,\n  Y: 2,\n  Z: 3\n}'],
    ['{\n  X:   1\n}', { Y: '2' }, '{\n  X:   1\n  Y:   2\n}'],
    ['{\n  X: 1\n  Y: 2, # c\n  Z: 3\n}', { X: '', Y: '' }, '{\n  # c\n  Z: 3\n}'],
    ['{\n  # none yet\n}', { X: '1' }, '{\n  X: 1\n  # none yet\n}'],
  ])('%j with %j', (before, texts, after) => {
    check(`${ITEMS}buyer A ${before}\n`, values(texts), `${ITEMS}buyer A ${after}\n`);
  });

  test('changing a value touches that value alone, and repeating it nothing', () => {
    const before = analyze('item X\nbuyer A { X: 10 }');
    expect(editMarket(before, values({ X: '7' })).edits).toEqual([{ start: 20, end: 22, text: '7' }]);
    expect(editMarket(before, values({ X: '10' })).edits).toEqual([]);
  });

  test.each([
    ['32,56', /decimal comma. Write 32.56/],
    ['1,200', /group thousands or mark decimals/],
    ['10-20', /Write 10\.\.20/],
    ['$12', /currency/],
    ['-5', /negative/],
    ['20..10', /Write 10\.\.20/],
    ['1 | 2', /no scenarios/],
    ['0.1234567', /decimal places/],
    ['5, Y: 6', /not a value/],
    ['5 } buyer B { X: 9', /not a value/],
    ['5 # note', /not a value/],
    ['5\nY: 6', /not a value/],
    ['9007199254740993', /limit|large/],
  ])('refuses %j with its cause', (text, cause) => {
    expect(() => edited(`${ITEMS}buyer A { X: 1 }`, values({ X: text }))).toThrow(cause);
  });

  test('refuses a cell whose buyer has gone', () => {
    expect(() => edited(ITEMS, values({ X: '1' }))).toThrow('"A" is no longer in the market');
  });
});

describe('stock, price and demand', () => {
  const item = (texts: Record<string, string>) =>
    ({
      kind: 'write',
      cells: Object.entries(texts).map(([field, text]) => ({ field, item: 'X', text })),
    }) as Action;

  test('are added, changed and removed in place', () => {
    check('item X # c\n', item({ price: '5', stock: '2' }), 'item X stock 2 price 5 # c\n');
    check('item X price 5  stock 2\n', item({ price: '', stock: '3' }), 'item X  stock 3\n');
    check('item X\n', item({ stock: '1' }), 'item X\n');
    const demand = { kind: 'write', cells: [{ field: 'demand', buyer: 'A', text: '2' }] } as const;
    check('buyer A\n{}', demand, 'buyer A demand 2\n{}');
  });

  test('refuse what they cannot be', () => {
    for (const stock of ['0', '1.5', '1..2', '2 price 5']) {
      expect(() => edited('item X', item({ stock }))).toThrow('whole number');
    }
    expect(() => edited('item X', item({ price: '1..2' }))).toThrow('one amount');
    expect(() => edited('model indexed\nitem X', item({ stock: '2' }))).toThrow('needs a stock of 1');
  });

  test('all prices are written at once', () => {
    const text = 'item X price 1.25 # c\nitem Y price 2\nitem Z stock 2\n';
    const edits = priceEdits(text, analyze(text).market!, [350, null, 0]);
    expect(applyEdits(text, edits)).toBe('item X price 3.5 # c\nitem Y\nitem Z stock 2 price 0\n');
  });
});

describe('buyers and items', () => {
  test('a new one follows the last, in its style', () => {
    check(
      'item X # c\n\nbuyer A {}\n\nbuyer B {\n    X: 1\n} # d\n',
      { ...values({ 'Big flat': '2' }, 'model'), newBuyers: ['model'], newItems: ['Big flat'] },
      'item X # c\nitem "Big flat"\n\nbuyer A {}\n\nbuyer B {\n    X: 1\n} # d\n\nbuyer "model" {\n    "Big flat": 2\n}\n',
    );
  });

  test('the first of each kind goes where it usually stands', () => {
    const both = { ...values({ X: '1' }), newBuyers: ['A'], newItems: ['X'] };
    check('', both, 'item X\nbuyer A { X: 1 }\n');
    check('model open\n', both, 'model open\n\nitem X\n\nbuyer A { X: 1 }\n');
    const item = { kind: 'write', newItems: ['X'], cells: [] } as const;
    check('# Top\n\n# On A\nbuyer A {}\n', item, '# Top\n\nitem X\n\n# On A\nbuyer A {}\n');
  });

  test('renaming an item follows every use, and quotes where needed', () => {
    check(
      'item X # X\nbuyer X { x: 1 }\n',
      { kind: 'rename', list: 'item', name: 'X', to: '12" }\n#' },
      'item "12"" } #" # X\nbuyer X { "12"" } #": 1 }\n',
    );
  });

  test('a name that is blank or taken is refused', () => {
    expect(() => edited(ITEMS, { kind: 'rename', list: 'item', name: 'X', to: 'y' })).toThrow('already');
    expect(() => edited(ITEMS, { kind: 'rename', list: 'item', name: 'X', to: ' ' })).toThrow('needs a name');
    expect(() => edited(ITEMS, { kind: 'write', newItems: ['z'], cells: [] })).toThrow('already');
  });

  test('removing keeps the comments and one blank line', () => {
    const remove = (list: 'buyer' | 'item', ...names: string[]) => ({ kind: 'remove', list, names }) as const;
    check('item X\n\nbuyer A {\n  X: 1 # c\n} # d\n', remove('buyer', 'A'), 'item X\n\n# c\n# d\n');
    check('item X buyer A {}item Y', remove('buyer', 'A'), 'item X item Y');
    check('buyer A {}\n\nbuyer B {}\n\nbuyer C {}\n', remove('buyer', 'B'), 'buyer A {}\n\nbuyer C {}\n');
    check('buyer A {}\n\nbuyer B {}\n\nbuyer C {}\n', remove('buyer', 'C', 'B'), 'buyer A {}\n');
    check(`${ITEMS}buyer A { X: 1, Y: 2 }`, remove('item', 'Y'), 'item X\nitem Z\nbuyer A { X: 1 }');
  });
});

describe('settings and scenarios', () => {
  test('a setting is added, changed and removed', () => {
    const model = (text: string) => ({ kind: 'set', setting: 'model', text }) as const;
    check('currency EUR\n\nitem X\n', model('open'), 'currency EUR\nmodel open\n\nitem X\n');
    check('model  open # c\n', model('fixed'), 'model  fixed # c\n');
    check('model open\n\nitem X\n', model(''), 'item X\n');
    check(
      '# Top\nitem X\n',
      { kind: 'set', setting: 'title', text: 'Flats' },
      '# Top\nmarket "Flats"\n\nitem X\n',
    );
  });

  test('scenario values follow their list', () => {
    const market = (list: string, value: string) =>
      `scenarios ${list}\n${ITEMS}buyer A { X: ${value}, Y: 9 }`;
    check(market('S, T', '1|2'), { kind: 'add-scenario', name: 'U' }, market('S, T, U', '1|2|2'));
    check(market('S, T', '1 | 2'), { kind: 'remove-scenario', name: 'T' }, market('S', '1'));
    check(market('S, # c\n  T', '1 | 2'), { kind: 'remove-scenario', name: 'S' }, `# c\n${market('T', '2')}`);
  });

  test('scenarios and intervals do not mix', () => {
    expect(() => edited('item X\nbuyer A { X: 1..2 }', { kind: 'add-scenario', name: 'S' })).toThrow(
      'not both',
    );
    expect(() => edited('scenarios S\nitem X\nbuyer A {}', values({ X: '1..2' }))).toThrow('lists scenarios');
  });
});

describe('a text with errors', () => {
  test('a wrong value can be mended, and stays while another is edited', () => {
    const market = (body: string) => `${ITEMS}buyer A { ${body} }`;
    check(market('X: 32,56, Y: 1'), values({ X: '32.56' }), market('X: 32.56, Y: 1'));
    check(market('X: 32,56, Y: 1'), values({ Y: '2' }), market('X: 32,56, Y: 2'));
    check(market('X:, Y: 1'), values({ X: '2' }), market('X: 2, Y: 1'));
  });

  test.each(['buyer A { X: 1', 'buyer A { X: 1, W: 2 }', 'buyer A { X: 1, X: 2 }', 'buyer A { X 1 }'])(
    '%j is not edited at all',
    (buyer) => expect(() => edited(ITEMS + buyer, values({ X: '2' }))).toThrow('has errors'),
  );
});

describe('product lines', () => {
  const cell = (field: string, item: string, text: string) =>
    ({ kind: 'write', cells: [{ field, item, text }] }) as Action;
  const rule = (rule: string, text: string): Action => ({ kind: 'set-rule', rule, text });
  const set = (setting: 'step' | 'ending', text: string): Action => ({ kind: 'set', setting, text });
  const NAMED = 'item "Garden flat"\nitem B-2\nitem B\n';

  test.for<[string, Action, string]>([
    ['item X stock 2 price 5 # c', cell('cost', 'X', '1'), 'item X stock 2 cost 1 price 5 # c'],
    ['item X', cell('stock', 'X', ' Unlimited'), 'item X stock unlimited'],
    ['item X stock 2 price 5', cell('stock', 'X', 'Competitor'), 'competitor X price 5'],
    ['item X', cell('stock', 'X', 'competitor'), 'competitor X'],
    ['competitor X price 5', cell('stock', 'X', '3'), 'item X stock 3 price 5'],
    [
      'item X stock unlimited\ncompetitor Y price 1\n',
      { kind: 'write', newItems: ['Z'], cells: [] },
      'item X stock unlimited\ncompetitor Y price 1\nitem Z stock unlimited\n',
    ],
    ['step 1 # c', set('ending', '0.99'), 'step 1 ending 0.99 # c'],
    ['step 1 ending 0.5\nitem X\n', set('step', ''), 'item X\n'],
    [NAMED, rule('', 'garden flat≥b-2'), `${NAMED}\nrule "Garden flat" >= B-2\n`],
    [NAMED, rule('', 'B-2 <= B-1.5'), `${NAMED}\nrule B-2 <= B - 1.5\n`],
    [`${ITEMS}rule X>=Y # c\n`, rule('X>=Y', 'X >= Z + 1'), `${ITEMS}rule X >= Z + 1 # c\n`],
    [
      `${ITEMS}rule X >= Y\nrule Z >= X # c\nrule Y <= Z\n`,
      { kind: 'remove', list: 'item', names: ['X'] },
      'item Y\nitem Z\n# c\nrule Y <= Z\n',
    ],
  ])('%j with %j', ([before, action, after]) => check(before, action, after));

  test.for<[string, Action, RegExp]>([
    ['item X cost 1 price 2', cell('stock', 'X', 'competitor'), /only a "price"/],
    ['competitor X price 2', cell('price', 'X', ''), /needs the price/],
    ['item X min 5', cell('max', 'X', '4'), /below its min/],
    ['item X', set('ending', '0.99'), /needs a step/],
    ['item X', set('step', '1 item Y'), /not a value/],
    [ITEMS, rule('', 'X > Y'), /takes >= or <=/],
    [ITEMS, rule('', 'X >= Y item W'), /no item named "Y item W"/],
    [ITEMS, rule('', 'X >= Y + 1,5'), /decimal comma/],
    [ITEMS, rule('X >= Y', ''), /no longer in the market/],
  ])('%j refuses %j', ([text, action, cause]) => expect(() => edited(text, action)).toThrow(cause));

  test("writing prices leaves a competitor's alone, even one made since the solve", () => {
    const text = 'item X stock unlimited cost 1\ncompetitor Y price 4.50\nitem Z price 3\n';
    const { market } = analyze(text);
    const later = text.replace('item Z', 'competitor Z');
    expect(applyEdits(later, priceEdits(later, market!, [70, null, 90]))).toBe(
      later.replace('cost 1', 'cost 1 price 7'),
    );
  });
});
