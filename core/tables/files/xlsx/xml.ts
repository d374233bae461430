import { SaxesParser } from 'saxes';
import { checkCount, TABLE_LIMITS } from '../../sheet/limits';
import { damaged, type Archive } from './archive';

export type Attributes = Readonly<Partial<Record<string, string>>>;

/** Element names come without their namespace prefix. */
interface XmlVisitor {
  readonly open?: (name: string, attributes: Attributes, parent: string) => void;
  /** `text` is what stands before the closing tag, after any child. */
  readonly close?: (name: string, text: string, parent: string) => void;
}

// Far beyond what any spreadsheet writes. They bound what the parser itself holds in memory.
const MOST_DEPTH = 64;
const MOST_ATTRIBUTES = 256;
const LONGEST_STRETCH = 4 * 1024 * 1024;

/** Streams one part of a workbook through `visitor`. */
export function visitXml(archive: Archive, path: string, visitor: XmlVisitor): void {
  const parser = new SaxesParser({ xmlns: false, position: false });
  const ancestors = [''];
  let text = '';
  let attributeCount = 0;
  let sinceLastTag = 0;
  /** For each open element, whether it is kept from the visitor. */
  const hidden: boolean[] = [];
  let skipped = 0;
  const fail = (): never => {
    throw damaged('one of its parts is not the XML of a spreadsheet');
  };
  parser.on('error', fail);
  parser.on('attribute', () => ++attributeCount > MOST_ATTRIBUTES && fail());
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    // Of alternative content, a reader that knows no extensions takes the fallback, in the place of the whole.
    if (skipped > 0 || name === 'Choice') skipped++;
    const isHidden = skipped > 0 || name === 'AlternateContent' || name === 'Fallback';
    if (hidden.push(isHidden) >= MOST_DEPTH) fail();
    if (!isHidden) {
      visitor.open?.(name, tag.attributes, ancestors[ancestors.length - 1]);
      ancestors.push(name);
    }
    attributeCount = sinceLastTag = 0;
    text = '';
  });
  parser.on('closetag', () => {
    if (skipped > 0) skipped--;
    if (!hidden.pop()) {
      const name = ancestors.pop() ?? '';
      visitor.close?.(name, text, ancestors[ancestors.length - 1]);
    }
    text = '';
  });
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  archive.unpack(path, (piece) => {
    if (sinceLastTag > LONGEST_STRETCH) fail();
    sinceLastTag += piece.length;
    if (piece.length === 0) return;
    decoder ??= new TextDecoder(encodingOf(piece));
    parser.write(decoder.decode(piece, { stream: true }));
  });
  parser.close();
}

/** A part is in UTF-8 or UTF-16. Its byte-order mark shows which, or else the bytes of its first sign. */
function encodingOf([first, second]: Uint8Array): string {
  return first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

/** `text` with one more run of a cell's text. Runs spell a control character as `_x000D_`. */
export function withTextRun(text: string, run: string): string {
  checkCount(text.length + run.length, TABLE_LIMITS.cellLength, 'characters in a cell');
  return (
    text + run.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
  );
}
