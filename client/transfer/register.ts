import * as vscode from 'vscode';
import { explainingFailure } from '../convert';
import type { Services } from '../services';
import { exportAs, showReport } from './export';
import { EXPORT_FORMATS } from './export-formats';
import { IMPORT_FAILED, importSpreadsheet } from './import';

/** The commands that bring a spreadsheet in, and send a market or its result out. */
export function registerTransfer({ context, results }: Services): void {
  function register(
    command: string,
    failure: string,
    run: (uri?: vscode.Uri, list?: string) => Promise<void>,
  ): void {
    context.subscriptions.push(
      vscode.commands.registerCommand(`robustPricing.${command}`, (argument: unknown, list: unknown) =>
        explainingFailure(
          failure,
          run(
            argument instanceof vscode.Uri ? argument : undefined,
            typeof list === 'string' ? list : undefined,
          ),
        ),
      ),
    );
  }

  register('import', IMPORT_FAILED, (uri) => importSpreadsheet(context.extensionUri, uri));
  register('showReport', 'The report cannot be opened.', (uri) => showReport(results, uri));
  for (const format of EXPORT_FORMATS) {
    register(format.command, `The ${format.subject} cannot be exported.`, (uri, list) =>
      exportAs(format, results, uri, list),
    );
  }
}
