import * as vscode from 'vscode';
import { CancelledError, runConversion } from '../runner/run';
import type { ConversionName, Conversions } from '../runner/tasks';
import { showingProgress } from './notifications';

/** Runs a conversion in the worker, under a progress notification. Cancelling rejects with a CancelledError. */
export function convert<Name extends ConversionName>(
  title: string,
  name: Name,
  ...inputs: Parameters<Conversions[Name]>
): Promise<Awaited<ReturnType<Conversions[Name]>>> {
  const controller = new AbortController();
  const output = runConversion({ name, inputs }, controller.signal);
  return showingProgress(output, { title, onCancel: () => controller.abort() });
}

/** Waits for `work`, and tells the user why it failed, unless they cancelled it. */
export async function explainingFailure(headline: string, work: Promise<void>): Promise<void> {
  try {
    await work;
  } catch (error) {
    if (error instanceof CancelledError) return;
    // Unlike a notification, a dialog makes no links out of the user's text.
    await vscode.window.showErrorMessage(headline, { modal: true, detail: (error as Error).message });
  }
}
