import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli } from './cli';
import { wordsOf } from './releases/commands';

const tutorial = readFileSync('docs/tutorial.md', 'utf8').replace(/ +/g, ' ');

test("the tutorial's steps give its figures", () => {
  const imported = cli(wordsOf(/^robust-pricing (.*)/m.exec(tutorial)[1])).stdout;
  const market = imported.replace(/^item .*\n/gm, '') + /```pricing\n(.*?)```/s.exec(tutorial)[1];
  const json = (command: string) => JSON.parse(cli(`${command} - --json`, market).stdout);
  const shown = (amount: number) => amount.toLocaleString('en', { minimumFractionDigits: 2 });
  for (const goal of ['guarantee', 'regret']) {
    const { items, profit, regret } = json(`solve --goal ${goal}`);
    const cells = [...items.map(({ price }) => shown(price)), `$${shown(profit)}`, `$${shown(regret)}`];
    expect(tutorial).toContain(` ${goal} | ${cells.join(' | ')} |`);
  }
  expect(tutorial).toContain(`Today's prices guarantee $${shown(json('evaluate').profit)}`);
  expect(json('solve').items[2].reason).toContain('falls by 324.88: 12 buyers may stop buying');
});
