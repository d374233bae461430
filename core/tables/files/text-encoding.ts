import { decodeText } from '../../language/decode';
import { InputError } from '../../market/input-error';
import { cite } from '../../wording';
import type { Notes } from '../sheet/notes';
import { TableError, type Remedy } from '../sheet/table-error';

/** Code pages in common use, each with the look of a word that is rightly decoded. */
const CODE_PAGES = [
  { encoding: 'windows-1251', name: 'Cyrillic', word: /^(?:[А-ЯЁЄІЇ]?[а-яёєіїґ]+|[А-ЯЁЄІЇ]+)$/u },
  { encoding: 'windows-1253', name: 'Greek', word: /^[Ά-Ω]?[ά-ώ]*[άέήίόύώ][α-ω]*$/u },
  { encoding: 'shift_jis', name: 'Japanese', word: /^[ぁ-ー\p{sc=Han}]+$/u },
  { encoding: 'gbk', name: 'simplified Chinese', word: /^\p{sc=Han}+$/u },
  { encoding: 'euc-kr', name: 'Korean', word: /^[가-힣]+$/u },
  { encoding: 'big5', name: 'traditional Chinese', word: /^\p{sc=Han}+$/u },
  { encoding: 'windows-1255', name: 'Hebrew', word: /^[א-ת]+$/u },
  { encoding: 'windows-1256', name: 'Arabic', word: /^[ء-ي]+$/u },
  { encoding: 'windows-874', name: 'Thai', word: /^[ก-๎]+$/u },
  { encoding: 'windows-1250', name: 'Central European', word: /^(?=.*[a-z])\p{sc=Latin}+$/iu },
];
const WORD_BEYOND_ASCII = /[^\s,;|"\d()]*[^\0-\x7f][^\s,;|"\d()]*/gu;
/** No Western word has a run of accented letters, or a sign between two letters. */
const GARBLED = /[^\0-\x7f]{4}|^[^\0-\x7f]{3}$|\p{L}[¡-¬¯-³¹¼-¿]\p{L}/u;
const SAMPLE_LINES = 200;
const MOST_OFFERED = 4;

/** The text of a table. A file does not say which legacy code page it is in, so an unlikely reading is a question. */
export function tableText(bytes: Uint8Array, encoding: string | undefined, notes: Notes): string {
  if (encoding !== undefined) {
    const text = decoded(bytes, encoding);
    if (text !== undefined && !text.includes('\0')) return text;
    throw new TableError(`The file is not text in the encoding ${cite(encoding)}.`, offers(bytes));
  }
  let text: string;
  try {
    text = decodeText(bytes);
  } catch (error) {
    if (error instanceof InputError && !bytes.includes(0) && isNowhereUtf8(bytes))
      throw otherEncoding(bytes) ?? error;
    throw error;
  }
  // Only a legacy code page has one byte for a character beyond ASCII.
  const words = text.length === bytes.length ? wordsBeyondAscii(text) : [];
  if (words.length === 0) return text;
  const question =
    2 * words.filter((word) => GARBLED.test(word)).length >= words.length && otherEncoding(bytes);
  if (question) throw question;
  notes.add(
    `The file is not UTF-8, so it was read as Windows-1252; if ${cite(words[0])} is wrong, name its encoding.`,
  );
  return text;
}

function otherEncoding(bytes: Uint8Array): TableError | undefined {
  const remedies = offers(bytes);
  if (remedies.length === 0) return undefined;
  const western = offer(decoded(bytes, 'windows-1252') ?? '', 'Western', 'windows-1252');
  return new TableError('The file is not UTF-8 but in another encoding, and does not say which.', [
    ...remedies,
    western,
  ]);
}

function offers(bytes: Uint8Array): Remedy[] {
  const readings = CODE_PAGES.flatMap(({ encoding, name, word }) => {
    const text = decoded(bytes, encoding) ?? '';
    const words = wordsBeyondAscii(text);
    const share = words.filter((each) => word.test(each)).length / words.length;
    return share >= 0.5 ? [{ share, remedy: offer(text, name, encoding) }] : [];
  });
  return readings
    .sort((one, other) => other.share - one.share)
    .slice(0, MOST_OFFERED)
    .map(({ remedy }) => remedy);
}

function offer(text: string, name: string, encoding: string): Remedy {
  return { label: `Read it as ${name} (${cite(wordsBeyondAscii(text).at(0) ?? '')})`, options: { encoding } };
}

/** In a file that really is partly UTF-8, whole words are. */
function isNowhereUtf8(bytes: Uint8Array): boolean {
  const words = wordsBeyondAscii(new TextDecoder().decode(bytes));
  return 4 * words.filter((word) => !word.includes('\ufffd')).length < words.length;
}

function wordsBeyondAscii(text: string): string[] {
  const words: string[] = [];
  const next = /[^\0-\x7f].{0,80}/g;
  for (let lines = 0, found; lines < SAMPLE_LINES && (found = next.exec(text)); lines++) {
    const start = /[a-z]*$/i.exec(text.slice(Math.max(0, found.index - 20), found.index))?.[0] ?? '';
    words.push(...((start + found[0]).match(WORD_BEYOND_ASCII) ?? []));
  }
  return words;
}

function decoded(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless they stream, some versions of Node take Windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
