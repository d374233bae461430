import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli } from './cli';

const manual = readFileSync('docs/command-line.md', 'utf8');

test.each(manual.match(/^robust-pricing .*/gm))('%s', (line) => {
  let piped = '';
  for (const command of line.split(' | ')) {
    const { status, stdout } = cli(command.replace('robust-pricing ', ''), piped);
    expect(status).toBe(0);
    piped = stdout;
  }
  expect(piped).not.toBe('');
});

test('the manual names every field of the JSON', () => {
  const fields = new Set<string>();
  const collect = (field, value) => (fields.add(field), value);
  JSON.parse(cli('compare examples/print-fair.pricing --json').stdout, collect);
  JSON.parse(cli('solve examples/riverside-flats.pricing --method paper --json').stdout, collect);
  JSON.parse(cli('compare examples/subscription-tiers.pricing --json').stdout, collect);
  expect([...fields].filter((field) => /^[a-z]/.test(field) && !manual.includes(`\`${field}\``))).toEqual([]);
});
