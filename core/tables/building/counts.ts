import { cite, count } from '../../wording';
import type { ImportOptions } from '../sheet/import-options';
import type { Notes } from '../sheet/notes';
import { cellAt, cellText, cellWithText } from '../sheet/sheet';
import { TableError } from '../sheet/table-error';
import type { Given } from './read-attributes';

/** Enough people for each buyer that rounding their shares changes little. */
const PEOPLE_PER_BUYER = 30;

/** How many people each buyer stands for. A buyer who is `leftOut` gets 0, and the others share the population. */
export function countsOf(
  buyers: readonly string[],
  given: Given | undefined,
  leftOut: ReadonlySet<number>,
  { population }: ImportOptions,
  notes: Notes,
): number[] {
  const stated = buyers.map((_, buyer) => given?.numbers[buyer] ?? NaN);
  const weights = stated.map((weight, buyer) => (leftOut.has(buyer) ? 0 : Number.isNaN(weight) ? 1 : weight));
  const share = [...(given?.places ?? [])].find(
    ([buyer, place]) => !Number.isInteger(stated[buyer]) || cellText(cellAt(place)).endsWith('%'),
  );
  if (population === undefined && share) {
    const least = Math.max(1000, 10 ** Math.ceil(Math.log10(PEOPLE_PER_BUYER * buyers.length)));
    throw new TableError(
      `Cell ${cellWithText(share[1])} is a weight or a share, and not a number of people. Say how many people the table stands for.`,
      [least, 10 * least].map((population) => ({
        label: `Scale the weights to ${count(population)} people`,
        options: { population },
      })),
    );
  }
  const counts = population === undefined ? weights : apportioned(weights, population);
  if (population !== undefined)
    notes.add(`Scaled the buyers' counts to ${count(population, 'person', 'people')}.`);
  buyers.forEach((name, buyer) => {
    if (leftOut.has(buyer)) return;
    if (counts[buyer] === 0)
      notes.addCase('no people', () => `Left out ${cite(name)}, whose count comes to 0.`);
    else if (share && Number.isNaN(stated[buyer]))
      notes.addCase('no weight', () => `Gave ${cite(name)}, who has no weight, a weight of 1.`);
  });
  return counts;
}

/** Whole numbers in proportion to `weights` that add up to `total`, by the largest remainders. */
function apportioned(weights: readonly number[], total: number): number[] {
  const sum = weights.reduce((all, weight) => all + weight, 0);
  if (sum === 0) return [...weights];
  const exact = weights.map((weight) => (weight / sum) * total);
  const counts = exact.map(Math.floor);
  const short = total - counts.reduce((all, each) => all + each, 0);
  const byRemainder = [...exact.keys()]
    .filter((index) => weights[index] > 0)
    .sort((one, other) => (exact[other] % 1) - (exact[one] % 1));
  for (const index of byRemainder.slice(0, short)) counts[index]++;
  return counts;
}
