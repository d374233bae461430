import * as vscode from 'vscode';
import { InputError } from '../../core/market/input-error';
import type { Services } from '../services';
import { exportAs } from './export';
import { EXPORT_FORMATS } from './export-formats';
import { importSpreadsheet } from './import';

/** The commands that bring a spreadsheet in, and send a market or its result out. */
export function registerTransfer(services: Services): void {
  function register(command: string, failure: string, run: (uri?: vscode.Uri) => Promise<void>): void {
    const guarded = async (argument: unknown): Promise<void> => {
      try {
        await run(argument instanceof vscode.Uri ? argument : undefined);
      } catch (error) {
        if (!(error instanceof InputError || error instanceof vscode.FileSystemError)) throw error;
        services.log.warn(`${failure} ${error.message}`);
        // Unlike a notification, a dialog makes no links out of the user's text.
        await vscode.window.showErrorMessage(failure, { modal: true, detail: error.message });
      }
    };
    services.context.subscriptions.push(vscode.commands.registerCommand(`robustPricing.${command}`, guarded));
  }

  register('import', 'The spreadsheet cannot be imported.', importSpreadsheet);
  for (const format of EXPORT_FORMATS) {
    register(format.command, `The ${format.subject} cannot be exported.`, (uri) =>
      exportAs(format, services, uri),
    );
  }
}
