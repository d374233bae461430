import { Linter } from 'eslint';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import typescript from 'typescript-eslint';
import { expect, onTestFinished, test } from 'vitest';
import { noCircles } from '../../scripts/lint/no-circles.mjs';

/** What the rule says of the first file, given what each file imports. */
function lint(imports: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'circles-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = Object.entries(imports).map(([name, target]) => {
    const [path, text] = [join(root, `${name}.ts`), target && `import type { A } from '${target}';`];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return { path, text };
  });
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: typescript.parser },
    plugins: { own: { rules: { circles: noCircles(root, { folders: true }) } } },
    rules: { 'own/circles': 'error' },
  };
  return new Linter({ cwd: root }).verify(files[0].text, config, files[0].path).map(({ message }) => message);
}

test.each([
  ['files', { a: './b', b: './c', c: './a' }, 'a.ts → b.ts → c.ts → a.ts'],
  ['folders', { 'x/a': '../y/deep/b', 'y/deep/b': '', 'y/c': '../x/d', 'x/d': '' }, 'x → y → x'],
  ['a folder and its parent', { a: './x/b', 'x/b': '../c', c: '' }, '*.ts → x → *.ts'],
])('a circle between %s is named', (_, imports, circle) => {
  expect(lint(imports)).toEqual([`This import closes a circle: ${circle}.`]);
});

test('imports that only go down are let through', () => {
  expect(lint({ a: './x/b', 'x/b': '../y/c', 'y/c': './d', 'y/d': '' })).toEqual([]);
});
