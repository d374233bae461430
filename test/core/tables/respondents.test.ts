import { expect, test } from 'vitest';
import { previewTable } from '../../../core/tables/preview-table';
import { imported, refusal } from './helpers';

const SURVEY = 'Respondent,Lamp,Desk\nR1,10,40\nR2,12,55';
const BIDS = 'Buyer,Lamp,Desk\nAnn,10,40\nBob,12,55';

test.each([
  ['respondents by items', SURVEY, {}, true],
  ['a ladder', 'id,Would you buy at $5?,Would you buy at $10?\na,yes,no\nb,no,no', {}, true],
  ['Van Westendorp', 'id,Too cheap,Cheap,Expensive,Too expensive\na,2,5,9,14\nb,3,6,12,20', {}, true],
  ['a question', 'Name,What would you pay for the Lamp?\nAnn,10\nBob,12', {}, true],
  ['a population', BIDS, { population: 100 }, true],
  ['a row of settings', `Sample,yes\n\n${BIDS}`, {}, true],
  ['the flag', BIDS, { sample: true }, true],
  ['the flag against it', SURVEY, { sample: false }, undefined],
  ['named buyers', BIDS, {}, undefined],
  ['segments with shares', 'Segment,Share,Lamp\nHome,60%,10\nOffice,40%,12', { population: 100 }, undefined],
  [
    'a demand table',
    'Price,Would buy\n10,90\n15,72\n20,0',
    { kind: 'demand', population: 1000, openTop: '30' },
    undefined,
  ],
])('whether it is a sample: %s', (_, table, options, sample) => {
  expect(imported(table, options).market.sample).toBe(sample);
  expect(previewTable(Buffer.from(table), 'a.csv', options).market.isSample).toBe(sample === true);
});

test.each([
  ['a heading', 'Respondent,Segment,Lamp\nR1,Home,10\nR2,home,12\nR3,,9', {}, ['Home', 'Home', undefined]],
  ['a flag', 'Respondent,Age,Lamp\nR1,18-24,10\nR2,65+,12', { roles: { segment: ['B'] } }, ['18-24', '65+']],
  ['numbers', 'Respondent,Zone,Lamp\nR1,1,10\nR2,2,12', { roles: { segment: ['B'] } }, ['1', '2']],
  ['a list', 'Buyer,Segment,Item,Value\nAnn,A,Lamp,3\nAnn,A,Desk,9\nBob,B,Lamp,4', {}, ['A', 'B']],
  ['a row', 'Item,Ann,Bob\nKind,A,B\nLamp,3,4', { roles: { segment: ['2'] } }, ['A', 'B']],
  ['a ladder', 'id,Group,Buy at $5?,Buy at $10?\na,x,yes,no\nb,y,no,no', {}, ['x', 'y']],
  ['names', 'Segment,Lamp\nHome,10\nOffice,12', {}, [undefined, undefined]],
])('segments from %s', (_, table, options, segments) => {
  expect(imported(table, options).market.buyers.map(({ segment }) => segment)).toEqual(segments);
});

test('a buyer in two segments is refused, unless nobody asked for that column', () => {
  const table = 'Buyer,Segment,Item,Value\nAnn,A,Lamp,3\nAnn,B,Desk,9\nBob,A,Lamp,4\nCy,A,Desk,5';
  expect(refusal(table, { roles: { segment: ['B'] } }).message).toContain('disagree on the segment of "Ann"');
  expect(imported(table).market.buyers[0]).toEqual({ name: 'Ann', demand: 1 });
});
