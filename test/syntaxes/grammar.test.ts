import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { analyze } from '../../core/language/analyze';
import { DECLARATION_KEYWORDS } from '../../core/language/keywords';
import { ALL_ATTRIBUTES } from '../../core/market/attributes';
import { SETTINGS, usableChoices } from '../../core/market/settings';
import snippets from '../../syntaxes/snippets.json';

function expectScopes(fixture: string) {
  const tool = 'node_modules/vscode-tmgrammar-test/dist/unit.js';
  const { status, stdout, stderr } = spawnSync(process.execPath, [tool, fixture], { encoding: 'utf8' });
  expect(stdout + stderr).toContain('run successfuly');
  expect(status).toBe(0);
}

test('the grammar gives the scopes that the fixture marks', () => {
  expectScopes('test/syntaxes/scopes.pricing.txt');
});

test('the grammar knows every declaration, choice and attribute', () => {
  const marked = (before: string, word: string, after: string, scope: string) =>
    `  ${before}${word}${after}\n# ${' '.repeat(before.length)}${'^'.repeat(word.length)} ${scope}.pricing`;
  const lines = [
    ...DECLARATION_KEYWORDS.flatMap((keyword) => {
      const examples = { competitor: 'X price 1', rule: 'X >= Y' };
      const rest = ` ${SETTINGS.find((each) => each.keyword === keyword)?.example ?? examples[keyword] ?? 'X'}`;
      // A flag has a line of its own.
      return (keyword === 'sample' ? [''] : ['', 'item A ', 'scenarios A ']).map((before) =>
        marked(before, keyword, rest, 'storage.type'),
      );
    }),
    ...SETTINGS.flatMap((setting) =>
      usableChoices(setting, undefined).map((choice) =>
        marked(`${setting.keyword} `, choice, '', `constant.language.${setting.keyword}`),
      ),
    ),
    ...ALL_ATTRIBUTES.map(({ owner, keyword, example }) =>
      marked(`${owner} A `, keyword, ` ${example}`, 'storage.modifier'),
    ),
  ];
  const folder = mkdtempSync(join(tmpdir(), 'grammar-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'table.txt'), `# SYNTAX TEST "source.pricing"\n\n${lines.join('\n')}\n`);
  expectScopes(join(folder, 'table.txt'));
});

test.for(Object.keys(snippets))('the snippet "%s" is valid as it is inserted', (name) => {
  const defaults: Record<string, string> = { 0: '' };
  const text = snippets[name].body
    .join('\n')
    .replace(/\$\{(\d):(.*?)\}|\$(\d)/g, (_, place, value, repeated) =>
      place ? (defaults[place] = value) : defaults[repeated],
    );
  const { tree, diagnostics } = analyze(text.startsWith('rule') ? `item Pro item Basic ${text}` : text);
  expect(diagnostics).toEqual([]);
  expect(tree.declarations).not.toEqual([]);
});
