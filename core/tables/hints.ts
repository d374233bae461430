import type { InputError } from '../market/input-error';
import { count } from '../wording';
import type { Read, TableFile } from './attempt';
import { flagsText } from './sheet/flags';
import { withChanges, type ImportOptions } from './sheet/import-options';
import { TableError, type Remedy } from './sheet/table-error';

/** A larger table's hints are tried on its first rows. */
const CELLS_TRIED = 50_000;
const MOST_STEPS = 8;
const MENDS = ['blank', 'unreadable', 'negatives', 'openCode', 'repeats'] as const;

type Outcome = { readonly hint: Remedy; readonly read: Read } | { readonly deadEnd: string };

/**
 * The question with only the hints that lead to a market. Where one leads to a further question, it takes on that
 * one's likeliest answer too, and says so. Each holds all of the options for the next try.
 */
export function withTriedHints(file: TableFile, error: InputError, options: ImportOptions): InputError {
  if (!(error instanceof TableError)) return error;
  const outcomes = error.remedies.map((remedy) => follow(file, remedy, options));
  const likeliest = outcomes.find((outcome) => 'hint' in outcome);
  const markets = new Set<string>();
  const hints = outcomes.flatMap((outcome, at): Remedy[] => {
    if (!('hint' in outcome)) return [];
    const { hint, read } = outcome;
    if (!error.remedies[at].options.kind) return [hint];
    // A further reading is no answer if it comes to the same, or works only once cells are explained away.
    const isForced = likeliest && MENDS.some((key) => hint.options[key] && !likeliest.hint.options[key]);
    return !isForced && markets.size < markets.add(read.text).size ? [hint] : [];
  });
  const first = outcomes.at(0);
  const further =
    first && 'deadEnd' in first ? ` The likeliest answer leads to another fault. ${first.deadEnd}` : '';
  return new TableError(error.message + further, hints, error.help);
}

function follow(file: TableFile, first: Remedy, given: ImportOptions): Outcome {
  const labels: string[] = [];
  let [options, remedies]: [ImportOptions, readonly Remedy[]] = [given, [first]];
  let deadEnd = 'It changes nothing.';
  while (labels.length < MOST_STEPS) {
    const before = options;
    const remedy = remedies.find(
      (each) => flagsText(withChanges(before, each.options)) !== flagsText(before),
    );
    if (!remedy) break;
    options = withChanges(options, remedy.options);
    labels.push(remedy.label);
    const { read, error } = file.attempt(options, CELLS_TRIED);
    if (read) {
      const { buyers, items, high } = read.market;
      if (!high.some((value) => value > 0)) return { deadEnd: 'Nobody would pay anything.' };
      const size = first.options.kind
        ? ` (${count(buyers.length, 'buyer')}, ${count(items.length, 'item')})`
        : '';
      return { hint: { label: labels.with(0, labels[0] + size).join('. '), options }, read };
    }
    deadEnd = error.message;
    remedies = error instanceof TableError ? error.remedies : [];
  }
  return { deadEnd };
}
