import { placedDiagnostics } from '../core/warnings/check';
import { htmlReport } from '../core/export/html-report';
import { generatedText, surveyText } from '../core/language/generated-text';
import { resultJson } from '../core/report/json';
import { writeLp } from '../core/solver/lp-file';
import { explain } from '../core/solver/studies/explain/explain';
import { estimate } from '../core/solver/studies/sample/estimate';
import { refit } from '../core/solver/studies/sample/refit';
import { explainTried } from '../core/solver/studies/tried';
import { importTable } from '../core/tables/import-table';
import { previewTable } from '../core/tables/preview-table';
import { priceListCsv } from '../core/tables/writing/price-list-csv';
import { valuationsCsv } from '../core/tables/writing/valuations-csv';
import { TEXT_WORK } from './text-work';

/** Plain functions that take seconds on a large input, and so run in the worker. */
export const CONVERSIONS = {
  ...TEXT_WORK,
  estimate,
  explain,
  explainTried,
  generatedText,
  htmlReport,
  importTable,
  previewTable,
  placedDiagnostics,
  priceListCsv,
  refit,
  resultJson,
  surveyText,
  valuationsCsv,
  writeLp,
};
