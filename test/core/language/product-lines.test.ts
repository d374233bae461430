import { expect, test } from 'vitest';
import { analyze } from '../../../core/language/analyze';
import { applyEdits } from '../../../core/language/tree';
import { formatText } from '../../../core/language/format';
import { KEYWORDS } from '../../../core/language/keywords';
import { printMarket } from '../../../core/language/print';
import { defaultModel, modelObstacle, MODELS } from '../../../core/market/market';

const TIERS = `goal regret
step 1 ending 0.99

item Basic stock unlimited cost 4 min 10 max 40
competitor "Brand X" price 45
item Pro stock unlimited

rule Pro >= Basic + 10
rule Basic <= Pro - 0.5
rule Pro >= Basic

buyer Students count 1200 { Basic: 12..18, "Brand X": 30..50 }
`;

const read = (text: string) => {
  const { market, diagnostics } = analyze(text);
  expect(diagnostics).toEqual([]);
  return market!;
};

test('every form is read, and printed as it was', () => {
  expect(read(TIERS)).toStrictEqual({
    goal: 'regret',
    step: 100,
    ending: 99,
    decimals: 2,
    items: [
      { name: 'Basic', stock: Infinity, cost: 400, min: 1000, max: 4000 },
      { name: 'Brand X', stock: Infinity, price: 4500, competitor: true },
      { name: 'Pro', stock: Infinity },
    ],
    rules: [
      { item: 2, relation: '>=', other: 0, amount: 1000 },
      { item: 0, relation: '<=', other: 2, amount: -50 },
      { item: 2, relation: '>=', other: 0, amount: 0 },
    ],
    buyers: [{ name: 'Students', demand: 1, count: 1200 }],
    low: Float64Array.of(1200, 3000, 0),
    high: Float64Array.of(1800, 5000, 0),
    scenarios: [],
  });
  expect(printMarket(read(TIERS))).toBe(TIERS);
});

test('the formatter orders attributes, and spaces rules', () => {
  expect(formatText('STEP 1  Ending .5 item A max 9 STOCK Unlimited item B\nRULE A>=B -1 # why')).toBe(
    'step 1 ending .5\nitem A stock unlimited max 9\nitem B\nrule A >= B - 1 # why\n',
  );
});

test.for(['step 0.01', 'step 1 ending 0.99', 'item A cost 0.01', 'item A item B rule A >= B - 0.01'])(
  '%j counts towards the tick',
  (text) => expect(read(text).decimals).toBe(2),
);

test.for([
  ['item A cost 1 min 2 buyer X count 3 {} goal guarantee', 'indexed', 'indexed fixed open'],
  ['item A max 2', 'fixed', 'fixed open'],
  ['step 2', 'fixed', 'fixed open'],
  ['item A item B rule A >= B', 'fixed', 'fixed open'],
  ['item A item B stock unlimited', 'open', 'fixed open'],
  ['item A stock unlimited model fixed', 'fixed', 'fixed open'],
  ['item A competitor B price 1', 'open', 'open'],
  ['goal regret item A stock 3 buyer X count 3 {}', 'open', 'open'],
])('%j is %s by default, and fits: %s', ([text, usual, fitting]) => {
  const market = read(text);
  expect(defaultModel(market)).toBe(usual);
  expect(MODELS.filter((model) => !modelObstacle(market, model)).join(' ')).toBe(fitting);
});

test('rules may ask too much of an item that can be withheld', () => {
  expect(read('item A min 50 item B max 15 rule B >= A').rules).toHaveLength(1);
});

test.for([...KEYWORDS, 'unlimited', 'regret'])('"%s" serves as any name, without quotes', (word) => {
  const market = read(`market ${word}
    currency ${word} scenarios A, ${word} item Z item ${word} stock unlimited
    rule ${word} >= Z rule Z <= ${word} step 1 buyer ${word} count 2 { ${word}: 1 }`);
  const { title, currency, scenarios, items, buyers, rules } = market;
  expect([title, currency, scenarios[1].name, items[1].name, buyers[0].name]).toEqual(Array(5).fill(word));
  expect(rules).toHaveLength(2);
  expect(read(`competitor ${word} price 1`).items[0].name).toBe(word);
});

test('a declaration may follow the comma that ends a list of scenarios', () => {
  for (const line of ['goal regret', 'step 1', 'competitor C price 1', 'rule A >= B']) {
    expect(read(`item A item B scenarios S, T,\n${line}`).scenarios).toHaveLength(2);
  }
});

test.for(['goal', 'step', 'competitor', 'rule'])(
  'a list of scenarios may go on with "%s" on the next line',
  (word) => {
    const { scenarios, items } = read(`scenarios S,\n${word} item price item X`);
    expect([scenarios[1].name, items.length]).toEqual([word, 2]);
  },
);

test.each([
  ['rule A <= 60\nitem A cost 2', '\nitem A cost 2 max 60'],
  ['item A min 1 price 3\nrule a >= 2.5', 'item A min 2.5 price 3\n'],
  ['buyer B count 1,200 {}', 'buyer B count 1200 {}'],
])('%j has one fix', (text, mended) => {
  const [{ fixes }] = analyze(text).diagnostics;
  expect(fixes.map(({ edits }) => applyEdits(text, edits))).toEqual([mended]);
});
