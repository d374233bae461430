import { expect, test } from 'vitest';
import { offerEdit } from '../../../core/report/offer-edit';
import { applyEdits } from '../../../core/language/tree';
import { buildReport } from '../../../core/report/report';
import { plainText } from '../../../core/report/sentence';
import { evaluate, solve } from '../../../core/solver/solve';
import { withPrices } from '../../../core/solver/studies/explain/trial-prices';
import { example, explained, marketIn, surveyText } from './priced-lines';

async function reportOn(text: string, options = {}) {
  const market = marketIn(text);
  return buildReport(market, explained(market, await solve(market, options)));
}

/** The first note on a text, and the text and report once its offer is taken. */
async function accepting(text: string, options = {}) {
  const [note] = (await reportOn(text, options)).notes;
  const edited = applyEdits(text, [offerEdit(text, marketIn(text), note.offer)]);
  return { note, edited, after: await reportOn(edited) };
}

test.each(['', 'model indexed\n'])(
  'a crowd chasing single units is offered unlimited stock (%j)',
  async (model) => {
    const { note, edited, after } = await accepting(model + surveyText(300, 2, () => ''));
    expect(note.headline).toBe('300 buyers are chasing one unit of each item.');
    expect(edited).toMatch(/^model open\n+item P1 stock unlimited\nitem P2 stock unlimited\nbuyer R1 /);
    expect(after.notes.map(({ offer }) => offer.kind)).toEqual(['sample']);
  },
);

test('prices with many digits are offered a step, in a text that keeps its line ends', async () => {
  const { note, edited, after } = await accepting(example('riverside-flats').replaceAll('\n', '\r\n'), {
    model: 'open',
  });
  expect(note.headline).toMatch(/charge \d{3},99\d\?/);
  expect(edited).toContain('currency EUR\r\nmodel open\r\nstep 1000\r\n');
  expect(after.prices.rows.map((row) => plainText(row[1]).slice(-4))).toEqual(Array(5).fill(',000'));
  expect(after.notes).toEqual([]);
});

test('a better-valued item that comes out cheaper is offered a rule', async () => {
  const { note, edited, after } = await accepting(`item Plain stock unlimited
item "De luxe" stock unlimited
buyer Many count 90 { Plain: 5, "De luxe": 20 }
buyer Few count 10 { Plain: 50, "De luxe": 10 }
`);
  expect(plainText(note.text)).toContain('90 of 100 people value De luxe above Plain, yet it costs 30 less');
  expect(edited).toContain('rule "De luxe" >= Plain\n');
  expect(after.notes).toEqual([]);
});

test('ties are named as the cause of a low guarantee, with the cut that mends it', async () => {
  const flats = marketIn(example('riverside-flats'));
  const market = withPrices(flats, (await solve(flats)).plan.prices);
  const [note] = buildReport(market, explained(market, await evaluate(market))).notes;
  expect(note.headline).toBe('Ties hold this guarantee down.');
  expect(plainText(note.text)).toMatch(
    /Ben may gain just as much from Loft as from Penthouse.* Cut Penthouse by 1 EUR and Garden flat by 1 EUR, and the guarantee rises to 1,241,998 EUR/,
  );
});

test.each([
  'subscription-tiers',
  'theatre',
  'print-fair',
  'riverside-flats',
  'conference-sponsors',
  'harbour-berths',
])('the example %s needs no note', async (name) => expect((await reportOn(example(name))).notes).toEqual([]));
