// The wait for a typical market of size 50: in a new process beside Node alone, and again after an edit in the editor.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { printMarket } from '../../core/language/print';
import { generateMarket, PAPER_FAMILIES } from '../../core/market/generate';
import { DIST } from '../../scripts/paths';
import type { Session } from '../editor/harness/session';
import { inEditor, solvedPanel } from './in-editor';
import { firstSeed, median, printHeader, printRow } from './solver/processes';

const MARKETS = 40;
const LIMIT = 10;
const seed = firstSeed();
const texts = Array.from({ length: MARKETS }, (_, at) =>
  printMarket(generateMarket({ buyers: 50, items: 50, ...PAPER_FAMILIES[at % 4], seed: seed + at })),
);
const report = (name: string, seconds: number[]) =>
  printRow(name, median(seconds).toFixed(2), Math.max(...seconds).toFixed(2));

/** Without the hook that measures memory, which would slow the start. */
function timedNode(args: string[], input = '') {
  const start = performance.now();
  const { stdout } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
  return { stdout, seconds: (performance.now() - start) / 1000 };
}

/** Runs in the panel: the seconds from a click on Solve until the page has the new result. */
const SOLVE_AGAIN = `new Promise((resolve) => {
  const started = performance.now();
  const observer = new MutationObserver(() => {
    if (document.body.classList.contains('stale')) return;
    observer.disconnect();
    resolve((performance.now() - started) / 1000);
  });
  observer.observe(document.body, { attributeFilter: ['class'] });
  document.querySelector('.toolbar .actions button').click();
})`;

/** Each edit puts in another market, so that the times are not those of one seed. */
async function afterEdits(session: Session) {
  const panel = await solvedPanel(session, 'market.pricing');
  const seconds: number[] = [];
  for (const text of texts.slice(1)) {
    session.write('market.pricing', text);
    await panel.locator('body.stale').waitFor();
    // As after a user's edit, the editor has coloured and checked the text by then.
    await session.page.waitForTimeout(1500);
    seconds.push(await panel.evaluate(SOLVE_AGAIN));
  }
  report('Solved again in the editor, from the click to the result', seconds);
}

const solving = [join(DIST, 'cli.js'), 'solve', '-', '--json', '--time-limit', String(LIMIT)];
const runs = texts.map((text) => ({ node: timedNode(['-e', '0']), ours: timedNode(solving, text) }));
const files = { 'market.pricing': texts[0] };
void inEditor({ files, settings: { 'robustPricing.timeLimit': LIMIT } }, async (session) => {
  printHeader(`${MARKETS} markets of size 50`, 'Median, s', 'Worst, s');
  report(
    '`node -e 0`',
    runs.map(({ node }) => node.seconds),
  );
  report(
    'A whole `solve` process',
    runs.map(({ ours }) => ours.seconds),
  );
  report(
    'Of that, solving',
    runs.map(({ ours }) => JSON.parse(ours.stdout).seconds),
  );
  await afterEdits(session);
});
