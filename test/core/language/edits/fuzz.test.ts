import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Analysis, analyze } from '../../../../core/language/analyze';
import type { Action, CellWrite } from '../../../../core/language/edits/action';
import { editMarket } from '../../../../core/language/edits/edit-market';
import { quoteText } from '../../../../core/language/names';
import { commentsIn } from '../../../../core/language/scanner';
import { applyEdits, writtenRule } from '../../../../core/language/tree';
import { InputError } from '../../../../core/market/input-error';
import { Random } from '../../../../core/market/random';
import { layOut } from './layouts';
import { factsOf, factsOfPlain, perform, type PlainAction, type PlainMarket } from './plain-market';

const NAMES = [
  'Ada',
  'ada',
  'Loft',
  'B-2',
  'Zoë',
  '東京',
  'item',
  'stock',
  'buyer',
  'model',
  '12" pizza',
  '7',
];
NAMES.push(
  'Garden flat',
  'a, b: 1',
  '} # {',
  '=SUM(A1)',
  '“so”',
  '€',
  'rule',
  'step',
  'Max',
  'unlimited',
  'a >= b + 1',
);
const seeds = fc.noBias(fc.nat());

function randomAction({ scenarios, items, rules, buyers }: PlainMarket, seed: number): PlainAction {
  const random = new Random(seed);
  const pick = <T>(choices: readonly T[]) => choices[random.between(0, choices.length - 1)];
  const some = <T>(choices: readonly T[], share: number) => choices.filter(() => random.fraction() < share);
  const amount = () => random.between(0, 400) / pick([1, 1, 4]);
  const value = () => {
    const low = amount();
    const several = scenarios.length ? scenarios.map(amount).join(' | ') : `${low}..${low + amount()}`;
    return pick(['', `${low}`, several]);
  };
  const names = {
    buyer: buyers.map(({ name }) => name),
    item: items.map(({ name }) => name),
    scenario: scenarios,
  };
  const list = pick(['buyer', 'item', 'scenario'] as const);
  const kind = pick([
    'write',
    'write',
    'write',
    'write',
    'rename',
    'remove',
    'set',
    'set',
    'add',
    'rule',
    'rule',
  ] as const);

  if (kind === 'set') {
    const texts = {
      title: NAMES,
      currency: NAMES,
      model: ['indexed', 'fixed', 'open'],
      goal: ['guarantee', 'regret'],
      step: ['0.25', '1', '5'],
      ending: ['0', '0.5'],
    };
    const setting = pick(Object.keys(texts) as (keyof typeof texts)[]);
    return { kind, setting, text: pick(['', pick(texts[setting]), pick(texts[setting])]) };
  }
  if (kind === 'rule' && items.length > 1) {
    const [item, other] = [0, 1].map(() => random.between(0, items.length - 1));
    const to = { item, other, relation: pick(['>=', '<=']), amount: random.between(-9, 9) };
    // Of two rules that are the same, the text tells only the first.
    const index = pick([0, rules.length, rules.length]);
    return { kind: 'rule', index, to: index < rules.length ? pick([to, undefined]) : to };
  }
  if (kind === 'add' && list === 'scenario') return { kind: 'add-scenario', name: pick(NAMES) };
  if (kind === 'rename' && names[list].length)
    return { kind, list, name: pick(names[list]), to: pick(NAMES) };
  if (kind === 'remove' && list !== 'scenario') return { kind, list, names: some(names[list], 0.4) };
  if (kind === 'remove' && scenarios.length) return { kind: 'remove-scenario', name: pick(scenarios) };

  const [newBuyers, newItems] = [some(NAMES, 0.03), some(NAMES, 0.06)];
  const [allBuyers, allItems] = [names.buyer.concat(newBuyers), names.item.concat(newItems)];
  const count = () => pick(['', '1', '3']);
  const cells: CellWrite[] = [
    ...allBuyers.map((buyer) => ({ field: 'demand' as const, buyer, text: count() })),
    ...some(allBuyers, 0.3).map((buyer) => ({ field: 'count' as const, buyer, text: count() })),
    ...allItems.flatMap((item) =>
      Object.entries({
        stock: pick([count(), 'unlimited']),
        cost: pick(['', '', '2.5']),
        min: pick(['', '', '7']),
        max: pick(['', '', '900']),
        price: pick(['', `${amount()}`]),
      }).map(([field, text]) => ({ field, item, text }) as CellWrite),
    ),
    ...allBuyers.flatMap((buyer) =>
      allItems.map((item) => ({ field: 'value' as const, buyer, item, text: value() })),
    ),
  ];
  const competitors = some(allItems, 0.1).flatMap((item) =>
    Object.entries({ stock: 'competitor', cost: pick(['', '', '1']), min: '', max: '', price: '45' }).map(
      ([field, text]) => ({ field, item, text }) as CellWrite,
    ),
  );
  return { kind: 'write', newBuyers, newItems, cells: [...some(cells, pick([0.1, 0.5, 1])), ...competitors] };
}

/** The grid knows a rule by its text. */
function actionOn({ tree }: Analysis, { items }: PlainMarket, action: PlainAction): Action {
  if (action.kind !== 'rule') return action;
  const { index, to } = action;
  const name = (item: number) => quoteText(items[item].name);
  return {
    kind: 'set-rule',
    rule: tree.rules[index] ? writtenRule(tree, tree.rules[index]) : '',
    text: to ? `${name(to.item)}${to.relation}${name(to.other)}${to.amount < 0 ? '' : '+'}${to.amount}` : '',
  };
}

