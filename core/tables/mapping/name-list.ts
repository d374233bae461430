import { foldName } from '../../language/names';
import { cite } from '../../wording';
import { meaningOf } from '../cells/headings';
import { labelAt, nameOf } from '../cells/name-cells';
import type { ImportOptions } from '../sheet/import-options';
import { checkCount } from '../sheet/limits';
import type { Notes } from '../sheet/notes';
import { address, cellAt, cellWithText, rowText, type Cell, type Place } from '../sheet/sheet';
import { leaveOut, TableError } from '../sheet/table-error';
import { confirmLine } from './layout';

/** The names in a column, in order of first appearance. Spellings that fold to one name are one. */
export class NameList {
  readonly names: string[] = [];
  private readonly byCell = new Map<Cell, number>();
  private readonly byFoldedName = new Map<string, number>();
  private readonly byLettersAndDigits = new Map<string, string>();

  constructor(
    private readonly role: 'buyer' | 'item' | 'scenario',
    private readonly limit: number,
    private readonly options: ImportOptions,
    private readonly notes: Notes,
  ) {}

  indexAt(place: Place): number {
    return this.byCell.get(cellAt(place)) ?? this.addSpelling(place);
  }

  private addSpelling(place: Place): number {
    const label = labelAt(place);
    const row = String(place.row.number);
    if (label === '') {
      const message = `Row ${row} (${rowText(place.row)}) has no ${this.role} in cell ${address(place)}.`;
      throw new TableError(message, [leaveOut(row)]);
    }
    if (this.role !== 'scenario' && meaningOf(label) === 'total') {
      confirmLine({ label: row, place, role: this.role }, 'a total', this.options);
    }
    const name = nameOf(label);
    const index = this.byFoldedName.get(foldName(name)) ?? this.addName(name, place);
    this.byCell.set(cellAt(place), index);
    return index;
  }

  private addName(name: string, place: Place): number {
    const index = this.names.push(name) - 1;
    checkCount(this.names.length, this.limit, `${this.role}s`);
    this.byFoldedName.set(foldName(name), index);
    // A slip such as "Ben." would split one buyer's values between two.
    const bare = foldName(name).replace(/[\s\p{P}]/gu, '');
    const similar = this.byLettersAndDigits.get(bare);
    if (similar === undefined) this.byLettersAndDigits.set(bare, name);
    else {
      this.notes.addCase('similar names', () => {
        return `Read ${cellWithText(place)} as another ${this.role} than ${cite(similar)}, though they look alike.`;
      });
    }
    return index;
  }
}
