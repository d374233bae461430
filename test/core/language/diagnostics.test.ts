import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyze } from '../../../core/language/analyze';
import { SEVERITIES } from '../../../core/language/diagnostics';
import { applyEdits } from '../../../core/language/tree';

/** `‹›` marks the one error of a text. Its first fix, if `mended` is given, must lead to that valid text. */
function check(marked: string, code: string, mended?: string) {
  const text = marked.replace(/[‹›]/g, '');
  const { market, diagnostics } = analyze(text);
  const found = diagnostics.map(({ start, end, code }) => [
    `${text.slice(0, start)}‹${text.slice(start, end)}›${text.slice(end)}`,
    code,
  ]);
  expect(found).toEqual([[marked, code]]);
  expect(market).toBeUndefined();
  const fix = diagnostics[0].fixes?.at(0);
  expect(fix && applyEdits(text, fix.edits)).toBe(mended);
  if (mended) expect(analyze(mended).diagnostics).toEqual([]);

  const next = analyze(`${text}\nbuyer Zed { Nowhere: 1 }\nitem Last stock 0`).diagnostics;
  expect(next.map(({ code }) => code)).toEqual([code, 'unknown-item', 'invalid-count']);
}

const withValue = (value: string) => `item X\nitem Y\nbuyer A { X: ${value}, Y: 1 }`;

test.for([
  ['12,50', 'decimal-comma', '12.50'],
  ['0,500', 'decimal-comma', '0.500'],
  ['1.200,50', 'decimal-comma', '1200.50'],
  ['12,5..13,5', 'decimal-comma', '12.5..13.5'],
  ['12,5-13,5', 'decimal-comma', '12.5..13.5'],
  ['[12,5, 13]', 'decimal-comma', '[12.5, 13]'],
  ['[12,5,13]', 'decimal-comma'],
  ['[1,050]', 'decimal-comma'],
  ['1,200', 'digit-grouping', '1200'],
  ['1,200,300.5', 'digit-grouping', '1200300.5'],
  ['12,00,000', 'digit-grouping', '1200000'],
  ['1 200', 'digit-grouping', '1200'],
  ["1'200", 'digit-grouping', '1200'],
  ['1.200.300', 'digit-grouping', '1200300'],
  ['$12', 'currency-sign', '12'],
  ['12 €', 'currency-sign', '12'],
  ['12 EUR', 'currency-sign', '12'],
  ['£10-£20', 'currency-sign', '10..20'],
  ['10-20', 'interval-form', '10..20'],
  ['10 – 20', 'interval-form', '10..20'],
  ['10 to 20', 'interval-form', '10..20'],
  ['10…20', 'interval-form', '10..20'],
  ['0...5', 'interval-form', '0..5'],
  ['(10, 20)', 'interval-form', '10..20'],
  ['[10; 20]', 'interval-form', '10..20'],
  ['[10..20]', 'interval-form', '10..20'],
  ['[10, 20', 'interval-form', '10..20'],
  ['10..', 'interval-form'],
  ['10, 20', 'invalid-value', '10..20'],
  ['1e3', 'invalid-value', '1000'],
  ['1e999', 'invalid-value'],
  ['5.', 'invalid-value', '5'],
  ['5k', 'invalid-value'],
  ['5%', 'invalid-value'],
  ['1__0', 'invalid-value'],
  ['1..2..3', 'invalid-value'],
  ['lots', 'invalid-value'],
  ['-5', 'negative-amount'],
  ['1..−5', 'negative-amount'],
  ['0.1234567', 'too-many-decimals'],
  ['9007199254740992', 'limit'],
  ['20..10', 'reversed-interval', '10..20'],
  ['[2, 1.5]', 'reversed-interval', '[1.5, 2]'],
  ['1..2 | 3', 'mixed-values'],
  ['1 | 2', 'missing-scenarios'],
])('the value %s gives %s', ([value, code, mended]) => {
  check(withValue(`‹${value}›`), code, mended && withValue(mended));
});

