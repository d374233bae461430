import { settingFrom, SETTINGS, type Setting, type Settings } from '../../market/settings';
import { holdsAmounts } from '../cells/cell-forms';
import { labelAt, nameOf } from '../cells/name-cells';
import { cellAt, cellText, filledColumns, type Place, type Row } from '../sheet/sheet';

/** What rows such as `Currency,EUR` above the headings say about the market. */
export interface TableSettings {
  /** The cell that gives each setting. */
  readonly cells: ReadonlyMap<Setting, Place>;
  readonly scenarios: readonly Place[];
  /** Each holds a rule as the language writes it. */
  readonly rules: readonly Place[];
  /** Whether the row `AS_WRITTEN` says that there is nothing to guess. */
  readonly isAsWritten: boolean;
}

export const AS_WRITTEN = ['Layout', 'buyers by items'] as const;

interface SettingRow {
  readonly kind: Setting | 'scenarios' | 'rule' | 'layout';
  readonly places: readonly Place[];
}

/** A row that is no setting as it stands may be one without the ignored columns. */
export function readSettings(
  rows: readonly Row[],
  withoutIgnored: (row: Row) => Row,
): { settings: TableSettings; others: Row[] } {
  const found = rows.map((row) => readSetting(row) ?? readSetting(withoutIgnored(row)));
  const placesOf = (kind: SettingRow['kind']): (readonly Place[])[] =>
    found.flatMap((row) => (row?.kind === kind ? [row.places] : []));
  const settings = {
    cells: new Map(
      SETTINGS.flatMap((setting) => placesOf(setting).map(([place]) => [setting, place] as const)),
    ),
    scenarios: placesOf('scenarios').at(-1) ?? [],
    rules: placesOf('rule').flat(),
    isAsWritten: placesOf('layout').length > 0,
  };
  return { settings, others: rows.filter((_, index) => !found[index]) };
}

export function readSetting(row: Row): SettingRow | undefined {
  const [key, ...places] = filledColumns(row).map((column) => ({ row, column }));
  if (places.length === 0) return undefined;
  const keyword = cellText(cellAt(key)).toLowerCase().replace(/:$/, '');
  const text = cellText(cellAt(places[0]));
  if (keyword === 'scenarios') return { kind: 'scenarios', places };
  if (/^rules?$/.test(keyword) && places.every((place) => /[<>]=/.test(cellText(cellAt(place)))))
    return { kind: 'rule', places };
  if (places.length > 1) return undefined;
  if ([keyword, text].join().toLowerCase() === AS_WRITTEN.join().toLowerCase())
    return { kind: 'layout', places };
  const setting = SETTINGS.find(({ headings }) => new RegExp(`^(?:${headings})$`, 'u').test(keyword));
  const fits =
    setting &&
    (setting.kind.form === 'amount' ? holdsAmounts(cellAt(places[0])) : wordsAt(setting, places[0]));
  return fits ? { kind: setting, places } : undefined;
}

/** What a setting that holds no amount is set to. */
export function wordsAt(setting: Setting, place: Place): Settings | undefined {
  return settingFrom(setting, nameOf(labelAt(place)));
}
