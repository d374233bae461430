// What a changed price costs: the panel's figures and curves beside one evaluation for each point of them, and
// then the whole way from a key in the real editor to the redrawn page.
import { printMarket } from '../../core/language/print';
import { generateSurvey } from '../../core/market/generate-survey';
import { trialReport } from '../../core/report/report';
import { outcomeAt } from '../../core/solver/evaluate/independent';
import { explain } from '../../core/solver/studies/explain/explain';
import type { Session } from '../editor/harness/session';
import { inEditor, solvedPanel } from './in-editor';
import { firstSeed, printHeader, printRow } from './solver/processes';

const seed = firstSeed();
const summary = (times: number[]) => {
  const sorted = times.toSorted((a, b) => a - b);
  return [sorted[sorted.length >> 1], sorted.at(-1)].map((time) => time.toFixed(0));
};
function timed<Output>(work: () => Output): [number, Output] {
  const started = performance.now();
  const output = work();
  return [performance.now() - started, output];
}

function inProcess() {
  printHeader('Buyers x products', 'Points', 'Median, ms', 'Worst, ms', 'Point by point, ms');
  for (const [buyers, items, changes] of [
    [300, 2, 30],
    [2000, 5, 30],
    [100_000, 5, 3],
  ]) {
    const market = generateSurvey({ buyers, items, seed });
    const baseline = market.items.map((_, item) => 22 + 14 * item);
    const runs = Array.from({ length: changes }, (_, change) =>
      timed(() => {
        const prices = baseline.with(0, 10 + change);
        const insight = explain(market, {
          prices,
          baseline,
          isTrial: true,
          timeLimit: Infinity,
        });
        trialReport({ market, insight, origin: 'solved' });
        return insight;
      }),
    );
    const points = runs[0][1].items.flatMap(({ curve }, item) =>
      curve.map(({ price }) => baseline.with(item, price)),
    );
    const [slow] = timed(() => points.map((prices) => outcomeAt(market, prices)));
    printRow(`${buyers} x ${items}`, points.length, ...summary(runs.map(([time]) => time)), slow.toFixed(0));
  }
}

/** Runs in the panel: the milliseconds from a key on a curve to the frame with new figures, and to the regret. */
const ONE_KEY = `new Promise((resolve) => {
  const [main, started, times] = [document.querySelector('main'), performance.now(), []];
  const regret = () => document.querySelectorAll('.figure .value')[1].textContent;
  const observer = new MutationObserver(() => {
    if (times.length === 0) times.push(0), requestAnimationFrame(() => setTimeout(() => (times[0] = performance.now() - started)));
    else if (/\\d/.test(regret())) observer.disconnect(), resolve([times[0], performance.now() - started]);
  });
  observer.observe(main.querySelector('#figures'), { subtree: true, childList: true, characterData: true });
  main.querySelector('[role=slider]').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
})`;

async function byKeys(session: Session) {
  const panel = await solvedPanel(session, 'survey.pricing');
  await panel.getByRole('slider').first().focus();
  const times: number[][] = [];
  for (let key = 0; key < 20; key++) times.push(await panel.evaluate(ONE_KEY));
  printHeader('In the editor, 2000 x 5, from a key to', 'Median, ms', 'Worst, ms');
  printRow('the guarantee, units and curves', ...summary(times.map(([figures]) => figures)));
  printRow('the first figure for the regret', ...summary(times.map(([, regret]) => regret)));
}

inProcess();
const files = { 'survey.pricing': printMarket(generateSurvey({ buyers: 2000, items: 5, seed })) };
void inEditor({ files, settings: { 'robustPricing.timeLimit': 5 } }, byKeys);
