import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { DiagnosticsPublisher } from '../../server/diagnostics';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

function setUp() {
  const sent: string[] = [];
  const publisher = new DiagnosticsPublisher(({ version, diagnostics }) =>
    sent.push(`${version}: ${diagnostics.map(({ code }) => code)}`),
  );
  const document = TextDocument.create('untitled:Market', 'pricing', 0, '');
  const type = (text: string) =>
    publisher.changed(TextDocument.update(document, [{ text }], document.version + 1));
  return { sent, type, close: () => publisher.closed(document) };
}

test('reads only the last of several quick changes', () => {
  const { sent, type } = setUp();
  ['i', 'it', 'item'].forEach(type);
  vi.runAllTimers();
  expect(sent).toEqual(['3: missing-name']);
});

test('clears errors before it looks for warnings, and never blanks the warnings in between', () => {
  const { sent, type } = setUp();
  for (const text of [
    'item',
    'item X\nbuyer A { X: 1 }\nbuyer B {}',
    'item X\nbuyer A { X: 2 }\nbuyer B {}',
  ]) {
    type(text);
    vi.runAllTimers();
  }
  expect(sent).toEqual(['1: missing-name', '2: ', '2: idle-buyer', '3: idle-buyer']);
});

test('closing a document clears its diagnostics and drops the work on it', () => {
  const { sent, type, close } = setUp();
  type('item');
  close();
  vi.runAllTimers();
  expect(sent).toEqual(['undefined: ']);
});
