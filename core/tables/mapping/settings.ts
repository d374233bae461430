import { MODELS, type Market } from '../../market/market';
import { labelAt, nameOf } from '../cells/name-cells';
import { cellText, filledColumns, type Place, type Row } from '../sheet/sheet';

/** What rows such as `Currency,EUR` above the headings say about the market. */
export interface Settings extends Pick<Market, 'title' | 'currency' | 'model'> {
  readonly scenarios?: readonly Place[];
}

export function readSetting(row: Row): Settings | undefined {
  const [key, ...places] = filledColumns(row).map((column) => ({ row, column }));
  const keyword = cellText(row.cells[key.column]).toLowerCase().replace(/:$/, '');
  if (keyword === 'scenarios' && places.length > 0) return { scenarios: places };
  if (places.length !== 1) return undefined;
  if (keyword === 'market' || keyword === 'title') return { title: nameOf(labelAt(places[0])) };
  if (keyword === 'currency') return { currency: nameOf(labelAt(places[0])) };
  const model = MODELS.find((name) => name === cellText(row.cells[places[0].column]).toLowerCase());
  return keyword === 'model' && model ? { model } : undefined;
}
