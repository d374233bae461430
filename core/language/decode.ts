import { InputError } from '../market/input-error';
import { LIMITS } from '../market/limits';
import { TEXT_TOO_LARGE } from './limits';
import { Lines } from './lines';

/** What Windows-1252 has at 0x80 to 0x9F. Some versions of Node decode these as Latin-1 control codes. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const REPLACEMENT = '\ufffd';
/** Bytes of Windows-1252 can form UTF-8 by chance, as `É”` does, but hardly ever these letters and marks. */
const SURELY_UTF_8 = /[\u00a0-\u00ff\u2010-\u20ac]/;

/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252, without any byte-order mark.
 * Throws an InputError if the file is too large, damaged or not text.
 */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > LIMITS.textBytes) throw new InputError(TEXT_TOO_LARGE);
  const encoding = evidentEncoding(bytes);
  const text = decodeStrictly(bytes, encoding ?? 'utf-8');
  if (text === undefined && encoding) {
    throw new InputError(
      `This file starts as ${encoding.toUpperCase()} text, but is damaged or is not text. Save it again as UTF-8.`,
    );
  }
  if (text === undefined ? bytes.includes(0) : text.includes('\0')) {
    throw new InputError(
      'This file has NUL characters in it, so it is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8 text.',
    );
  }
  return text ?? decodeWindows(bytes);
}

/** Refuses a file that is partly UTF-8, since either reading would garble some of its names. */
function decodeWindows(bytes: Uint8Array): string {
  const lenient = new TextDecoder().decode(bytes);
  let [fitting, stray] = [0, 0];
  for (let index = 0; index < lenient.length; index++) {
    if (lenient[index] === REPLACEMENT) stray++;
    else if (lenient.charCodeAt(index) > 0x7f) fitting++;
  }
  if (fitting > stray || SURELY_UTF_8.test(lenient)) {
    const { line } = new Lines(lenient).positionAt(lenient.indexOf(REPLACEMENT));
    throw new InputError(
      `This file is partly UTF-8, but line ${line + 1} has a character in another encoding. Type it again, and save the file as UTF-8.`,
    );
  }
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
}

/** The encoding that a byte-order mark names, or that the zero bytes of UTF-16 give away. */
function evidentEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // In any script, the spaces, digits and line ends of UTF-16 have a zero for their high byte.
  let littleEndian = 0;
  const length = Math.min(bytes.length, 8192);
  for (let index = 1; index < length; index += 2) {
    littleEndian += Number(bytes[index] === 0) - Number(bytes[index - 1] === 0);
  }
  // One stray zero in a longer file is damage, not evidence.
  if (Math.abs(littleEndian) < (length > 4 ? 2 : 1)) return undefined;
  return littleEndian > 0 ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