test.for([
  ['‹itme› X\nbuyer A { X: 1 }', 'unknown-keyword', 'item X\nbuyer A { X: 1 }'],
  ['item X\n‹byer› A {\nX: 1\n}', 'unknown-keyword', 'item X\nbuyer A {\nX: 1\n}'],
  ['item X ‹stok› 2', 'unknown-keyword', 'item X stock 2'],
  ['item X ‹demand› 2', 'unknown-keyword'],
  ['‹item›', 'missing-name'],
  ['‹item› stock 2', 'missing-name'],
  ['item ‹""›', 'missing-name'],
  ['‹buyer› {}', 'missing-name'],
  ['‹scenarios›\nitem X\nbuyer A { X: 1 | 2 }', 'missing-name'],
  [
    'item ‹Top floor› price 5\nbuyer A { "Top floor": 1 }',
    'invalid-name',
    'item "Top floor" price 5\nbuyer A { "Top floor": 1 }',
  ],
  ['item ‹X 275›', 'invalid-name', 'item "X 275"'],
  ['item ‹2B›', 'invalid-name', 'item "2B"'],
  ["buyer ‹O'Neil› {}", 'invalid-name', 'buyer "O\'Neil" {}'],
  ["item ‹'Top floor'›", 'invalid-name', 'item "Top floor"'],
  ['market ‹Riverside flats›', 'invalid-name', 'market "Riverside flats"'],
  ['item ‹Flea market stall›', 'invalid-name', 'item "Flea market stall"'],
  ['item ‹"12\\" pizza"›', 'invalid-name'],
  ['item "a b"\nbuyer A { ‹a b›: 1 }', 'invalid-name', 'item "a b"\nbuyer A { "a b": 1 }'],
  ['item "item 1"\nbuyer A { ‹item 1›: 1 }', 'invalid-name', 'item "item 1"\nbuyer A { "item 1": 1 }'],
  [
    'item "model T Ford"\nbuyer A { ‹model T Ford›: 1 }',
    'invalid-name',
    'item "model T Ford"\nbuyer A { "model T Ford": 1 }',
  ],
  ['item ‹"a b›\nbuyer A { "a b": 1 }', 'missing-quote', 'item "a b"\nbuyer A { "a b": 1 }'],
  ['item ‹"a b”›', 'missing-quote', 'item "a b"'],
  ['item "a b"\nbuyer A { ‹"a b›: 1 }', 'missing-quote', 'item "a b"\nbuyer A { "a b": 1 }'],
  ['item X\n‹buyer A› { X: 1', 'missing-brace', 'item X\nbuyer A { X: 1 }'],
  ['‹buyer A› {\r\n X: 1 # c\r\nitem X', 'missing-brace', 'buyer A {\r\n X: 1 # c\r\n}\r\nitem X'],
  ['item X\n‹buyer A›\n X: 1\n}', 'missing-brace', 'item X\nbuyer A {\n X: 1\n}'],
  ['item X\n‹buyer A› X: 1', 'missing-brace', 'item X\nbuyer A { X: 1 }'],
  ['‹buyer A›', 'missing-brace', 'buyer A {}'],
  ['item X\nbuyer A { ‹X 1..2› }', 'missing-colon', 'item X\nbuyer A { X: 1..2 }'],
  ['item X\nbuyer A { ‹X = 1› }', 'missing-colon', 'item X\nbuyer A { X: 1 }'],
  ['item X\nbuyer A { ‹X› }', 'missing-colon'],
  ['item X\nbuyer A { X:‹› }', 'missing-value'],
  ['item X price‹›', 'missing-value'],
  ['item X\nitem Y\nbuyer A { ‹X: 1› Y: 2 }', 'missing-separator', 'item X\nitem Y\nbuyer A { X: 1, Y: 2 }'],
  ['item X\nbuyer A { X: 1‹;› }', 'missing-separator', 'item X\nbuyer A { X: 1, }'],
  ['item X‹,› item Y', 'extra-separator', 'item X item Y'],
  ['currency EUR‹;›item Y', 'extra-separator', 'currency EUR item Y'],
  ['scenarios A, B‹;›', 'extra-separator', 'scenarios A, B'],
  ['buyer A {}‹,›\nbuyer B {}', 'extra-separator', 'buyer A {}\nbuyer B {}'],
  ['‹buyer A› buyer B {}', 'missing-brace', 'buyer A {} buyer B {}'],
  ['item ‹Flea market stall›', 'invalid-name', 'item "Flea market stall"'],
  ['item ‹Tesla model S›', 'invalid-name', 'item "Tesla model S"'],
  ['market ‹Used item sale›', 'invalid-name', 'market "Used item sale"'],
  ['buyer ‹Acme currency desk› {}', 'invalid-name', 'buyer "Acme currency desk" {}'],
  ['item X\n  ‹stock 2›', 'unexpected-text'],
  ['buyer A\n  ‹demand 2›\n{}', 'unexpected-text'],
  ['item X\nbuyer A { X:\n  ‹1..2› }', 'unexpected-text', 'item X\nbuyer A { X: 1..2 }'],
  ['item X‹, Y›\nbuyer A { Y: 1 }', 'unexpected-text'],
  ['model‹:› fixed', 'unexpected-text', 'model fixed'],
  ['item X stock ‹=› 2', 'unexpected-text', 'item X stock 2'],
  ['item X stock‹=›2', 'unexpected-text', 'item X stock 2'],
  ['item X\nbuyer A‹:› { X: 1 }', 'unexpected-text'],
  ['‹// a note›', 'unexpected-text', '# a note'],
  ['item X ‹// a note›', 'unexpected-text', 'item X # a note'],
  [
    'item X\nbuyer A {\nX: 1 ‹// was: 2, once›\n}',
    'unexpected-text',
    'item X\nbuyer A {\nX: 1 # was: 2, once\n}',
  ],
  ['buyer A {}\n‹}›', 'unexpected-text'],
  ['item X\nbuyer A {}\n‹X: 1›\nX: 2\n}', 'unexpected-text'],
  ['‹Buyers,Loft›\nAda,1\nBen,2', 'unexpected-text'],
  ['‹Buyer,Loft›\nAda,1\nBen,2', 'unexpected-text'],
  ['item X stock ‹0›', 'invalid-count'],
  ['buyer A demand ‹1.5› {}', 'invalid-count'],
  ['item X price ‹1..2›', 'invalid-value'],
  ['item X price ‹12,50› stock 2', 'decimal-comma', 'item X price 12.50 stock 2'],
  ['item X stock 1 ‹stock› 2', 'duplicate-setting'],
  ['model fixed\n‹model› open', 'duplicate-setting'],
  ['item X\nitem ‹x›', 'duplicate-name'],
  ['buyer A {}\nbuyer ‹"A"› {}', 'duplicate-name'],
  ['scenarios S, ‹S›', 'duplicate-name'],
  ['item X\nbuyer A { X: 1, ‹x›: 2 }', 'duplicate-value'],
  [
    'item Loft\nbuyer A { ‹Lfot›: 1 }\nbuyer B { lfot: 1 }',
    'unknown-item',
    'item Loft\nbuyer A { Loft: 1 }\nbuyer B { Loft: 1 }',
  ],
  ['item X # c\nbuyer A { ‹"a b"›: 1 }', 'unknown-item', 'item X # c\nitem "a b"\nbuyer A { "a b": 1 }'],
  ['buyer A { ‹X›: 1 }', 'unknown-item', 'item X\nbuyer A { X: 1 }'],
  ['item X\nbuyer A { X: ‹1 | 2› }\nbuyer B { X: 1 | 2 }', 'missing-scenarios'],
  ['scenarios S, T\nitem X\nbuyer A { X: ‹1..2› }', 'mixed-values'],
  ['scenarios S, T\nitem X\nbuyer A { X: ‹1 | 2 | 3› }', 'scenario-count'],
  ['model ‹fxed›', 'unknown-model', 'model fixed'],
  ['model ‹indexed›\nitem X stock 2', 'inapplicable-model', 'model fixed\nitem X stock 2'],
  ['model ‹indexed›\nscenarios S, T', 'inapplicable-model', 'model fixed\nscenarios S, T'],
])('%j gives %s', ([marked, code, mended]) => check(marked, code, mended));

