import { settingFrom, SETTINGS, type Settings as MarketSettings } from '../../market/settings';
import { labelAt, nameOf } from '../cells/name-cells';
import { cellText, filledColumns, type Place, type Row } from '../sheet/sheet';

/** What rows such as `Currency,EUR` above the headings say about the market. */
export interface Settings extends MarketSettings {
  readonly scenarios?: readonly Place[];
}

export function readSetting(row: Row): Settings | undefined {
  const [key, ...places] = filledColumns(row).map((column) => ({ row, column }));
  const keyword = cellText(row.cells[key.column]).toLowerCase().replace(/:$/, '');
  if (keyword === 'scenarios' && places.length > 0) return { scenarios: places };
  const setting = SETTINGS.find(({ headings }) => new RegExp(`^(?:${headings})$`, 'u').test(keyword));
  return setting && places.length === 1 ? settingFrom(setting, nameOf(labelAt(places[0]))) : undefined;
}
