// Opening, scrolling and editing the grid in a real editor, beside the text editor on the same text.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Frame, Locator } from 'playwright-core';
import { printMarket } from '../../core/language/print';
import { generateMarket } from '../../core/market/generate';
import { ROOT } from '../../scripts/paths';
import type { Session } from '../editor/harness/session';
import { inEditor } from './in-editor';

/** Each has ten times the values of the one before. */
const SIZES = [95, 300, 950];
const REPEATS = 3;
const FRAMES = 120;
const FIRST_CELL = '#cell-4-1:not(:empty)';

/** Runs in a webview: how long the editor took to ask for the page's first file. */
const FIRST_REQUEST = `performance.getEntriesByType('resource')[0].startTime`;

/** Runs in a page: scrolls down by three rows a frame, and gives the time between frames. */
const SCROLL = `new Promise((resolve) => {
  const grid = document.querySelector('.slick-viewport-bottom.slick-viewport-right');
  const text = document.querySelector('.editor-instance .view-lines');
  const wheel = () => text.dispatchEvent(new WheelEvent('wheel', { deltaY: 57, wheelDeltaY: -171, bubbles: true }));
  const times = [];
  requestAnimationFrame(function frame() {
    if (times.push(performance.now()) > ${FRAMES}) return resolve(times.slice(1).map((time, i) => time - times[i]));
    if (grid) grid.scrollBy(12, times.length % 50 < 25 || grid.scrollHeight > 5000 ? 72 : -72);
    else wheel();
    requestAnimationFrame(frame);
  });
})`;

const market = (size: number) =>
  printMarket(generateMarket({ buyers: size, items: size, min: 100, max: 1000, width: 50, seed: 1 }));

const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))].toFixed(0);

async function timed<T>(work: () => Promise<T>) {
  const start = performance.now();
  const result = await work();
  return { result, ms: performance.now() - start };
}

/** Waits until something is drawn in one of the window's frames, and gives that frame. */
async function drawn({ page }: Session, selector: string): Promise<Frame> {
  const shows = `new Promise((resolve) => document.querySelector(${JSON.stringify(selector)})
    ? requestAnimationFrame(() => setTimeout(resolve, 0, true)) : setTimeout(resolve, 25, false))`;
  for (const deadline = performance.now() + 40_000; performance.now() < deadline;) {
    const frames = page.frames();
    const found = await Promise.all(frames.map((frame) => frame.evaluate(shows).catch(() => false)));
    if (found.includes(true)) return frames[found.indexOf(true)];
  }
  await page.screenshot({ path: join(ROOT, '.cache/screenshots/failed-bench.png') });
  throw new Error(`Nothing matched ${selector} in time.`);
}

async function closeTabs({ page }: Session) {
  for (const tab of (await page.locator('.tab').all()).reverse()) {
    await tab.click({ button: 'middle' });
    await tab.waitFor({ state: 'detached' });
  }
}

/** The time from a click on the title bar's button to the first values drawn. */
async function switchToGrid(session: Session) {
  const button = session.page.getByRole('button', { name: /^Open as Grid/ });
  return (await clickUntilDrawn(session, button, FIRST_CELL)).ms;
}

async function clickUntilDrawn(session: Session, target: Locator, selector: string) {
  await target.hover();
  return timed(async () => {
    await target.click({ force: true });
    return drawn(session, selector);
  });
}

async function measure(session: Session, view: 'grid' | 'text', name: string) {
  const { page } = session;
  const file = page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
  const opened = await clickUntilDrawn(
    session,
    file,
    view === 'grid' ? FIRST_CELL : '.editor-instance .view-line',
  );
  const frame = opened.result;
  const waited: number = view === 'grid' ? await frame.evaluate(FIRST_REQUEST) : 0;

  await frame
    .locator(view === 'grid' ? '#cell-4-1' : '.editor-instance .view-lines')
    .click({ position: { x: 80, y: 10 } });
  await page.keyboard.press(view === 'grid' ? '1' : 'End');
  const edited = await timed(async () => {
    await page.keyboard.press('Enter');
    await drawn(session, '.tab.dirty');
  });
  await page.keyboard.press('ControlOrMeta+S');
  await page.locator('.tab.dirty').waitFor({ state: 'detached' });

  const frames: number[] = await frame.evaluate(SCROLL);
  await frame
    .locator(view === 'grid' ? '#cell-4-1' : '.line-numbers:text-is("1")')
    .waitFor({ state: 'detached' });
  const toGrid = view === 'text' ? await switchToGrid(session) : 0;
  await closeTabs(session);
  return { toGrid, waited, open: opened.ms, edit: edited.ms, frames };
}

async function besideText() {
  // A file is opened once, so that the editor has nothing of it at hand.
  const names = (view: string, size: number) =>
    Array.from({ length: size < 500 ? REPEATS : 1 }, (_, repeat) => `${size}-${repeat}.${view}.pricing`);
  const files = Object.fromEntries([
    ['first.pricing', market(300)],
    ...SIZES.flatMap((size) =>
      [...names('grid', size), ...names('text', size)].map((name) => [name, market(size)]),
    ),
  ]);
  const settings = {
    'workbench.editorLargeFileConfirmation': 100,
    'workbench.editorAssociations': { '*.grid.pricing': 'robustPricing.grid' },
  };
  await inEditor({ files, settings }, async (session) => {
    await session.page.getByRole('treeitem', { name: 'first.pricing' }).dblclick();
    await session.page.locator('.codelens-decoration').first().waitFor();
    const first = await switchToGrid(session);
    await closeTabs(session);

    console.log(
      '| Market | View | Open, ms | Of that, before our page loads | Edit, ms | Frame, median ms | Frame, 95% ms |',
    );
    console.log('| --- | --- | --: | --: | --: | --: | --: |');
    for (const size of SIZES) {
      for (const view of ['grid', 'text'] as const) {
        const runs = [];
        for (const name of names(view, size)) runs.push(await measure(session, view, name));
        const frames = runs.flatMap((run) => run.frames);
        const medians = [
          ...['open', 'waited', 'edit'].map((field) => runs.map((run) => run[field])),
          frames,
        ].map((each) => quantile(each, 0.5));
        console.log(`| ${size} x ${size} | ${view} | ${medians.join(' | ')} | ${quantile(frames, 0.95)} |`);
        const switched = quantile(
          runs.map((run) => run.toGrid),
          0.5,
        );
        if (view === 'text')
          console.log(`| ${size} x ${size} | grid, from the open text | ${switched} | | | | |`);
      }
    }
    console.log(
      `\nMedians of ${REPEATS}, but one run of the largest. Open: from a click in the explorer to the first values drawn. Edit: from Enter`,
    );
    console.log(
      `until the document has changed. The first grid of a session took ${first.toFixed(0)} ms at 300 x 300, from the open text.`,
    );
  });
}

function hostCosts() {
  const outfile = join(ROOT, '.cache/bench/grid-sheet.js');
  buildSync({
    entryPoints: [join(ROOT, 'test/bench/grid-sheet.ts')],
    bundle: true,
    platform: 'node',
    outfile,
  });
  console.log('| Market | Grid, CPU ms | Grid, MB held | Reading alone, CPU ms | Reading alone, MB held |');
  console.log('| --- | --: | --: | --: | --: |');
  for (const size of SIZES) {
    const cost = (work: string) =>
      execFileSync(process.execPath, ['--expose-gc', outfile, work], {
        input: market(size),
        encoding: 'utf8',
      }).trim();
    console.log(`| ${size} x ${size} | ${cost('sheet')} | ${cost('analysis')} |`);
  }
  console.log();
}

hostCosts();
void besideText();
