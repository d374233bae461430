import { getEventListeners, once } from 'node:events';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { generateMarket } from '../../core/market/generate';
import { InputError } from '../../core/market/input-error';
import { importTable } from '../../core/tables/import-table';
import { TableError } from '../../core/tables/sheet/table-error';
import { CancelledError, runConversion, runTask } from '../../runner/run';
import { Workers } from '../../runner/workers';
import { DIST } from '../../scripts/paths';
import { marketOf } from '../fixtures/markets';

const small = marketOf([
  [2, [4, 6]],
  [
    [7, 9],
    [6, 9],
  ],
]);

const built = new Workers(join(DIST, 'worker.js'));
let workers: Worker[];
const remember = (worker: Worker) => workers.push(worker);
beforeEach(() => {
  workers = [];
  process.on('worker', remember);
});
afterEach(async () => {
  vi.useRealTimers();
  await built.endIdle();
  process.off('worker', remember);
  await expect
    .poll(() => workers.filter(({ threadId }) => threadId !== -1).length, { timeout: 30_000 })
    .toBe(0);
});

describe('with the built solver', () => {
  const hard = generateMarket({ buyers: 400, items: 400, min: 10, max: 500, width: 5, seed: 1 });
  const run = (kind, market, options = {}, controls = {}) =>
    runTask({ kind, market, options }, controls, built);

  test('solves 200 times in one worker, and leaves no listener behind', async () => {
    const { signal } = new AbortController();
    for (let count = 0; count < 200; count++) {
      expect(await run('solve', small, {}, { signal })).toMatchObject({ status: 'optimal', regret: 5 });
    }
    expect(workers).toHaveLength(1);
    expect(workers[0].listenerCount('message')).toBe(0);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('gives the same plan in a worker that has solved other markets', async () => {
    const market = (seed) => generateMarket({ buyers: 25, items: 25, min: 10, max: 500, width: 30, seed });
    const { plan } = await run('solve', market(1));
    await run('solve', market(2), { model: 'fixed' });
    expect((await run('solve', market(1))).plan).toEqual(plan);
    expect(workers).toHaveLength(1);
  });

  test('runs jobs side by side, and keeps two of their workers', async () => {
    const atOnce = () => Promise.all([1, 2, 3].map(() => run('solve', small)));
    await atOnce();
    expect(await atOnce()).toMatchObject([{ regret: 5 }, { regret: 5 }, { regret: 5 }]);
    expect(workers).toHaveLength(4);
  });

  test('starts afresh when an idle worker has died or has waited long', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    await run('solve', small);
    await workers[0].terminate();
    await run('solve', small);
    vi.advanceTimersByTime(3_600_000);
    await once(workers[1], 'exit');
    expect(await run('solve', small)).toMatchObject({ regret: 5 });
  });

  test('passes a refusal on as an InputError', async () => {
    const refusal = run('solve', marketOf([[1]], { stock: [2] }), { model: 'indexed' });
    await expect(refusal).rejects.toThrow(InputError);
    await expect(refusal).rejects.toThrow('needs a stock of 1');
  });

  test('keeps a plan with its bounds when cancelled', async () => {
    const abort = new AbortController();
    const result = await run('solve', hard, {}, { signal: abort.signal, onProgress: () => abort.abort() });
    expect(result.status).toBe('cancelled');
    expect(result.plan.prices).toHaveLength(400);
    expect(result.regret).toBeGreaterThan(result.lowerBound);
  });

  test('has a plan to show at a time limit too short for anything', async () => {
    const result = await run('solve', hard, { timeLimit: 0.001 });
    expect(result.status).toBe('time-limit');
    expect(result.plan.prices).toHaveLength(400);
  });

  test('keeps the latest plan, and says so, when the worker is killed', async () => {
    const onWarning = vi.fn();
    const result = await run('solve', hard, {}, { onWarning, onProgress: () => workers[0].terminate() });
    expect(result.status).toBe('feasible');
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining('stopped unexpectedly')]]);
  });

  test('runs the studies', async () => {
    expect((await run('compare', small)).map(({ subject }) => subject)).toEqual(['indexed', 'fixed', 'open']);
    expect((await run('narrow', small)).at(-1)).toMatchObject({ widthPercent: 0, regret: 0 });
  });
});

