// Starting VS Code takes longer than most tests, so all suites share one. To run one: `-t "^panel "`.
import { readdirSync } from 'node:fs';
import { afterAll, describe } from 'vitest';
import { stopEditor } from './harness/editor';

for (const file of readdirSync(import.meta.dirname).filter((name) => name.endsWith('.suite.ts'))) {
  describe(file.replace('.suite.ts', ''), () => import(/* @vite-ignore */ `./${file}`));
}

afterAll(stopEditor, 180_000);
