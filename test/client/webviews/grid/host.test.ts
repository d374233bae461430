import { expect, test } from 'vitest';
import { sheetUpdate } from '../../../../client/grid/messages';
import { Host } from '../../../../client/webviews/grid/host';
import { follow } from '../../../../client/webviews/grid/selection';
import { typeInto } from '../../../../client/webviews/grid/typing';
import { packSheet, type Sheet } from '../../../../core/grid/sheet';
import { sheetOf } from '../../../../core/grid/sheet-of';
import { analyze } from '../../../../core/language/analyze';

const sheet = (buyers: string) => sheetOf(analyze(`item X\n${buyers}`));

test('edits show at once, and each reply replaces the oldest guess', () => {
  let shown: Sheet;
  const refusals: string[] = [];
  const events = { onSheet: (next: Sheet) => (shown = next), onCommit() {}, onDeleteSelected() {} };
  const host = new Host(() => {}, events);
  const rows = () => shown.buyers.map(({ name, values }) => `${name} ${values[0] ?? ''}`);
  const type = (row: number, column: number, text: string) =>
    host.request({ kind: 'edit', action: typeInto(shown, { row, column }, text)!.action }, (cause) =>
      refusals.push(cause),
    );

  const first = packSheet(sheet('buyer A { X: 1 }'));
  host.receive({ kind: 'sheet', sheet: sheetUpdate(first, []) });
  type(5, 0, 'B');
  type(5, 1, '7');
  expect(rows()).toEqual(['A 1', 'B 7']);

  const second = packSheet(sheet('buyer A { X: 1 }\nbuyer B {}'));
  host.receive({ kind: 'sheet', sheet: sheetUpdate(second, first.buyers), reply: {} });
  expect(rows()).toEqual(['A 1', 'B 7']);
  host.receive({ kind: 'sheet', sheet: sheetUpdate(second, second.buyers), reply: { refusal: 'No.' } });
  expect(rows()).toEqual(['A 1', 'B ']);
  expect([refusals, host.busy]).toEqual([['No.'], false]);
});

test('only the rows that have changed are sent again', () => {
  const market = (value: string) => packSheet(sheet(`buyer A { X: 9 }\nbuyer B { X: ${value} }`));
  expect(sheetUpdate(market('1.0'), market('1').buyers).buyers).toEqual([
    null,
    expect.stringContaining('1.0'),
  ]);
});

test('a position follows its cell as attributes come and go', () => {
  const [plain, wider] = [sheet('buyer A {}'), sheet('item Y cost 1\nbuyer A count 2 {}')];
  expect(follow({ row: 4, column: 1 }, plain, wider)).toEqual({ row: 5, column: 2 });
  expect(follow({ row: 2, column: 1 }, plain, wider)).toEqual({ row: 3, column: 2 });
  expect(follow({ row: 2, column: 2 }, wider, plain)).toBeUndefined();
});

test('a position follows its buyer, and is lost with them', () => {
  const [before, position] = [sheet('buyer A {}\nbuyer B {}'), { row: 5, column: 1 }];
  expect(follow(position, before, sheet('buyer B {}\nbuyer A {}'))).toEqual({ row: 4, column: 1 });
  expect(follow(position, before, sheet('buyer A {}\nbuyer C {}'))).toBeUndefined();
});
