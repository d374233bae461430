import * as vscode from 'vscode';
import { finerEstimate } from '../../core/market/estimate';
import { questionOf } from '../../core/solver/studies/explain/explain';
import { DEFAULT_TIME_LIMIT } from '../../core/solver/options';
import { inquiryOf } from '../../core/solver/studies/sample/estimate';
import { convert } from '../convert';
import { activeMarketDocument, columnBeside, fileNameOf } from '../solving/active-document';
import { EXPLAINING_SECONDS } from '../solving/explaining';
import { marketOrFirstError } from '../solving/read-market';
import type { Results, Solved } from '../solving/results';
import type { ExportFormat, ResultConversion } from './export-formats';
import { showReportPage } from './report-view';

/** Writes the market at `uri`, or else the active one, to a file of the user's choice; or its prices: those on show, or a `list`. */
export async function exportAs(
  format: ExportFormat,
  results: Results,
  uri?: vscode.Uri,
  list?: string,
): Promise<void> {
  const document = await activeMarketDocument(uri);
  const content = document && (await contentOf(format, document, results, list));
  if (!content) return;
  const target = await vscode.window.showSaveDialog({
    title: `Export the ${format.subject}`,
    saveLabel: 'Export',
    defaultUri: suggestedTarget(document, format),
    filters: { [format.extension.toUpperCase()]: [format.extension] },
  });
  if (!target) return;
  await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(content));
  void offerToOpen(format, target, content);
}

/** Shows the HTML report of the market at `uri`, or else of the active one, without saving it. */
export async function showReport(results: Results, uri?: vscode.Uri): Promise<void> {
  const document = await activeMarketDocument(uri);
  const solved = document && (await resultTo('Open', document.uri, results));
  if (!solved) return;
  const page = await ofResult('Writing the report', 'htmlReport', solved);
  showReportPage(`Report: ${stemOf(document.uri)}`, page, columnBeside(document.uri));
}

async function contentOf(
  format: ExportFormat,
  document: vscode.TextDocument,
  results: Results,
  list?: string,
): Promise<string | undefined> {
  const title = `Exporting the ${format.subject}`;
  if ('ofMarket' in format) {
    const market = await marketOrFirstError(document);
    return market && convert(title, format.ofMarket, market);
  }
  const solved = await resultTo('Export', document.uri, results);
  return solved && ofResult(title, format.ofResult, { ...solved, tried: list ?? solved.tried });
}

async function ofResult(title: string, name: ResultConversion, solved: Solved): Promise<string> {
  const { source, lists, comparison, narrowing } = solved;
  const { market, result } = await explainedFor(title, name, solved);
  return name === 'htmlReport'
    ? convert(title, name, market, result, { source, lists, comparison, narrowing })
    : convert(title, name, market, result);
}

/** The prices that are wanted, with whatever the panel has not worked out yet. */
async function explainedFor(
  title: string,
  name: ResultConversion,
  solved: Solved,
): Promise<Pick<Solved, 'market' | 'result'>> {
  const { market } = solved;
  let { result } = solved;
  const inquiry = result.estimate === 'pending' && inquiryOf(market, result, DEFAULT_TIME_LIMIT);
  if (inquiry && name !== 'priceListCsv')
    result = { ...result, estimate: await convert(title, 'estimate', market, inquiry) };

  const list = solved.lists?.find((each) => each.title === solved.tried && each.result?.plan !== result.plan);
  if (list) {
    const factor = 10 ** (list.market.decimals - market.decimals);
    const { refits } = typeof result.estimate === 'object' ? finerEstimate(result.estimate, factor) : {};
    const fitted = refits && { prices: result.plan.prices.map((price) => price && price * factor), refits };
    return {
      market: list.market,
      result: await convert(title, 'explainTried', list.market, list.prices, EXPLAINING_SECONDS, fitted),
    };
  }
  const question = result.insight?.finished === false && questionOf(market, result, EXPLAINING_SECONDS);
  if (!question) return { market, result };
  const insight = await convert(title, 'explain', market, {
    ...question,
    reasonsOnly: name !== 'htmlReport',
  });
  return { market, result: { ...result, insight } };
}

/** The current result. If there is none, the user chooses between solving now and any earlier one. */
async function resultTo(
  verb: 'Export' | 'Open',
  uri: vscode.Uri,
  results: Results,
): Promise<Solved | undefined> {
  const [solve, earlier] = [`Solve and ${verb}`, `${verb} the Earlier Result`];
  const latest = results.get(uri);
  if (latest && !latest.stale) return latest;
  const choice = await vscode.window.showWarningMessage(
    latest ? 'The market has changed since it was solved.' : 'This market has not been solved yet.',
    {
      modal: true,
      detail: latest
        ? 'The earlier result may no longer hold.'
        : `There is no result to ${verb.toLowerCase()}.`,
    },
    ...(latest ? [solve, earlier] : [solve]),
  );
  if (choice !== solve) return choice === earlier ? latest : undefined;
  await vscode.commands.executeCommand('robustPricing.solve', uri);
  // A solve that failed has said why. One that an edit overtook leaves a stale result, and the same question.
  const solved = results.get(uri);
  return solved && solved.result.plan !== latest?.result.plan ? resultTo(verb, uri, results) : undefined;
}

/** Beside the market, or in the workspace if the market is unsaved or lies where nothing can be written. */
function suggestedTarget(
  { uri, isUntitled }: vscode.TextDocument,
  format: ExportFormat,
): vscode.Uri | undefined {
  const { fs, workspaceFolders } = vscode.workspace;
  const folder = fs.isWritableFileSystem(uri.scheme)
    ? vscode.Uri.joinPath(uri, '..')
    : workspaceFolders?.[0]?.uri;
  const name = isUntitled && !uri.path.endsWith('.pricing') ? 'market' : stemOf(uri);
  return folder && vscode.Uri.joinPath(folder, `${name}${format.suffix}.${format.extension}`);
}

function stemOf(uri: vscode.Uri): string {
  return fileNameOf(uri).replace(/(?<=.)\.\w+$/, '');
}

async function offerToOpen(format: ExportFormat, target: vscode.Uri, content: string): Promise<void> {
  if (!(await vscode.window.showInformationMessage(`Exported the ${format.subject}.`, 'Open'))) return;
  if (format.extension === 'html') showReportPage(fileNameOf(target), content);
  else await vscode.commands.executeCommand('vscode.open', target);
}
