import { expect, test } from 'vitest';
import { codeLenses } from '../../server/code-lens';
import { definition } from '../../server/definition';
import { foldingRanges } from '../../server/folding';
import { outline } from '../../server/outline';
import { references } from '../../server/references';
import { LEGEND, semanticTokens } from '../../server/semantic-tokens';
import { check, URI } from './check';

test('goes to the declaration of an item', () => {
  check('buyer A { "lo▮ft": 1 }\r\nitem Loft', ({ source, position, marked }) => {
    expect(marked([definition(source, position)!.range])).toBe('buyer A { "loft": 1 }\r\nitem ‹Loft›');
  });
  expect(check('buyer A { ▮X: 1 }', ({ source, position }) => definition(source, position))).toBeNull();
});

test.for<[boolean, string]>([
  [true, 'item ‹X› # X\nbuyer X { ‹x›: 1 }\nbuyer B { ‹"X"›: 1,5 }'],
  [false, 'item X # X\nbuyer X { ‹x›: 1 }\nbuyer B { ‹"X"›: 1,5 }'],
])('finds references, with the declaration: %s', ([includeDeclaration, expected]) => {
  check('item ▮X # X\nbuyer X { x: 1 }\nbuyer B { "X": 1,5 }', ({ source, position, marked }) => {
    expect(marked(references(source, position, { includeDeclaration }).map(({ range }) => range))).toBe(
      expected,
    );
  });
});

test('outlines the declarations and entries, but not one without a name', () => {
  const text = 'model open\nscenarios S, T\nitem X stock 2 price 3\nitem\nbuyer A demand 2 { X: 1 | 2 }';
  const symbols = check(text, ({ source }) => outline(source)).flatMap((each) => [
    each,
    ...(each.children ?? []),
  ]);
  expect(symbols.map(({ name, detail }) => `${name}: ${detail}`)).toEqual([
    'open: model',
    'S: scenario',
    'T: scenario',
    'X: stock 2, price 3',
    'A: demand 2',
    'X: 1 | 2',
  ]);
});

test('folds comments, items and bodies', () => {
  const text = '# a\n# b\nitem X\nitem Y # c\n\nbuyer A {\n  X: 1\n  Y: 1\n}\nbuyer B { X: 1 }';
  expect(check(text, ({ source }) => foldingRanges(source))).toEqual([
    { startLine: 0, endLine: 1, kind: 'comment' },
    { startLine: 2, endLine: 3 },
    { startLine: 5, endLine: 7 },
  ]);
});

test('colours declared names only, in the whole text or in a range', () => {
  check('scenarios S\nitem X\nbuyer A { Y: 1, "x": 1 }▮', ({ source, position }) => {
    const [scenario, item, buyer] = ['typeParameter', 'enumMember', 'class'].map((type) =>
      LEGEND.tokenTypes.indexOf(type),
    );
    const tokens = [
      [0, 10, 1, scenario, 1],
      [1, 5, 1, item, 1],
      [1, 6, 1, buyer, 1],
      [0, 10, 3, item, 0],
    ];
    expect(semanticTokens(source).data).toEqual(tokens.flat());
    const range = { start: { line: 2, character: 9 }, end: position };
    expect(semanticTokens(source, range).data).toEqual([2, 16, 3, item, 0]);
  });
});

test('puts one Solve lens on the first declaration', () => {
  check('# a\nitem X\nitem Y', ({ source, marked }) => {
    const lenses = codeLenses(source, 'solve');
    expect(marked(lenses.map(({ range }) => range))).toBe('# a\n‹item› X\nitem Y');
    expect(lenses[0].command).toEqual({ title: 'Solve', command: 'solve', arguments: [URI] });
  });
});

test('rules and competitors are found, coloured and outlined', () => {
  const text =
    'step 1 ending 0.5\nitem X\nitem Y\ncompetitor Z price 4\nrule Y >= ▮x + 1\nbuyer A { X: 1, Z: 2 }';
  check(text, ({ source, position, marked }) => {
    expect(marked([definition(source, position)!.range])).toContain('item ‹X›');
    const found = references(source, position, { includeDeclaration: false }).map(({ range }) => range);
    expect(marked(found)).toContain('rule Y >= ‹x› + 1\nbuyer A { ‹X›: 1, Z: 2 }');
    const onCompetitor = source.document.positionAt(source.tree.text.lastIndexOf('Z'));
    expect(marked([definition(source, onCompetitor)!.range])).toContain('competitor ‹Z›');
    // Four declarations and four uses, of five numbers each.
    expect(semanticTokens(source).data).toHaveLength(8 * 5);
    expect(outline(source).map(({ name, detail }) => `${name}: ${detail}`)).toEqual([
      '1 ending 0.5: step',
      'X: ',
      'Y: ',
      'Z: competitor, price 4',
      'Y >= x + 1: rule',
      'A: ',
    ]);
  });
});
