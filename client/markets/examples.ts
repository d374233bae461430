import * as vscode from 'vscode';
import { inWorkspace, openUntitledMarket } from './open-untitled';

/** The files of the `examples` folder, the commonest kind of market first. */
const EXAMPLES = [
  ['subscription-tiers', 'Subscription tiers', 'Groups of buyers, costs, house rules and a competitor'],
  ['kettle-survey', 'Kettle survey', "The tutorial's spreadsheet, to import"],
  ['theatre', 'Saturday at the Lyric', 'A theatre, whose classes of seat can sell out'],
  ['riverside-flats', 'Riverside flats', 'One of each item, sold to buyers whom you choose'],
  ['print-fair', 'Print fair', "Posted prices for a few collectors, beside today's"],
  ['conference-sponsors', 'Conference sponsorship', 'Buyers who take more than one item'],
  ['harbour-berths', 'Harbour berths', 'Scenarios in place of ranges'],
];

/** Opens an unsaved copy of the example that the user chooses. */
export async function openExample(extensionUri: vscode.Uri): Promise<void> {
  const chosen = await vscode.window.showQuickPick(
    EXAMPLES.map(([file, label, description]) => ({ file, label, description })),
    { title: 'Open Example', placeHolder: 'Which market is most like yours?', matchOnDescription: true },
  );
  if (!chosen) return;
  const example = (name: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, 'examples', name);
  if (chosen.file === 'kettle-survey') {
    await vscode.commands.executeCommand('robustPricing.import', example('kettle-survey.csv'));
    return;
  }
  const name = `${chosen.file}.pricing`;
  const bytes = await vscode.workspace.fs.readFile(example(name));
  await openUntitledMarket(new TextDecoder().decode(bytes), inWorkspace(name));
}
