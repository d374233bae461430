// Repeats commands and library calls of each release, and compares what the compatibility promise covers.
import loadHighs from 'highs';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../../core/language/analyze';
import { decodeText } from '../../../core/language/decode';
import { importTable } from '../../../core/tables/import-table';
import { contributes } from '../../../package.json';
import { cli } from '../cli';
import { outcomeOf, RELEASES, wordsOf } from './commands';

const highs = await loadHighs();
const library = createRequire(import.meta.url)('../../../dist/library.js');

function marketIn(text: string) {
  const { market, diagnostics } = analyze(text);
  expect(diagnostics).toEqual([]);
  // An import now marks a survey as a sample, which changes no figure.
  return { ...market, sample: undefined };
}

const marketInTable = (table: string) => marketIn(importTable(Buffer.from(table)).text);
const optimumOf = (lp: string) => highs.solve(lp, { mip_rel_gap: 0 }).ObjectiveValue;

/** Under `open` the releases gave these wrongly, or as loose bounds. */
const CORRECTED = [
  'regret',
  'regretIsExact',
  'regretFound',
  'lowerBound',
  'postedRegret',
  'postedRegretIsExact',
  'worstCase',
];
/** Wording, time, and the choice among equally bad cases. */
const FREE = /\.(reason|obstacle|seconds|arrivals|worstCase\.items)$/;

/** What must match a value of the release: the same, or where that may change, the same fields and types. */
function promised(value, path = '', isFree = FREE.test(path)) {
  if (value === null) return isFree ? expect.toSatisfy((now) => now !== undefined) : null;
  if (Array.isArray(value)) return isFree ? expect.any(Array) : value.map((each) => promised(each, path));
  if (typeof value !== 'object') return isFree ? expect.any(value.constructor) : value;
  const fields = Object.entries(value).map(([key, field]) => {
    const isCorrected = value.model === 'open' && CORRECTED.includes(key);
    return [key, promised(field, `${path}.${key}`, isFree || isCorrected || undefined)];
  });
  return Object.fromEntries(fields);
}

type Comparison = (now: string, then: string) => void;
const alike =
  (view: (output: string) => unknown): Comparison =>
  (now, then) =>
    expect(view(now)).toEqual(view(then));
const flagsIn = (help: string) => help.match(/(?<=^ {2})--[\w-]+/gm);

/** The first that fits a command applies. */
const COMPARISONS: [RegExp, Comparison][] = [
  [/--help/, (now, then) => expect(flagsIn(now)).toEqual(expect.arrayContaining(flagsIn(then)))],
  [/--json/, (now, then) => expect(JSON.parse(now)).toMatchObject(promised(JSON.parse(then)))],
  [/^check/, alike((list) => list.match(/^.*?:\d+:\d+: \w+/gm))],
  [/^format|--with-prices/, alike((text) => text)],
  [/^import|^generate/, alike(marketIn)],
  [/--format csv/, alike(marketInTable)],
  [/--format lp/, (now, then) => expect(optimumOf(now)).toBeCloseTo(optimumOf(then), 3)],
  [/^solve/, (report) => expect(report).toContain('1,504,000')],
];

describe.each(Object.entries(RELEASES))('release %s', (_, { folder, commands, calls }) => {
  const read = (file: string) => readFileSync(`${folder}/${file}`, 'utf8');
  const linesOf = (file: string) =>
    read(file)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  const runs = linesOf('runs.jsonl');

  test.each([...calls.entries()])('library call %d', async (index, call) => {
    expect(await outcomeOf(library, call)).toMatchObject(promised(linesOf('calls.jsonl')[index]));
  });

  test('every command has been recorded', () => {
    expect(runs.map(({ command, input }) => [command, input])).toEqual(
      commands.map(([command, input]) => [command, input]),
    );
  });

  test.each(runs.map((run) => [run.command.replace(`${folder}/`, ''), run]))(
    '%s',
    (_, { command, input, ...then }) => {
      const now = cli(wordsOf(command), input);
      expect(now.status, now.stderr).toBe(then.status);
      if (then.stdout === '') expect(now.stdout).toBe('');
      else COMPARISONS.find(([pattern]) => pattern.test(command))[1](now.stdout, then.stdout);
    },
  );

  test('the tables that it exported open as the markets that they came from', () => {
    const exports = runs.filter(({ command }) => command.includes('--format csv'));
    expect(exports.map(({ stdout }) => marketInTable(stdout))).toEqual(
      exports.map(({ command }) => marketIn(decodeText(readFileSync(wordsOf(command).at(-1))))),
    );
  });

  test("the editor's commands and settings remain", () => {
    const { commands: offered, customEditors, settings } = JSON.parse(read('editor.json'));
    expect(contributes.commands.map(({ command }) => command)).toEqual(expect.arrayContaining(offered));
    expect(contributes.customEditors.map(({ viewType }) => viewType)).toEqual(
      expect.arrayContaining(customEditors),
    );
    for (const { name, choices = [], default: unset } of settings) {
      const setting = contributes.configuration.properties[name];
      expect(setting.default, name).toEqual(unset);
      expect(setting.enum ?? [], name).toEqual(expect.arrayContaining(choices));
    }
  });
});
