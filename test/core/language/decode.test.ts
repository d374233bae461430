import { expect, test } from 'vitest';
import { decodeText } from '../../../core/language/decode';
import { InputError } from '../../../core/market/input-error';

const utf16le = (text: string) => Buffer.from(text, 'utf16le');
const ENCODERS = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-16LE': utf16le,
  'UTF-16BE': (text: string) => utf16le(text).swap16(),
};

test.for(Object.keys(ENCODERS))('reads %s with and without its mark', (encoding) => {
  for (const text of [
    '',
    'item “Café” # 5 € 🙂\r\n',
    'item Квартира\n',
    `# ${'東京の部屋'.repeat(60)}\nitem 一号\n`,
  ]) {
    expect(decodeText(ENCODERS[encoding](text))).toBe(text);
    expect(decodeText(ENCODERS[encoding](`\ufeff${text}`))).toBe(text);
  }
});

test('reads Windows-1252, and not as Latin-1', () => {
  expect(decodeText(Buffer.from('\x93Caf\xe9\x94 \x80 \x96 \x8a\x9f', 'latin1'))).toBe('“Café” € – ŠŸ');
});

test.for<[string, number[]]>([
  ['a zip file', [0x50, 0x4b, 3, 4, 0x14, 0, 0, 0, 8, 0, 0, 0, 0xff, 0xd8]],
  ['UTF-8 with a zero in it', [...Buffer.from('item\0Lofts')]],
  ['UTF-32', [0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]],
  ['UTF-16 that is cut short', [0xff, 0xfe, 0x61, 0, 0x62]],
  ['damaged UTF-8 that has its mark', [0xef, 0xbb, 0xbf, 0xe9, 0x20]],
])('refuses %s', ([, bytes]) => {
  expect(() => decodeText(Uint8Array.from(bytes))).toThrow(InputError);
});

test.for(['Café', 'Квартира'])('names the line of a stray byte in UTF-8 that holds %s', (name) => {
  const bytes = Buffer.concat([Buffer.from(`item ${name}\n`), Buffer.from('item Zo\xeb', 'latin1')]);
  expect(() => decodeText(bytes)).toThrow('line 2 has a character in another encoding');
});

test('reads Windows-1252 in which some bytes happen to form UTF-8', () => {
  expect(decodeText(Buffer.from('\x93CAF\xc9\x94 \xab\xa0th\xe9\xa0\xbb', 'latin1'))).toBe(
    '“CAFÉ” «\u00a0thé\u00a0»',
  );
});
