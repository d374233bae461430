// The search over prices on reference and fresh surveys, beside exhaustive search and a MILP on HiGHS.
import { surveyText } from '../../core/language/generated-text';
import { printMarket } from '../../core/language/print';
import { Random } from '../../core/market/random';
import { rangeSurvey, referenceSurveys } from '../fixtures/markets';
import { firstSeed, measurePeer, measureSolve, median, printHeader, printRow } from './solver/processes';

const PEER_SECONDS = 10;
const FRESH = 5;
const seed = firstSeed();

const surveys = (buyers: number, items: number, extra = '', count = FRESH) =>
  Array.from({ length: count }, (_, at) => surveyText({ buyers, items, seed: seed + at }) + extra);
const reference = (name: string) => referenceSurveys().find(({ file }) => file === `survey-${name}.pricing`)!;

/** Five segments of 3,000 people in all, and four classes of seat for about half of them. */
function theatre(at: number) {
  const random = new Random(seed + at);
  const seats = [1, 2, 3, 4].map(
    (tier) => `item C${tier} stock ${random.between(250, 500)} cost ${1 + tier}`,
  );
  const shift = random.between(0, 300);
  const segments = [600 + shift, 600, 600, 600, 600 - shift].map((count, segment) => {
    const ranges = [1, 2, 3, 4].map((tier) => {
      const low = Math.round((12 + tier * (3 + 4 * segment)) * (0.85 + 0.3 * random.fraction()));
      return `C${tier}: ${low}..${low + random.between(3, Math.ceil(low / 2.5))}`;
    });
    return `buyer S${segment} count ${count} { ${ranges.join(', ')} }`;
  });
  return ['model open', ...seats, ...segments, ''].join('\n');
}

function report(name: string, texts: string[], limit: number, ...flags: string[]) {
  const runs = texts.map((text) => measureSolve(text, limit, ...flags));
  const tally = (test) => `${runs.filter(({ output }) => test(output)).length} of ${runs.length}`;
  const seconds = runs.map((run) => run.seconds);
  const { profit, regretFound, regret } = runs[0].output;
  printRow(
    name,
    tally(({ status }) => status === 'optimal'),
    tally(({ regretIsExact }) => regretIsExact),
    tally(({ status, profitIsExact }) => profitIsExact && status !== 'time-limit'),
    median(runs.map(({ output }) => output.seconds)).toFixed(2),
    median(seconds).toFixed(2),
    Math.max(...seconds).toFixed(2),
    Math.max(...runs.map(({ megabytes }) => megabytes)),
    profit,
    regretFound === regret ? regret : `${regretFound} to ${regret}`,
  );
}

console.log(
  'Whole processes. The last two columns are for the first market: the reference survey, where there is one.',
);
printHeader(
  'Markets',
  'Goal proven',
  'Regret exact',
  'Ended by itself, exact',
  'Solving, median s',
  'Process, median s',
  'Worst, s',
  'Peak MB',
  'Profit',
  'Regret',
);
const withFresh = (buyers: number, items: number, extra = '', count = FRESH) => [
  reference(`${buyers}x${items}`).text + (extra.includes('step 5') ? '' : extra),
  ...surveys(buyers, items, extra, count),
];
report('2,000 x 3', withFresh(2000, 3), 60);
report('2,000 x 3, step 0.01', withFresh(2000, 3, 'step 0.01\n'), 60);
report('200 x 3, least regret', withFresh(200, 3), 60, '--goal', 'regret');
report('500 x 4', withFresh(500, 4), 60);
report('500 x 4, least regret', withFresh(500, 4), 60, '--goal', 'regret');
const WIDE = [
  [10_000, 1],
  [200, 2],
  [100, 3],
].map(([buyers, items]) => ({
  name: `${buyers.toLocaleString('en')} x ${items}`,
  texts: Array.from({ length: 2 * FRESH }, (_, at) => printMarket(rangeSurvey(buyers, items, seed + at))),
}));
for (const { name, texts } of WIDE)
  report(`${name}, wide ranges in cents, least regret`, texts, 60, '--goal', 'regret');
report('500 x 5, step 5', withFresh(500, 5, 'step 5\n'), 60);
for (const items of [8, 15]) {
  report(`1,000 x ${items}, limit 5 s`, withFresh(1000, items, '', 0), 5);
  report(`1,000 x ${items}`, withFresh(1000, items, '', 1), 60);
}
report('100,000 x 5, limit 5 s', surveys(100_000, 5, '', 2), 5);
report('100,000 x 5', surveys(100_000, 5, '', 1), 60);
report(
  'Theatres',
  Array.from({ length: 2 * FRESH }, (_, at) => theatre(at)),
  60,
);

console.log(`\nThe highest guarantee of the reference surveys. Peers stop after ${PEER_SECONDS} s.`);
printHeader('Survey', 'Ours', 'Exhaustive search', 'HiGHS');
for (const name of ['300x2', '200x3', '2000x3', '500x4', '1000x8']) {
  const { text } = reference(name);
  const cell = ({ output, seconds }) => {
    if (!output) return 'no result';
    const proven = output.proven ?? output.status === 'optimal';
    const share = output.share === undefined ? '' : `, ${(100 * output.share).toPrecision(2)}% of the grid`;
    return `${output.profit} ${proven ? 'proven ' : ''}in ${seconds.toFixed(1)} s${proven ? '' : share}`;
  };
  const peers = ['exhaustive', 'guarantee'].map((peer) => measurePeer(peer, text, PEER_SECONDS));
  printRow(name, ...[measureSolve(text, PEER_SECONDS), ...peers].map(cell));
}

console.log(
  `\nThe least regret of the first survey with wide ranges. The peer stops after ${PEER_SECONDS} s.`,
);
printHeader('Survey', 'Ours', 'Every pair of price lists, on a grid that is refined until time is up');
for (const { name, texts } of WIDE) {
  const ours = measureSolve(texts[0], 60, '--goal', 'regret');
  const { regret, spacing } = measurePeer('grid', texts[0], PEER_SECONDS).output;
  printRow(
    name,
    `${ours.output.regret} in ${ours.seconds.toFixed(1)} s`,
    `${regret}, at prices ${spacing} apart`,
  );
}