test.for([
  ['item X stock ‹unlimted›', 'invalid-count', 'item X stock unlimited'],
  [
    'goal regret\nitem X stock ‹∞›\nbuyer A count 2 {}',
    'invalid-count',
    'goal regret\nitem X stock unlimited\nbuyer A count 2 {}',
  ],
  ['‹item› stock unlimited', 'missing-name'],
  ['item X max ‹unlimited›', 'invalid-value'],
  ['item X ‹cots› 4', 'unknown-keyword', 'item X cost 4'],
  ['item X cost ‹1..2›', 'invalid-value'],
  ['item X ‹count› 3', 'unknown-keyword'],
  ['item ‹Pro Max› price 5', 'invalid-name', 'item "Pro Max" price 5'],
  ['item ‹Tennis Court 2›', 'invalid-name', 'item "Tennis Court 2"'],
  ['item ‹Golden rule book›', 'invalid-name', 'item "Golden rule book"'],
  ['buyer A count ‹0› {}', 'invalid-count'],
  ['buyer A count ‹1_000_000_001› {}', 'invalid-count'],
  ['item X min 5 max ‹4›', 'impossible-price'],
  ['item X cost 5 min 4 max ‹4›', 'impossible-price'],
  ['step 5\nitem X min 7 max ‹7›', 'impossible-price'],
  ['step 5 ending 3\nitem X max ‹2›', 'impossible-price'],
  ['step ‹0›', 'invalid-value'],
  ['step 1 ending ‹1.99›', 'invalid-ending', 'step 1 ending 0.99'],
  ['step 1 ending ‹99›', 'invalid-ending', 'step 1 ending 0.99'],
  ['step 1 ‹endng› .5', 'unknown-keyword', 'step 1 ending .5'],
  ['step 1\n‹ending 0.99›', 'unexpected-text'],
  ['step 1 ‹step› 2', 'duplicate-setting'],
  ['goal ‹garantee›', 'unknown-goal', 'goal guarantee'],
  ['competitor ‹X›', 'missing-price'],
  ['competitor X ‹cost› 1 price 4', 'unknown-keyword', 'competitor X price 4'],
  ['item X\ncompetitor ‹x› price 1', 'duplicate-name'],
  ['model ‹indexed› item X stock unlimited', 'inapplicable-model', 'model fixed item X stock unlimited'],
  ['model ‹indexed› item X max 9', 'inapplicable-model', 'model fixed item X max 9'],
  ['model ‹indexed› step 1', 'inapplicable-model', 'model fixed step 1'],
  ['model ‹fixed› competitor X price 1', 'inapplicable-model', 'model open competitor X price 1'],
  ['model ‹fixed› goal regret', 'inapplicable-model', 'model open goal regret'],
  [
    'goal ‹regret› item X buyer A count 2 {}',
    'inapplicable-model',
    'goal guarantee item X buyer A count 2 {}',
  ],
])('in a product line, %j gives %s', ([marked, code, mended]) => check(marked, code, mended));

