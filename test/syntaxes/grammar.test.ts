import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { analyze } from '../../core/language/analyze';
import snippets from '../../syntaxes/snippets.json';

test('the grammar gives the scopes that the fixture marks', () => {
  const tool = 'node_modules/vscode-tmgrammar-test/dist/unit.js';
  const { status, stdout, stderr } = spawnSync(process.execPath, [tool, 'test/syntaxes/scopes.pricing.txt'], {
    encoding: 'utf8',
  });
  expect(stdout + stderr).toContain('run successfuly');
  expect(status).toBe(0);
});

test.for(Object.keys(snippets))('the snippet "%s" is valid as it is inserted', (name) => {
  const defaults: Record<string, string> = { 0: '' };
  const text = snippets[name].body
    .join('\n')
    .replace(/\$\{(\d):(.*?)\}|\$(\d)/g, (_, place, value, repeated) =>
      place ? (defaults[place] = value) : defaults[repeated],
    );
  const { tree, diagnostics } = analyze(text);
  expect(diagnostics).toEqual([]);
  expect(tree.declarations).not.toEqual([]);
});
