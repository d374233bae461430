import { EntryReader } from '../../../core/grid/entry-reader';
import type { Sheet } from '../../../core/grid/sheet';
import type { CellWrite, Write } from '../../../core/language/edits/action';
import { foldName } from '../../../core/language/names';
import { InputError } from '../../../core/market/input-error';
import { LIMITS } from '../../../core/market/limits';
import { count } from '../../../core/wording';
import { fieldOf, type Figure, textAt } from './layout';

const WHOLE_PART = /(?<!\d\.?)\d+/g;

/** The buyers or the items of a sheet, and after them those that a block adds. */
export class Axis {
  readonly added: string[] = [];
  private readonly names: string[];
  private readonly indexes: Map<string, number>;

  constructor(
    readonly list: 'buyer' | 'item',
    lines: readonly { readonly name: string }[],
  ) {
    this.names = lines.map(({ name }) => name);
    this.indexes = new Map(this.names.map((name, index) => [foldName(name), index]));
  }

  get length(): number {
    return this.names.length;
  }

  has(name: string): boolean {
    return this.indexes.has(foldName(name));
  }

  /** Adds the name if it is new. */
  indexFor(name: string): number {
    return this.indexes.get(foldName(name)) ?? this.add(name);
  }

  /** Adds numbered names, such as `Buyer 4`, as far as is needed. */
  nameAt(index: number): string {
    const word = this.list === 'buyer' ? 'Buyer' : 'Item';
    while (this.length <= index) this.add(unusedName(word, this.length + 1, (name) => this.has(name)));
    return this.names[index];
  }

  private add(name: string): number {
    const limit = this.list === 'buyer' ? LIMITS.buyersWithAmpleStock : LIMITS.items;
    if (this.length === limit) throw new InputError(`The limit is ${count(limit, this.list)}.`);
    this.added.push(name);
    this.indexes.set(foldName(name), this.length);
    return this.names.push(name) - 1;
  }
}

export function unusedName(word: string, number: number, isTaken: (name: string) => boolean): string {
  while (isTaken(`${word} ${number}`)) number++;
  return `${word} ${number}`;
}

/** Gathers the cells of one action. The sheet grows to hold any that lie past its edge. */
export class Block {
  readonly buyers: Axis;
  readonly items: Axis;
  readonly cells: CellWrite[] = [];
  readonly reader: EntryReader;

  /** `texts` are all those that will be put. */
  constructor(
    private readonly sheet: Sheet,
    texts: Iterable<string> = [],
  ) {
    this.reader = new EntryReader(sheet, texts);
    this.buyers = new Axis('buyer', sheet.buyers);
    this.items = new Axis('item', sheet.items);
  }

  /** Throws an InputError if the text does not suit the cell. */
  put(figure: Figure, typed: string): void {
    const { buyers, items, cells } = this;
    const field = fieldOf(figure);
    const spelled = this.reader.cell(field, typed);
    // An amount that had to be spelled anew keeps the digit groups of the one that it replaces.
    const isRegrouped = spelled !== typed.trim() && textAt(this.sheet, figure).includes('_');
    const text = isRegrouped
      ? spelled.replace(WHOLE_PART, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, '_'))
      : spelled;
    const outside =
      ('buyer' in figure && figure.buyer >= buyers.length) ||
      ('item' in figure && figure.item >= items.length);
    if (outside && text === '') return;
    cells.push({
      field,
      ...('buyer' in figure && { buyer: buyers.nameAt(figure.buyer) }),
      ...('item' in figure && { item: items.nameAt(figure.item) }),
      text,
    } as CellWrite);
  }

  action(): Write {
    return { kind: 'write', newBuyers: this.buyers.added, newItems: this.items.added, cells: this.cells };
  }
}
