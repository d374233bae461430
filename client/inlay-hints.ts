import * as vscode from 'vscode';
import { reasonSentence } from '../core/report/reasons';
import { listOf, plainText } from '../core/report/sentence';
import { Words } from '../core/report/words';
import { count } from '../core/wording';
import type { Services } from './services';
import type { Solved } from './solving/results';
import { onText } from './text-work';

/** Shows the latest prices after the items' declarations, until the market changes. */
export function registerInlayHints({ context, results }: Services): void {
  const changes = new vscode.EventEmitter<void>();
  const provider: vscode.InlayHintsProvider = {
    onDidChangeInlayHints: changes.event,
    async provideInlayHints(document, range) {
      const solved = results.get(document.uri);
      const enabled = vscode.workspace.getConfiguration('robustPricing', document).get<boolean>('inlayHints');
      // An evaluation's prices already stand in the text.
      if (!enabled || !solved || solved.stale || solved.result.open?.source === 'evaluated') return [];
      return (await itemEnds(solved, document)).flatMap((end, item) =>
        range.contains(end) && !solved.market.items[item].competitor ? hintFor(solved, item, end) : [],
      );
    },
  };
  context.subscriptions.push(
    changes,
    results.onDidChange(() => changes.fire()),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('robustPricing.inlayHints')) changes.fire();
    }),
    vscode.languages.registerInlayHintsProvider({ language: 'pricing' }, provider),
  );
}

/** Hints are asked for at every scroll, so a text is parsed once for each result and version. */
const knownEnds = new WeakMap<Solved, { version: number; ends: Promise<vscode.Position[]> }>();

function itemEnds(solved: Solved, document: vscode.TextDocument): Promise<vscode.Position[]> {
  const known = knownEnds.get(solved);
  if (known?.version === document.version) return known.ends;
  const ends = onText('declarationsIn', document.getText()).then(({ items }) =>
    items.map(({ end }) => document.positionAt(end)),
  );
  knownEnds.set(solved, { version: document.version, ends });
  return ends;
}

function hintFor({ market, result }: Solved, item: number, position: vscode.Position): vscode.InlayHint {
  const words = new Words(market);
  const price = result.plan.prices[item];
  const { holders, counts } = result.plan;
  const holder = (index: number): string => {
    const { name, count: people = 1 } = market.buyers[holders[item][index]];
    return people > 1 && counts ? `${count(counts[item][index])} of ${name}` : name;
  };
  const buyers = plainText(listOf([...holders[item].keys()], holder));
  const sale = price === null ? 'withheld' : words.money(price) + (buyers && ` to ${buyers}`);
  // The editor's own padding is too thin to set a hint apart from a name.
  const hint = new vscode.InlayHint(position, `\u00a0→ ${sale}\u00a0`);
  hint.tooltip = plainText(reasonSentence(words, result, item));
  hint.paddingLeft = true;
  return hint;
}
