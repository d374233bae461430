import { foldName } from '../../language/names';
import { cite } from '../../wording';
import { labelAt, nameOf } from '../cells/name-cells';
import type { ImportOptions } from '../sheet/import-options';
import { checkCount } from '../sheet/limits';
import type { Notes } from '../sheet/notes';
import { address, cellAt, cellWithText, columnLetters, rowText, type Place } from '../sheet/sheet';
import { leaveOut, TableError } from '../sheet/table-error';

/** Names in order of first appearance. Spellings that fold to one name are one, unless the options say otherwise. */
export class NameList {
  readonly names: string[] = [];
  private readonly byCell = new Map<unknown, number>();
  private readonly bySpelling = new Map<string, number>();
  private readonly byFoldedName = new Map<
    string,
    { readonly index: number; readonly place?: Place; twins: number }
  >();
  private readonly byLettersAndDigits = new Map<string, string>();

  constructor(
    private readonly role: 'buyer' | 'item' | 'scenario',
    private readonly limit: number,
    private readonly options: ImportOptions,
    private readonly notes: Notes,
  ) {}

  /** The name in a cell of a list. */
  indexAt(place: Place): number {
    const cell = cellAt(place);
    const key = typeof cell === 'object' ? labelAt(place) : cell;
    const index = this.byCell.get(key) ?? this.indexOf(this.nameAt(place), place);
    this.byCell.set(key, index);
    return index;
  }

  indexOf(name: string, place?: Place): number {
    const known = this.bySpelling.get(name);
    if (known !== undefined) return known;
    const twin = this.byFoldedName.get(foldName(name));
    if (twin?.place && place && this.options.matchCase === undefined && this.options.repeats === undefined) {
      checkCase(twin.place, place, [this.names[twin.index], name], this.role);
    }
    const index = twin && !this.options.matchCase ? twin.index : this.add(name, place);
    this.bySpelling.set(name, index);
    return index;
  }

  /** A new entry, even if the name is taken. The language ignores letter case, so a twin gets a number. */
  add(name: string, place?: Place): number {
    const twin = this.byFoldedName.get(foldName(name));
    let own = name;
    while (twin && this.byFoldedName.has(foldName(own))) own = `${name} (${++twin.twins})`;
    const index = this.names.push(own) - 1;
    checkCount(this.names.length, this.limit, `${this.role}s`);
    this.byFoldedName.set(foldName(own), { index, place, twins: 1 });
    if (twin) this.notes.addCase('twins', () => `Named a second ${cite(name)} ${cite(own)}.`);
    else if (place) this.noteLookAlike(name, place);
    return index;
  }

  private nameAt(place: Place): string {
    const label = labelAt(place);
    if (label !== '') return nameOf(label);
    const [row, column] = [String(place.row.number), columnLetters(place.column)];
    const fillDown = {
      label: `Give each such row the ${this.role} above it`,
      options: { fillDown: [column] },
    };
    throw new TableError(
      `Row ${row} (${rowText(place.row)}) has no ${this.role} in cell ${address(place)}.`,
      [...(this.names.length > 0 ? [fillDown] : []), leaveOut(row)],
    );
  }

  /** A slip such as "Ben." would split one buyer's values between two. */
  private noteLookAlike(name: string, place: Place): void {
    const bare = foldName(name).replace(/[\s\p{P}]/gu, '');
    const similar = this.byLettersAndDigits.get(bare);
    if (similar === undefined) this.byLettersAndDigits.set(bare, name);
    else {
      this.notes.addCase('similar names', () => {
        return `Read ${cellWithText(place)} as another ${this.role} than ${cite(similar)}, though they look alike.`;
      });
    }
  }
}

/** People type "ADA" for "Ada", but only a machine writes both "aB3x" and "Ab3X", and it means two things. */
function checkCase(first: Place, second: Place, names: readonly string[], role: string): void {
  const isMachineMade = (name: string): boolean =>
    !name.includes(' ') &&
    /\p{Ll}\P{L}*\p{Lu}/u.test(name) &&
    (/\d/.test(name) || !/^\p{Lu}\p{Ll}+\p{Lu}\p{Ll}+$/u.test(name));
  if (!names.some(isMachineMade) || names.every((name) => /^i\p{L}+\d*$/iu.test(name))) return;
  throw new TableError(
    `Cells ${cellWithText(first)} and ${cellWithText(second)} differ only in letter case.`,
    [
      { label: `Read them as two ${role}s`, options: { matchCase: true } },
      { label: `Read them as one ${role}`, options: { matchCase: false } },
    ],
  );
}