test.for([
  ['‹rule›', 'rule-form'],
  ['‹rule X >=›', 'rule-form'],
  ['‹rule X = Y›', 'rule-form'],
  ['‹rule X >= 10 * 2›', 'rule-form'],
  ['‹rule X >= Y * 2›', 'rule-form'],
  ['‹rule X - Y >= 2›', 'rule-form'],
  ['rule X ‹>› Y', 'rule-form', 'rule X >= Y'],
  ['rule X ‹≤› Y', 'rule-form', 'rule X <= Y'],
  ['rule X >= ‹Y-10›', 'rule-form', 'rule X >= Y - 10'],
  ['rule X >= ‹Y-0.5›', 'rule-form', 'rule X >= Y - 0.5'],
  ['rule X >= Y ‹−› 1', 'rule-form', 'rule X >= Y - 1'],
  ['rule X >= Y + ‹10%›', 'invalid-value'],
  ['rule X >= Y + ‹1,5›', 'decimal-comma', 'rule X >= Y + 1.5'],
  ['rule X >= ‹Ys›\nbuyer A { Ys: 1 }', 'unknown-item', 'rule X >= Y\nbuyer A { Y: 1 }'],
  ['rule X >= ‹x›', 'invalid-rule'],
  ['rule X <= ‹Z› competitor Z price 1', 'invalid-rule'],
  ['rule X >= Y + 1\n‹rule Y >= X›', 'contradictory-rules'],
  ['rule X >= Y model ‹indexed›', 'inapplicable-model', 'rule X >= Y model fixed'],
])('the rule %j gives %s', ([marked, code, mended]) => {
  const items = 'item X\nitem Y\n';
  check(items + marked, code, mended && items + mended);
});

