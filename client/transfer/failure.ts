import * as vscode from 'vscode';
import { InputError } from '../../core/market/input-error';

/** Waits for `work`, and tells the user if their input or their file system stopped it. */
export async function explainingFailure(headline: string, work: Promise<void>): Promise<void> {
  try {
    await work;
  } catch (error) {
    if (!(error instanceof InputError || error instanceof vscode.FileSystemError)) throw error;
    // Unlike a notification, a dialog makes no links out of the user's text.
    await vscode.window.showErrorMessage(headline, { modal: true, detail: error.message });
  }
}
