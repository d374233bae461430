// How near the estimates for new customers come to the truth, beside the guarantee and an uncorrected interval.
import { type Design, trials } from '../fixtures/populations';
import { firstSeed, printHeader, printRow } from './solver/processes';

const SURVEYS = 300;
const seed = firstSeed();
const designs: Design[] = [
  ...[60, 120, 1000].flatMap((respondents) => [
    ...[1, 3, 5].map((products) => ({ respondents, products })),
    { respondents, products: 3, kind: 'weighted' as const },
    { respondents, products: 3, kind: 'wide' as const },
  ]),
  { respondents: 120, products: 3, goal: 'regret' },
  { respondents: 120, products: 1, kind: 'wide', goal: 'regret' },
];

console.log(`${SURVEYS} surveys each. Errors and widths are means, in percent of the true guarantee.`);
const COLUMNS = {
  guaranteeError: 'Guarantee too high',
  error: 'Estimate too high',
  covers: 'Covers',
  width: 'Width',
  plainWidth: 'Width, uncorrected',
  gainError: 'Gain too high',
  gainCovers: 'Covers',
  gainWidth: 'Width',
};
printHeader('Survey', ...Object.values(COLUMNS));
designs.forEach((design, at) => {
  const { respondents, products, kind, goal } = design;
  const found = trials(design, SURVEYS, seed + at);
  printRow(
    [`${respondents} x ${products}`, kind, goal].filter(Boolean).join(', '),
    ...Object.keys(COLUMNS).map((key) => (100 * found[key]).toFixed(1)),
  );
});
