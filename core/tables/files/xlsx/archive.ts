import { Inflate } from 'fflate';
import { megabytesText, TABLE_LIMITS } from '../../sheet/limits';
import { TableError } from '../../sheet/table-error';

interface Part {
  readonly deflated: boolean;
  readonly checksum: number;
  readonly packedSize: number;
  readonly size: number;
  readonly offset: number;
}

const END_SIGNATURE = 0x06054b50;
const ENTRY_SIGNATURE = 0x02014b50;
/** Stands for a number that is too large for its field, and is kept in a ZIP64 record instead. */
const ELSEWHERE = 0xffffffff;
/** Deflate expands at most about 1,000 times, so one piece unpacks to no more than about 8 MB. */
const PIECE_BYTES = 8 * 1024;

export function damaged(detail: string): TableError {
  return new TableError(`The workbook is damaged: ${detail}. Open it in a spreadsheet and save it again.`);
}

/**
 * The parts of a ZIP file, unpacked piece by piece. fflate's own `unzip` believes the sizes that a file
 * declares and verifies no checksum, so the directory is read here.
 */
export class Archive {
  private readonly view: DataView;
  private readonly parts = new Map<string, Part>();
  private unpackedBytes = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.readDirectory();
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  unpack(path: string, onPiece: (piece: Uint8Array) => void): void {
    const part = this.parts.get(path.toLowerCase());
    if (!part) throw damaged('one of its parts is missing');
    this.unpackedBytes += part.size;
    if (this.unpackedBytes > TABLE_LIMITS.unpackedBytes) {
      throw new TableError(
        `The workbook unpacks to more than the limit of ${megabytesText(TABLE_LIMITS.unpackedBytes)}. ` +
          'Save the sheet as CSV and import that.',
      );
    }
    let size = 0;
    let checksum = 0;
    for (const piece of this.pieces(part)) {
      size += piece.length;
      if (size > part.size) throw damaged('it unpacks to more than it declares');
      checksum = crc32(piece, checksum);
      onPiece(piece);
    }
    if (checksum !== part.checksum) throw damaged('its contents do not match their checksum');
  }

  private *pieces(part: Part): Generator<Uint8Array> {
    const start = part.offset + 30 + this.number(part.offset + 26, 2) + this.number(part.offset + 28, 2);
    const packed = this.bytes.subarray(start, start + part.packedSize);
    const ready: Uint8Array[] = [];
    const inflate = new Inflate((piece) => ready.push(piece));
    for (let at = 0; at < packed.length; at += PIECE_BYTES) {
      const piece = packed.subarray(at, at + PIECE_BYTES);
      try {
        if (part.deflated) inflate.push(piece, at + PIECE_BYTES >= packed.length);
        else ready.push(piece);
      } catch {
        throw damaged('it cannot be unpacked');
      }
      yield* ready.splice(0);
    }
  }

  private readDirectory(): void {
    let end = this.bytes.length - 22;
    while (this.number(end, 4) !== END_SIGNATURE) end--;
    let entry = this.number(end + 16, 4);
    if (entry === ELSEWHERE) entry = this.number(this.number(end - 12, 8) + 48, 8);
    const decoder = new TextDecoder();
    while (this.number(entry, 4) === ENTRY_SIGNATURE) {
      const extras = entry + 46 + this.number(entry + 28, 2);
      const extrasEnd = extras + this.number(entry + 30, 2);
      let wide = extras;
      while (wide < extrasEnd && this.number(wide, 2) !== 1) wide += 4 + this.number(wide + 2, 2);
      let wideFields = 0;
      const [size, packedSize, offset] = [24, 20, 42].map((field) => {
        const value = this.number(entry + field, 4);
        return value === ELSEWHERE ? this.number(wide + 4 + 8 * wideFields++, 8) : value;
      });
      const path = decoder.decode(this.bytes.subarray(entry + 46, extras)).replaceAll('\\', '/');
      const deflated = this.number(entry + 10, 2) !== 0;
      const checksum = this.number(entry + 16, 4);
      this.parts.set(path.toLowerCase(), { deflated, checksum, size, packedSize, offset });
      entry = extrasEnd + this.number(entry + 32, 2);
    }
  }

  private number(offset: number, length: 2 | 4 | 8): number {
    if (offset < 0 || offset + length > this.bytes.length) throw damaged('the file is incomplete');
    if (length === 2) return this.view.getUint16(offset, true);
    return length === 4 ? this.view.getUint32(offset, true) : Number(this.view.getBigUint64(offset, true));
  }
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
