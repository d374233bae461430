import { describe, expect, test } from 'vitest';
import { cli, startCli } from './cli';

const TWO = 'item X\nitem Y\nbuyer A { X: 2, Y: 4..6 }\nbuyer B { X: 7..9, Y: 6..9 }\n';
const RIVALS = 'item X price 8 # today\nbuyer A { X: 10..20 }\nbuyer B { X: 10..20 }\n';
const json = (args: string, input: string) => JSON.parse(cli(`${args} - --json`, input).stdout);
const hard = () => cli('generate --size 400 --width 5').stdout;

describe('solve --json', () => {
  test('gives the plan, its figures and the worst case', () => {
    expect(json('solve', TWO)).toMatchObject({
      format: 1,
      model: 'indexed',
      method: 'exact',
      status: 'optimal',
      regret: 5,
      regretIsExact: true,
      lowerBound: 5,
      postedRegret: 9,
      revenue: 6,
      welfare: 5,
      items: [
        { name: 'X', price: 2, buyers: ['B'], reasonKind: 'switch' },
        { name: 'Y', price: 4, buyers: ['A'], reasonKind: 'lower-bound' },
      ],
      worstCase: { scenario: null, bestRevenue: 15, earned: 10 },
      seconds: expect.any(Number),
    });
  });

  test('gives a withheld item no price, and a reason', () => {
    expect(json('solve --model fixed', TWO)).toMatchObject({
      regret: 8,
      items: [{ price: 7 }, { name: 'Y', price: null, buyers: [], reason: expect.stringMatching(/\w+ \w+/) }],
    });
  });

  test("gives the paper's figure beside the true one", () => {
    expect(json('solve --method paper', TWO)).toMatchObject({
      method: 'paper',
      reportedRegret: 3,
      regret: 6,
    });
  });

  test('names the worst of the listed scenarios', () => {
    expect(json('solve', 'scenarios Bust, Boom\nitem X\nbuyer A { X: 3 | 8 }').worstCase).toEqual({
      scenario: 'Boom',
      bestRevenue: 8,
      earned: 3,
      items: [{ name: 'X', price: 8, buyers: ['A'], values: [8] }],
    });
  });

  test.each(['0.3', '0.000001', '9007199254.740991', '9007199254740991'])('writes %s exactly', (amount) => {
    const { stdout } = cli('solve - --json', `item X\nbuyer A { X: ${amount} }`);
    expect(stdout).toContain(`"revenue": ${amount},`);
  });

  test('solves an empty market', () => {
    expect(json('solve', '')).toMatchObject({ status: 'optimal', regret: 0, revenue: 0, items: [] });
  });
});

describe('the report', () => {
  test('carries the prices, the figures and the same reasons as the JSON', () => {
    const { status, stdout } = cli('solve -', TWO);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^ +X +2 +B$/m);
    expect(stdout).toContain('Proven optimal');
    expect(stdout).toContain('Regret without indexing: 9');
    expect(stdout).not.toContain('--model open');
    for (const { reason } of json('solve', TWO).items) expect(stdout.replace(/\s+/g, ' ')).toContain(reason);
  });

  test('offers the open model when most is unsold', () => {
    expect(cli('solve -', RIVALS).stdout).toMatch(/Nothing can be sold safely[^]*--model open/);
  });
});

describe('the open market', () => {
  test("evaluates the file's prices", () => {
    expect(json('evaluate', RIVALS)).toMatchObject({
      model: 'open',
      revenue: 8,
      revenueIsExact: true,
      items: [{ price: 8, buyers: [] }],
      open: { source: 'evaluated', worstRun: { revenue: 8 }, simulation: { least: 8, most: 8 } },
    });
    expect(cli('evaluate -', RIVALS).stdout).not.toContain('simulated');
    expect(cli('evaluate - --details', RIVALS).stdout).toMatch(/The worst case for revenue[^]*simulated/);
  });

  test('seeks the goal that is asked for, and explains a step in the JSON too', () => {
    const ticket = 'goal regret\nitem X stock unlimited\nbuyer A { X: 4..10 }\nbuyer B { X: 6..7 }';
    expect(json('solve', ticket)).toMatchObject({ goal: 'regret', regret: 4, items: [{ price: 6 }] });
    expect(json('solve --goal guarantee', ticket)).toMatchObject({
      goal: 'guarantee',
      items: [{ price: 4, reason: expect.stringContaining('At 5 the guarantee falls by 3') }],
    });
    expect(json('compare --goal guarantee', ticket).otherGoal.goal).toBe('regret');
  });

  test.each(['solve --model open', 'compare'])(
    '%s refuses the least regret where stock can run out',
    (command) => {
      expect(cli(`${command} - --goal regret`, RIVALS)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('needs stock that cannot run out'),
      });
    },
  );

  test('is exported as a report with curves, or as a price list', () => {
    expect(cli('export - --format html --model open', RIVALS).stdout).toMatch(
      /^<!doctype[^]*against the price of X/,
    );
    expect(cli('export - --format prices --model open', RIVALS).stdout).toContain('X,10,posted');
    expect(cli('export - --format csv --model open', RIVALS)).toMatchObject({ status: 2, stdout: '' });
  });

  test('puts solved prices into the text, and keeps its comments', () => {
    expect(cli('solve - --model open --with-prices', RIVALS).stdout).toBe(
      RIVALS.replace('price 8', 'price 10'),
    );
  });

  test("is compared with the other models and today's prices", () => {
    const { comparison } = json('compare', RIVALS);
    expect(comparison.map(({ subject, result }) => `${subject} ${result.revenue}`)).toEqual([
      'indexed 0',
      'fixed 0',
      'open 10',
      'today 8',
    ]);
    expect(cli('compare -', RIVALS).stdout).toMatch(/Guaranteed revenue +0 +0 +10 +8\n/);
  });
});

describe('a long solve', () => {
  test('ends at the time limit with a result', () => {
    const { status, stdout } = cli('solve - --json --time-limit 0.01', hard());
    expect([status, JSON.parse(stdout).status]).toEqual([0, 'time-limit']);
  });

  test('shows its bounds as it goes, and gives the best plan so far at Ctrl+C', async () => {
    const { child, output, ended } = startCli('solve - --json --time-limit 150');
    child.stdin.end(hard());
    await expect.poll(() => output.stderr, { timeout: 100_000 }).toMatch(/^\d+ s: least regret between/m);
    child.kill('SIGINT');
    const { status, stdout } = await ended;
    const result = JSON.parse(stdout);
    expect([status, result.status, result.items.length]).toEqual([0, 'cancelled', 400]);
  });
});
