import { valueText } from '../../language/print';
import { amountText } from '../../market/amount';
import type { Market } from '../../market/market';
import { nameCell } from '../cells/name-cells';
import { csvText } from './csv';

/** A table of buyers by items, from which `importTable` gets the same market back. */
export function valuationsCsv(market: Market): string {
  const { buyers, items, decimals } = market;
  // A table needs two rows and two columns, even if the market has no buyers or no items.
  const hasDemand = items.length === 0 || buyers.some(({ demand }) => demand > 1);
  const hasStock = buyers.length === 0 || items.some(({ stock }) => stock > 1);
  const hasPrices = items.some(({ price }) => price !== undefined);
  const row = (name: string, demand: string, cells: string[]): string[] => [
    name,
    ...(hasDemand ? [demand] : []),
    ...cells,
  ];

  const settings = settingRows(market);
  const rows = settings.length > 0 ? [...settings, []] : [];
  rows.push(
    row(
      'Buyer',
      'Demand',
      items.map(({ name }) => nameCell(name)),
    ),
  );
  if (hasStock)
    rows.push(
      row(
        'Stock',
        '',
        items.map(({ stock }) => String(stock)),
      ),
    );
  if (hasPrices) {
    const prices = items.map(({ price }) =>
      price === undefined ? '' : unambiguous(amountText(price, decimals)),
    );
    rows.push(row("Today's price", '', prices));
  }
  buyers.forEach(({ name, demand }, buyer) => {
    const values = items.map((_, item) => {
      const pair = buyer * items.length + item;
      return market.high[pair] > 0 ? unambiguous(valueText(market, pair)) : '';
    });
    rows.push(row(nameCell(name), String(demand), values));
  });
  return csvText(rows);
}

/** `1.234` might be read as a thousand and more; `1.2340` cannot. */
function unambiguous(amounts: string): string {
  return amounts.replace(/\d\.\d{3}(?!\d)/g, '$&0');
}

function settingRows({ title, currency, model, scenarios }: Market): string[][] {
  const settings: Record<string, (string | undefined)[]> = {
    Market: [title],
    Currency: [currency],
    Model: [model],
    Scenarios: scenarios.map(({ name }) => name),
  };
  return Object.entries(settings)
    .map(([keyword, values]) => [keyword, ...values.filter((value) => value !== undefined).map(nameCell)])
    .filter((row) => row.length > 1);
}
