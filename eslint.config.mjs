import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import typescript from 'typescript-eslint';
import { noCircles } from './scripts/lint/no-circles.mjs';

const editor = ['^vscode$', '^vscode-languageclient'];
const protocol = ['^vscode-languageserver'];
const folders = (...names) => names.map((name) => `^(\\.\\./)+${name}/`);
const outerLayers = [
  ...editor,
  ...protocol,
  '^node:',
  '^#',
  ...folders('runner', 'server', 'client', 'cli', 'library'),
];

/** Forbids some imports in some files. A later boundary replaces an earlier one. */
const boundary = (files, forbidden, message) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: forbidden.map((regex) => ({ regex, message })) }] },
});

/** Forbids circles between a layer's files, and in the core between its folders too. */
const withoutCircles = (layer) => {
  const rule = noCircles(join(dirname(fileURLToPath(import.meta.url)), layer), { folders: layer === 'core' });
  return {
    files: [`${layer}/**/*.ts`],
    plugins: { [layer]: { rules: { 'no-circles': rule } } },
    rules: { [`${layer}/no-circles`]: 'error' },
  };
};

export default defineConfig(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  { files: ['test/**/*.ts', '*.mts'], extends: [typescript.configs.recommended] },
  {
    files: ['{core,host,runner,server,client,cli,library,scripts}/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unnecessary-condition': ['error', { allowConstantLoopConditions: true }],
    },
  },
  ['core', 'runner', 'server', 'client', 'cli', 'library', 'scripts'].map(withoutCircles),
  boundary('core/**', outerLayers, 'The core knows no editor, protocol or I/O.'),
  boundary(
    'core/market/**',
    [...outerLayers, ...folders('language', 'solver', 'tables', 'report')],
    'The market depends on nothing.',
  ),
  boundary(
    'core/solver/**',
    [...outerLayers, ...folders('language', 'tables', 'report')],
    'The solver knows only the market.',
  ),
  boundary(
    'core/solver/check/**',
    ['^(?!\\./|\\.\\./\\.\\./market/)'],
    'A checker shares no code with the solver.',
  ),
  boundary(
    'core/language/**',
    [...outerLayers, ...folders('solver', 'tables', 'report')],
    'The language knows only the market.',
  ),
  boundary(
    'runner/**',
    [...editor, ...protocol, '^node:', ...folders('server', 'client', 'cli', 'library')],
    'The runner serves every front end, in Node and in a browser.',
  ),
  boundary(
    'server/**',
    [...editor, '^node:', ...folders('client', 'cli', 'library')],
    'The server runs under any editor, in Node and in a browser.',
  ),
  boundary(
    'cli/**',
    [...editor, ...folders('client', 'library')],
    'The command line runs without an editor.',
  ),
  boundary(
    'library/**',
    [...editor, ...protocol, ...folders('server', 'client', 'cli')],
    'The library runs in any program.',
  ),
  boundary(
    'client/**',
    ['^node:', ...folders('server', 'cli', 'library')],
    'The client runs in a browser too, and reaches the server through the protocol.',
  ),
  boundary(
    'client/webviews/**',
    [...editor, ...protocol, '^node:', ...folders('core/solver', 'runner', 'server', 'cli', 'library')],
    'A webview draws what it is sent, and does no mathematics.',
  ),
);
