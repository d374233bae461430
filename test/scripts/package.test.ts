import { listFiles, PackageManager } from '@vscode/vsce';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { ROOT } from '../../scripts/paths';

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

test('the .vsix holds what runs and what the manifest names, and nothing else', async () => {
  const named = JSON.stringify([manifest.icon, manifest.contributes]).match(/(media|syntaxes)\/[\w./-]+/g);
  const views = ['grid', 'import', 'panel'].flatMap((view) => [
    `webviews/${view}.js`,
    `webviews/${view}.css`,
  ]);
  const built = ['extension.js', 'server.js', 'worker.js', 'glpk.wasm', 'THIRD-PARTY-NOTICES.txt', ...views];
  built.push(...['extension', 'server', 'worker'].map((name) => `web/${name}.js`));
  named.push('examples/kettle-survey.csv');
  for (const file of readdirSync(join(ROOT, 'docs'), { recursive: true }))
    if (file.includes('.')) named.push(`docs/${file}`);
  const examples = readdirSync(join(ROOT, 'examples')).filter((file) => file.endsWith('.pricing'));
  named.push(...examples.map((file) => `examples/${file}`));
  const expected = ['package.json', 'README.md', 'LICENSE', ...named, ...built.map((file) => `dist/${file}`)];
  const files = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
  expect(new Set(files)).toEqual(new Set(expected));
});

test('the notices credit what is bundled, directly or not, and no development tool', () => {
  const credited = read('dist/THIRD-PARTY-NOTICES.txt').match(/(?<=={80}\n\n)\S+/g);
  expect(credited).toEqual(
    expect.arrayContaining(['GLPK', 'glpk.js', 'slickgrid', 'commander', 'morphdom', 'xmlchars']),
  );
  expect(credited.filter((name) => ['esbuild', 'highs', 'vitest'].includes(name))).toEqual([]);
});

test('the lock file names no registry', () => {
  expect(read('package-lock.json')).not.toContain('"resolved"');
});

test('every command that a menu or the walkthrough names is declared', () => {
  const { commands, menus, walkthroughs } = manifest.contributes;
  const named = JSON.stringify([menus, walkthroughs]).match(
    /(?<=(command|alt)[":]+(toSide:)?)robustPricing\.\w+/gi,
  );
  expect(commands.map(({ command }) => command)).toEqual(expect.arrayContaining(named));
});
