import { expect, test } from 'vitest';
import { analyze } from '../../../core/language/analyze';
import { editMarket } from '../../../core/language/edits/edit-market';
import { formatText } from '../../../core/language/format';

const edited = (text, action) => editMarket(analyze(text), action).after.tree.text;

test('both words still serve as names', () => {
  const { market } = analyze(`scenarios A,
  sample
item sample item segment stock 2
buyer segment count 3 { sample: 1, segment: 2 }
buyer sample segment segment {}`);
  expect(market.sample).toBeUndefined();
  expect([...market.scenarios, ...market.items].map(({ name }) => name)).toEqual([
    'A',
    'sample',
    'sample',
    'segment',
  ]);
  expect(market.buyers).toEqual([
    { name: 'segment', demand: 1, count: 3 },
    { name: 'sample', demand: 1, segment: 'segment' },
  ]);
});

test('a segment has one spelling', () => {
  const { buyers } = analyze('buyer A segment Home {}\nbuyer B segment "HOME" {}').market;
  expect(buyers.map(({ segment }) => segment)).toEqual(['Home', 'Home']);
});

test.each([
  ['sample yes', 'on a line of its own'],
  ['sample\nsample', 'already a "sample" line'],
  ['item Free sample', 'put it in double quotes'],
  ['buyer A segment {}', 'After "segment" comes a name'],
  ['buyer A segment count 3 {}', 'After "segment" comes a name'],
  ['buyer A segment 18-24 {}', 'put it in double quotes'],
  ['buyer A segment Young adults {}', 'put it in double quotes'],
  ['buyer Premium Segment {}', 'put it in double quotes'],
  ['buyer segment Home {}', 'needs a name'],
  ['item A segment Home', 'not something that this item can have'],
])('%j has one error', (text, message) => {
  expect(analyze(text).diagnostics.map((each) => each.message)).toEqual([expect.stringContaining(message)]);
});

test('they are formatted, set and cleared', () => {
  expect(formatText('SAMPLE  # x\nbuyer A  SEGMENT “a b” count 2 {}')).toMatch(
    /^sample +# x\nbuyer A count 2 segment "a b" \{\}/,
  );
  const label = (text) => ({ kind: 'write', cells: [{ field: 'segment', buyer: 'A', text }] });
  expect(edited('buyer A {}', label(' 65+ '))).toBe('buyer A segment "65+" {}');
  expect(edited('buyer A segment x {}', label('count'))).toBe('buyer A segment "count" {}');
  expect(edited('buyer A segment x {}', label(''))).toBe('buyer A {}');
  const flagged = edited('model open\n', { kind: 'set', setting: 'sample', text: 'yes' });
  expect(flagged).toBe('model open\nsample\n');
  expect(edited(flagged, { kind: 'set', setting: 'sample', text: '' })).toBe('model open\n');
});
