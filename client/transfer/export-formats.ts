export type ResultConversion = 'priceListCsv' | 'resultJson' | 'htmlReport';

/** An export command, with the conversion that writes its file from the market or from its result. */
export type ExportFormat = {
  readonly command: string;
  /** Completes "Export the ...". */
  readonly subject: string;
  /** Follows the market's name in the name of the file. */
  readonly suffix: string;
  readonly extension: string;
} & ({ readonly ofMarket: 'valuationsCsv' | 'writeLp' } | { readonly ofResult: ResultConversion });

export const EXPORT_FORMATS: readonly ExportFormat[] = [
  {
    command: 'exportPrices',
    subject: 'price list',
    suffix: '-prices',
    extension: 'csv',
    ofResult: 'priceListCsv',
  },
  {
    command: 'exportResult',
    subject: 'result',
    suffix: '-result',
    extension: 'json',
    ofResult: 'resultJson',
  },
  {
    command: 'exportReport',
    subject: 'report',
    suffix: '-report',
    extension: 'html',
    ofResult: 'htmlReport',
  },
  {
    command: 'exportValuations',
    subject: 'valuations',
    suffix: '-valuations',
    extension: 'csv',
    ofMarket: 'valuationsCsv',
  },
  { command: 'exportLp', subject: 'MILP', suffix: '', extension: 'lp', ofMarket: 'writeLp' },
];
