// The npm package as a user gets it, in a project of its own.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { writeDeclarations } from '../../scripts/declarations';
import { ROOT } from '../../scripts/paths';

const home = mkdtempSync(join(tmpdir(), 'robust-pricing-'));
afterAll(() => rmSync(home, { recursive: true }));

function run(cwd: string, program: string, ...args: string[]) {
  try {
    return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

function packed() {
  writeDeclarations();
  return join(
    home,
    run(ROOT, 'npm', 'pack', '--ignore-scripts', '--silent', `--pack-destination=${home}`).trim(),
  );
}

/** A repository of the sources as they stand, which npm must build. */
function gitUrl() {
  const repository = join(home, 'repository');
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  const git = (...args: string[]) =>
    run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
  git('init');
  git('add', '--all');
  git('commit', '--no-gpg-sign', '--no-verify', '--message=Sources');
  return `git+${pathToFileURL(repository)}`;
}

describe.each([
  ['npm pack', packed],
  ['a git URL', gitUrl],
])('installed from %s', (name, source) => {
  const project = join(home, `R&D café ${name}`);
  const node = (...args: string[]) => run(project, process.execPath, ...args);

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    cpSync(join(ROOT, 'examples'), join(project, 'examples'), { recursive: true });
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
  }, 900_000);

  test('it holds what runs, and needs no other package', () => {
    const list = (folder: string) =>
      readdirSync(join(project, 'node_modules', folder)).filter((file) => file[0] !== '.');
    expect(list('')).toEqual(['robust-pricing']);
    expect(list('robust-pricing')).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    expect(list('robust-pricing/dist')).toEqual([
      'THIRD-PARTY-NOTICES.txt',
      'cli.js',
      'glpk.wasm',
      'library.js',
      'types',
      'worker.js',
    ]);
  });

  test.each(['exact', 'paper'])('the command solves by the %s method', (method) => {
    const args = ['solve', 'examples/riverside-flats.pricing', '--json', '--method', method];
    const output = run(project, join(project, 'node_modules/.bin/robust-pricing'), ...args);
    expect(JSON.parse(output)).toMatchObject({ method, revenue: 1_504_000 });
  });

  test.each([
    ['module', "import { solve } from 'robust-pricing';"],
    ['commonjs', "const { solve } = require('robust-pricing');"],
  ])('the library loads as %s, and lets the program end', (type, load) => {
    const use =
      "solve('item X buyer A { X: 3..4 }').then(({ revenue }) => process.stdout.write(`${revenue}`));";
    expect(node(`--input-type=${type}`, '--eval', load + use)).toBe('3');
  });

  test("the manual's examples run", () => {
    const examples = [
      ...readFileSync(join(ROOT, 'docs/library.md'), 'utf8').matchAll(/^```js\n(.*?)^```/gms),
    ];
    expect(examples).not.toEqual([]);
    for (const [, code] of examples) {
      writeFileSync(join(project, 'example.mjs'), code);
      expect(node('example.mjs')).toContain(/\/\/ (.*)\n$/.exec(code)[1]);
    }
  });

  test('its types hold for import and require, and describe every field of real results', () => {
    const tiers =
      'market "T" currency EUR model open item X stock unlimited cost 1 competitor Y price 2 buyer A count 3 { X: 3..5, Y: 2 }';
    const calls = [
      `solve('${tiers}')`,
      "solve('scenarios S, T item X item Y buyer A { X: 1 | 2 }', { method: 'paper' })",
    ];
    const results = node(
      '--eval',
      `const { solve } = require('robust-pricing'); Promise.all([${calls}]).then((all) => console.log(JSON.stringify(all)));`,
    );
    const program = `import { check, importTable, InputError, solve, type Result } from 'robust-pricing';
      export const results: Result[] = ${results};
      export const price: Promise<number | null> = solve('', { model: 'open' }).then(({ items }) => items[0].price);
      export const line: Promise<number> = check('').then(([first]) => first.line);
      export const retry = (error: InputError) => importTable('', error.remedies[0].options);
      // @ts-expect-error
      void solve('', { model: 'best' });
      // @ts-expect-error
      void importTable('', { separator: ';' });`;
    for (const file of ['use.mts', 'use.cts']) writeFileSync(join(project, file), program);
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    expect(
      node(tsc, '--noEmit', '--strict', '--skipDefaultLibCheck', '--module', 'node16', 'use.mts', 'use.cts'),
    ).toBe('');
  });
});