function randomMarket(steps: number[], scenarios: string[]) {
  const empty: PlainMarket = { settings: {}, scenarios, items: [], rules: [], buyers: [] };
  const market = steps.reduce((last, seed) => perform(last, randomAction(last, seed)) ?? last, empty);
  market.settings = Object.fromEntries(Object.entries(market.settings).filter(([, text]) => text));
  return market;
}

test('any sequence of edits gives the intended market, and keeps every comment and line end', () => {
  const steps = fc.array(seeds, { maxLength: 14, size: 'max' });
  const scenarios = fc.subarray(['Boom', 'So so', 'Bust'], { minLength: 2 });
  const start = fc.tuple(steps, fc.oneof(fc.constant([]), scenarios));
  fc.assert(
    fc.property(start, seeds, steps, ([history, scenarios], layoutSeed, actionSeeds) => {
      let market = randomMarket(history, scenarios);
      const layout = layOut(market, layoutSeed);
      let { text } = layout;
      for (const seed of actionSeeds) {
        const plain = randomAction(market, seed);
        const action = actionOn(analyze(text), market, plain);
        const context = JSON.stringify({ text, action });
        const intended = perform(market, plain);
        if (!intended) {
          expect(() => editMarket(analyze(text), action), context).toThrow(InputError);
          continue;
        }
        const before = text;
        expect(() => editMarket(analyze(before), action), context).not.toThrow();
        const { edits } = editMarket(analyze(before), action);
        expect(
          edits.every((edit, index) => index === 0 || edits[index - 1].end < edit.start),
          context,
        ).toBe(true);
        [market, text] = [intended, applyEdits(before, edits)];

        expect(factsOf(analyze(text).market!), context).toEqual(factsOfPlain(market));
        const comments = commentsIn(text).map(({ start, end }) => text.slice(start, end).trimEnd());
        expect(comments.toSorted(), context).toEqual(layout.comments.toSorted());
        const lineEnd = /\r?\n/.exec(before)?.[0] ?? '\n';
        expect(text.replaceAll(lineEnd, ''), context).not.toMatch(/[\r\n]/);
        expect(text.startsWith('\ufeff'), context).toBe(layout.text.startsWith('\ufeff'));
      }
    }),
  );
});

test('whatever is typed into a cell is refused, or changes that cell alone to the numbers typed', () => {
  const pieces = [
    '1',
    '20',
    '300',
    '0',
    '.',
    '..',
    ',',
    '|',
    '[',
    ']',
    ' ',
    '-',
    '_',
    '$',
    '#',
    '}',
    '{',
    '"',
  ];
  pieces.push('\n', '\r', '\t', '\u200b', ';', 'e', ' Y: ', ' price ', ' buyer B ');
  const typed = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(''));
  const before = analyze('item X stock 2 price 7\nitem Y\nbuyer A demand 2 { X: 7, Y: 8 }');
  const fields = fc.constantFrom('value', 'price', 'stock', 'demand');
  fc.assert(
    fc.property(fields, fc.array(typed, { minLength: 20 }), (field, texts) => {
      for (const text of texts) {
        let after;
        try {
          after = editMarket(before, {
            kind: 'write',
            cells: [{ field, buyer: 'A', item: 'X', text }],
          }).after;
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          continue;
        }
        const bare = text.replace(/[\s\u200b]/g, '');
        const parts = bare.replace(/^\[(.*),(.*)\]$/, '$1..$2').split('..');
        const numbers = /^-?$/.test(bare) ? [] : parts.map((part) => Number(part.replaceAll('_', '')));
        const expected = factsOf(before.market!);
        if (field === 'value') expected.values[0] = [numbers[0] ?? 0, numbers.at(-1) ?? 0];
        else if (field === 'price') expected.items[0][2] = numbers[0];
        else (field === 'stock' ? expected.items : expected.buyers)[0][1] = numbers[0] ?? 1;
        expect(factsOf(after.market!), JSON.stringify(text)).toEqual(expected);
      }
    }),
  );
});

test('an edit to a damaged text is refused, or loses no comment and adds no error', () => {
  const steps = fc.array(seeds, { minLength: 8, maxLength: 12 });
  const slip = fc.constantFrom('', ',5', '-', '$', '..', '|', '}', '"', ' x', '\n');
  fc.assert(
    fc.property(steps, seeds, slip, steps, (history, seed, slip, actionSeeds) => {
      const market = randomMarket(history, []);
      const whole = layOut(market, seed).text;
      const digits = [...whole.matchAll(/\d/g)];
      const offset = digits[seed % digits.length]?.index ?? 0;
      const before = analyze(whole.slice(0, offset) + slip + whole.slice(offset + 1));
      for (const action of actionSeeds.map((each) => actionOn(before, market, randomAction(market, each)))) {
        let after;
        try {
          after = editMarket(before, action).after;
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          continue;
        }
        expect(commentsIn(after.tree.text)).toHaveLength(commentsIn(before.tree.text).length);
        // A new competitor may wait for its price.
        const errors = after.diagnostics.filter(({ code }) => code !== 'missing-price');
        expect(errors.length).toBeLessThanOrEqual(before.diagnostics.length);
      }
    }),
  );
});
