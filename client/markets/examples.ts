import * as vscode from 'vscode';
import { openUntitledMarket } from './open-untitled';

/** The files of the `examples` folder, the commonest kind of market first. */
const EXAMPLES = [
  ['subscription-tiers', 'Subscription tiers', 'Segments, costs, house rules and a competitor'],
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
  const bytes = await vscode.workspace.fs.readFile(
    vscode.Uri.joinPath(extensionUri, 'examples', `${chosen.file}.pricing`),
  );
  await openUntitledMarket(new TextDecoder().decode(bytes));
}
