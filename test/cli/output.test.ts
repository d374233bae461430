import { spawnSync } from 'node:child_process';
import {
  chownSync,
  linkSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { DIST } from '../../scripts/paths';
import { cli } from './cli';

const MARKET = 'item Café price 2\nitem 倉庫\nbuyer Zoë {Café:3..4}\n';
const COMMANDS = [
  'solve - --with-prices',
  'solve - --json',
  'solve -',
  'evaluate -',
  'compare -',
  'check - -',
  'format -',
  'export - --format csv',
  'export - --format html',
  'import examples/shop-units.csv',
  'generate',
];

let folder: string;
let file: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'robust-pricing-'));
  file = join(folder, 'R&D café.txt');
});
afterEach(() => rmSync(folder, { recursive: true }));

const read = () => readFileSync(file, 'utf8');
const into = (command: string, output = file, input = MARKET) =>
  cli([...command.split(' '), '--output', output], input);

test.each(COMMANDS)('%s writes to the file what it would to standard output', (command) => {
  // In a report for the terminal, a time may also move the line ends of its own paragraph.
  const time = /"seconds": .*|(under\s+)?[\d.]+\s+s\b/g;
  const isProse = (part: string) => /^(solve|evaluate) -$/.test(command) && part.match(time);
  const untimed = (text: string) =>
    text.split('\n\n').map((part) => (isProse(part) ? part.replace(/\s+/g, ' ') : part).replace(time, ''));
  expect(into(command)).toMatchObject({ status: 0, stdout: '' });
  expect(read()).not.toBe('');
  expect(untimed(read())).toEqual(untimed(cli(command, MARKET).stdout));
  expect(readdirSync(folder)).toHaveLength(1);
});

test('those are all the commands that write, and their help offers it', () => {
  const listed = cli('--help')
    .stdout.split('Commands:')[1]
    .match(/(?<=^ {2})[a-z]+/gm);
  expect(new Set(listed)).toEqual(
    new Set([...COMMANDS.map((command) => command.split(' ')[0]), 'lsp', 'help']),
  );
  expect(cli('solve --help').stdout).toContain('--output <file>');
});

test('bad input leaves the file as it was, or absent', () => {
  expect(into('solve -', file, 'item').status).toBe(1);
  expect(into('check missing.pricing').status).toBe(1);
  expect(readdirSync(folder)).toEqual([]);
  writeFileSync(file, 'earlier');
  expect(into('format -', file, 'buyer A {').status).toBe(1);
  expect(read()).toBe('earlier');
});

test("check's list is its result, be it empty or full of errors", () => {
  expect(into('check -', file, 'item').status).toBe(1);
  expect(read()).toMatch(/^<stdin>:1:\d: error/);
  expect(into('check -', file, 'item X\nbuyer A { X: 1 }').status).toBe(0);
  expect(read()).toBe('');
});

test('a write that fails half way leaves the file as it was, and nothing beside it', () => {
  writeFileSync(file, 'earlier');
  const command = [process.execPath, join(DIST, 'cli.js'), 'generate', '--size', '50', '--output', file];
  const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 8; exec "$@"', 'sh', ...command], {
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({
    status: 3,
    stderr: `error: Cannot write to "${file}": file too large.\n`,
  });
  expect(read()).toBe('earlier');
  expect(readdirSync(folder)).toHaveLength(1);
});

test('a market may be rewritten in place, through a link and with its permissions, but not lost', () => {
  const link = join(folder, 'link');
  writeFileSync(file, MARKET, { mode: 0o600 });
  symlinkSync(file, link);
  expect(cli(['solve', file, '--output', link])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the input would be lost'),
  });
  expect(read()).toBe(MARKET);
  expect(cli(['format', file, '--output', link]).status).toBe(0);
  expect(cli(['solve', file, '--with-prices', '--output', file]).status).toBe(0);
  expect(read()).toMatch(/item Café price 3\n.*\{ Café: 3..4 \}/s);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test.each(['/dev/stdout', '/dev/fd/1', '/dev/stderr'])('%s adds to the log that it stands for', (stream) => {
  writeFileSync(file, 'earlier\n');
  const line = `"$2" "$3" generate --output ${stream} >> "$1" 2>&1`;
  expect(spawnSync('sh', ['-c', line, 'sh', file, process.execPath, join(DIST, 'cli.js')]).status).toBe(0);
  expect(read()).toBe(`earlier\n${cli('generate').stdout}`);
});

test('a dangling link gets its file, and hard links and the owner stay', () => {
  const [link, twin] = ['link', 'twin'].map((name) => join(folder, name));
  symlinkSync(basename(file), link);
  expect(into('generate', link).status).toBe(0);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  // Only root may give a file away. Anyone else keeps it, in another of their groups if they have one.
  const [uid, gid] = process.getuid() === 0 ? [1234, 1234] : [process.getuid(), process.getgroups().at(-1)];
  chownSync(file, uid, gid);
  into('generate --seed 2');
  expect(statSync(file)).toMatchObject({ uid, gid });
  linkSync(file, twin);
  into('generate --seed 3');
  expect(readFileSync(twin, 'utf8')).toBe(cli('generate --seed 3').stdout);
  expect(readdirSync(folder)).toHaveLength(3);
});

test('a rename that is refused for a moment is tried again', () => {
  const preload = join(folder, 'scanner.cjs');
  const refuseTwice = `const fs = require('node:fs'), { renameSync } = fs; let left = 2;
    fs.renameSync = (...names) => { if (left-- > 0) throw Object.assign(new Error('held'), { code: 'EPERM' }); renameSync(...names); };`;
  writeFileSync(preload, refuseTwice);
  spawnSync(process.execPath, ['--require', preload, join(DIST, 'cli.js'), 'generate', '--output', file]);
  expect(read()).toContain('buyer B1');
});

test('a pipe is written to, not replaced, and - is standard output', () => {
  const pipeline = 'mkfifo "$1"; cat "$1" & "$2" "$3" generate --output "$1"; wait';
  const piped = spawnSync('sh', ['-c', pipeline, 'sh', file, process.execPath, join(DIST, 'cli.js')], {
    encoding: 'utf8',
  });
  expect(piped.stdout).toContain('buyer B1');
  expect(into('generate', '-').stdout).toBe(piped.stdout);
});

test.each([
  ['solve missing.pricing', 'nowhere/prices.txt', /no such file or directory/],
  ['generate', 'examples', /it is a folder/],
  ['generate', '', /name is empty/],
  ['lsp', 'log.txt', /standard output/],
])('%s refuses the output "%s" before it starts', (command, output, message) => {
  expect(into(command, output)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
