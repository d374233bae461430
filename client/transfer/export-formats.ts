import { htmlReport } from '../../core/export/html-report';
import type { Market } from '../../core/market/market';
import type { Result } from '../../core/market/result';
import { resultJson } from '../../core/report/json';
import { writeLp } from '../../core/solver/lp-file';
import { priceListCsv } from '../../core/tables/price-list-csv';
import { valuationsCsv } from '../../core/tables/valuations-csv';

export type ExportFormat = {
  readonly command: string;
  /** Completes "Export the ...". */
  readonly subject: string;
  /** Follows the market's name in the name of the file. */
  readonly suffix: string;
  readonly extension: string;
} & (
  | { readonly ofMarket: (market: Market) => string }
  | { readonly ofResult: (market: Market, result: Result) => string }
);

export const EXPORT_FORMATS: readonly ExportFormat[] = [
  {
    command: 'exportPrices',
    subject: 'price list',
    suffix: '-prices',
    extension: 'csv',
    ofResult: priceListCsv,
  },
  { command: 'exportResult', subject: 'result', suffix: '-result', extension: 'json', ofResult: resultJson },
  { command: 'exportReport', subject: 'report', suffix: '-report', extension: 'html', ofResult: htmlReport },
  {
    command: 'exportValuations',
    subject: 'valuations',
    suffix: '-valuations',
    extension: 'csv',
    ofMarket: valuationsCsv,
  },
  { command: 'exportLp', subject: 'MILP', suffix: '', extension: 'lp', ofMarket: writeLp },
];