describe('a conversion', () => {
  const table = (cell) => new TextEncoder().encode(`Buyer;Loft\nAda;${cell}\n`);
  const run = (inputs, signal?) => runConversion({ name: 'importTable', inputs }, signal, built);

  test('gives what its function gives', async () => {
    expect(await run([table('300'), { widen: 10 }])).toEqual(importTable(table('300'), { widen: 10 }));
  });

  test('refuses a table with remedies that settle it', async () => {
    const refusal = await run([table('1.310')]).catch((error) => error);
    expect(refusal).toBeInstanceOf(TableError);
    expect(refusal.message).toContain('B2');
    expect((await run([table('1.310'), refusal.remedies[0].options])).text).toMatch(/Loft: 1\.?31/);
  });

  test('can be cancelled', async () => {
    const abort = new AbortController();
    const output = run([table('300')], abort.signal);
    abort.abort();
    await expect(output).rejects.toThrow(CancelledError);
  });

  test('says so when its worker is killed', async () => {
    process.once('worker', (worker) => worker.terminate());
    await expect(run([table('300')])).rejects.toThrow('The work stopped unexpectedly.');
  });
});

describe('with a scripted worker', () => {
  const progress = (regret, status = 'feasible') => ({
    type: 'progress',
    output: { status, regret, seconds: 0 },
  });
  const newFlag = () => new Int32Array(new SharedArrayBuffer(4));
  const run = (steps, controls = {}, timeLimit = Infinity) =>
    runTask(
      { kind: 'solve', market: small, options: { steps, timeLimit } },
      controls,
      new Workers(join(__dirname, 'scripted-worker.mjs')),
    );

  test('throttles a flood of progress without losing the latest', async () => {
    const abort = new AbortController();
    const seen = [];
    const onProgress = ({ regret }) => {
      seen.push(regret);
      if (regret === 1) abort.abort();
    };
    const steps = Array.from({ length: 1000 }, (_, step) => progress(1000 - step));
    expect(await run(steps, { signal: abort.signal, onProgress })).toMatchObject({ regret: 1 });
    expect([seen[0], seen.at(-1)]).toEqual([1000, 1]);
    expect(seen.length).toBeLessThan(500);
  });

  test('keeps a result that was still on its way when cancelled', async () => {
    const abort = new AbortController();
    const sent = newFlag();
    const result = run([progress(9), progress(8), { raiseFlag: sent }], { signal: abort.signal });
    // Busy, so that this thread reads no message before it cancels.
    while (Atomics.load(sent, 0) === 0);
    abort.abort();
    expect(await result).toMatchObject({ status: 'cancelled', regret: 8 });
  });

  test('does not take a proof away when cancelled', async () => {
    const abort = new AbortController();
    const result = run([progress(0, 'optimal')], { signal: abort.signal, onProgress: () => abort.abort() });
    expect((await result).status).toBe('optimal');
  });

  test('rejects when cancelled before any result, or before it starts', async () => {
    const abort = new AbortController();
    const result = run([], { signal: abort.signal });
    abort.abort();
    await expect(result).rejects.toThrow(CancelledError);
    await expect(run([], { signal: abort.signal })).rejects.toThrow(CancelledError);
    expect(workers).toHaveLength(1);
  });

  test.each([
    [2, 3],
    [60, 66],
  ])('stops a worker that overruns a limit of %d s by %d s, and not early', async (limit, latest) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    let result;
    await new Promise((onProgress) => (result = run([progress(7)], { onProgress }, limit)));
    const terminate = vi.spyOn(workers[0], 'terminate');
    vi.advanceTimersByTime(limit * 1000);
    expect(terminate).not.toHaveBeenCalled();
    vi.advanceTimersByTime((latest - limit) * 1000);
    expect(await result).toMatchObject({ status: 'time-limit', regret: 7 });
  });

  test('waits past the time limit for a first result', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const flag = newFlag();
    const result = run([{ awaitFlag: flag }, progress(7)], {}, 1);
    vi.advanceTimersByTime(10_000);
    Atomics.store(flag, 0, 1);
    Atomics.notify(flag, 0);
    expect(await result).toMatchObject({ status: 'time-limit', regret: 7 });
  });

  test('names the cause when the worker fails before any result', async () => {
    await expect(run([{ throw: 'No memory' }])).rejects.toThrow(
      'The solver stopped unexpectedly: No memory.',
    );
    await expect(run([{ exit: 3 }])).rejects.toThrow('The solver stopped unexpectedly.');
  });

  test('names the cause, and keeps the result, when the worker fails after one', async () => {
    const onWarning = vi.fn();
    const result = await run([progress(7), { throw: 'No memory' }], { onWarning });
    expect(result).toMatchObject({ status: 'feasible', regret: 7 });
    expect(onWarning).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('No memory'));
  });
});