test.for([
  [
    'item A item B item C rule A >= B + 1 rule A >= C rule B >= C rule A <= C',
    'A >= B + 1, B >= C and A <= C contradict each other.',
  ],
  ['step 5 item A item B rule A >= B + 1 rule A <= B + 4', 'contradict each other for prices in steps of 5'],
  ['item A min 10 max 20 item B max 15 rule B >= A + 6', '"B" must be at least 16, but its max is 15'],
  ['step 5 ending 1 item A min 7 max 9', 'nothing from 7 to 9 is on the step, which allows 6 or 11'],
])('%j is explained', ([text, explanation]) => {
  expect(analyze(text).diagnostics).toMatchObject([{ message: expect.stringContaining(explanation) }]);
});

test('a comma that has two meanings gets both, and neither is assumed', () => {
  const [{ message, fixes }] = analyze(withValue('1,200')).diagnostics;
  expect(message).toContain('could group thousands or mark decimals');
  expect(fixes!.map(({ title }) => title)).toEqual(['Change to 1200', 'Change to 1.200']);
});

test('several mistakes on one line each get their message', () => {
  const { diagnostics } = analyze('item X\nitem Y\nitem Z\nbuyer A { X: 1-2, Q: 1, Y: 1,5, Z: 2..1, X: 1 }');
  expect(diagnostics.map(({ code }) => code).join(' ')).toBe(
    'interval-form unknown-item decimal-comma reversed-interval duplicate-value',
  );
});

test('a habit does not flood the list or hide another mistake, and one fix mends it all', () => {
  const buyers = Array.from({ length: 500 }, (_, buyer) => `buyer B${buyer} { X: 10-20 }\n`);
  const text = `item X\n${buyers.join('')}model none`;
  const { diagnostics } = analyze(text);
  expect(diagnostics).toHaveLength(21);
  expect(diagnostics[19].message).toContain('480 more like this are not listed');
  const all = diagnostics[0].fixes!.find(({ title }) => title === 'Mend all 500 like this');
  expect(applyEdits(text, all!.edits)).toBe(text.replaceAll('-', '..'));
});

test('a message names an invisible character, and cuts a long text short', () => {
  expect(analyze('item A\u00adB').diagnostics[0].message).toContain('"A<U+00AD>B"');
  expect(analyze('?'.repeat(5000)).diagnostics[0].message.length).toBeLessThan(250);
});

test('the manual explains every code, and no other', () => {
  const [, section] = readFileSync('docs/language.md', 'utf8').split(/## Diagnostics|## Limits/);
  const firstCells = section.match(/^\| `.*? \|/gm)!.join('');
  expect(firstCells.match(/[a-z-]+/g)!.sort()).toEqual(Object.keys(SEVERITIES).sort());
});
