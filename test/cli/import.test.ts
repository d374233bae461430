import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { shellWord } from '../../core/tables/sheet/flags';
import { DIST } from '../../scripts/paths';
import { cli } from './cli';

/** Runs `import -` with flags as they would be pasted into a shell. */
function pasted(flags: string, input: string) {
  const command = `"${process.execPath}" "${join(DIST, 'cli.js')}" import - ${flags}`;
  return spawnSync(command, { shell: true, input, encoding: 'utf8' });
}

test('flags state a mapping, and the opening comment repeats it', () => {
  const table = 'Survey\nx,y,z,p,q,r\nfirst,34,Ann,2,12,40\nsecond,51,Bob,1,8,70\n';
  const flags = '--header-row 2 --ignore a-b --buyer-in C --count-in D --value-in E-F --stock unlimited';
  const { stdout } = cli(`import - ${flags}`, table);
  const [comment, ...lines] = stdout.split('\n');
  expect(lines.join('\n')).toContain('item r stock unlimited\n\nbuyer Ann count 2 { q: 12, r: 40 }');
  expect(pasted(comment.replace('# robust-pricing import - ', ''), table).stdout).toBe(stdout);
});

test.each(["Don't know", 'n/a & "none"', '$HOME `x` %PATH% !', '[U+a] \\', '–?'])(
  'the hint for %j can be pasted',
  (text) => {
    const table = `Buyer\tLoft\nAda\t${text}\nBen\t5\n`;
    const hint = /as no value: (--.*)/.exec(cli('import -', table).stderr)![1];
    expect(pasted(hint, table).stdout).toContain('buyer Ada {}');
  },
);

test('a table of no clear kind gets its columns listed, and each kind can be stated', () => {
  const table = 'Price,Would buy\n10,90\n15,72\n20,51\n';
  const { status, stderr } = cli('import -', table);
  expect(status).toBe(1);
  expect(stderr).toContain('  A ("Price"): "10", "15", "20"\n  B ("Would buy"): "90", "72", "51"\n');
  expect(stderr).toContain('  --kind follow-up --asked-in A,C --answer-in B,D\n');
  expect(pasted(/: (--kind demand.*)/.exec(stderr)![1], table).stdout).toContain(
    'count 18 { Product: 10..15 }',
  );
  expect(cli('import - --kind demand --open-top 30', table).stdout).toContain('count 51 { Product: 20..30 }');
});

test('hints use only quoting that cmd and PowerShell share with sh', () => {
  expect(['B-D', 'B,7', "Don't", '$', '$5', '50%', 'a"b', '-99'].map(shellWord).join(' ')).toBe(
    `B-D "B,7" "Don't" "$" "[U+24]5" "50[U+25]" "a[U+22]b" -99`,
  );
});

test('a hint works alone, or after the flags that were given', () => {
  const table = 'Buyer,Age,Loft\nAda,30,n/a\nBen,40,5\n';
  const hint = /: (--.*)/.exec(cli('import - --ignore B', table).stderr)![1];
  expect(pasted(hint, table).stdout).toContain('buyer Ben { Loft: 5 }');
  expect(pasted(`--ignore B ${hint}`, table).stdout).toBe(pasted(hint, table).stdout);
});

test.each([
  ['--buyer-in A-B', /Only one column/],
  ['--answer-in 3', /Only a column/],
  ['--value-in F-B', /reversed/],
  ['--kind survey', /choices are buyers-by-items, list/],
  ['--step 0', /above 0/],
  ['--stock 0', /at least 1/],
  ['--stock many', /or unlimited/],
  ['--population 0', /from 1/],
  ['--open-top 0.5x', /multiple/],
  ['--encoding klingon', /no known encoding/],
])('%s is bad usage', (flags, message) => {
  expect(cli(`import - ${flags}`)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
