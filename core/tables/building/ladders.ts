import { count } from '../../wording';
import { compareDecimals, ZERO } from '../cells/numerals';
import type { Answer, Value } from '../kinds/kind';
import type { Notes } from '../sheet/notes';
import type { Entry } from './entries';

/** Gathers each buyer's answers to "Would you buy it at this price?" for each item. */
export class Ladders {
  private readonly ladders = new Map<string, { readonly entry: Entry; readonly answers: Answer[] }>();

  add(entry: Entry, answers: readonly Answer[]): void {
    if (answers.length === 0) return;
    const key = `${entry.buyer} ${entry.item} ${entry.scenario ?? ''}`;
    if (!this.ladders.has(key)) this.ladders.set(key, { entry, answers: [] });
    this.ladders.get(key)?.answers.push(...answers);
  }

  /**
   * From the highest yes to the lowest no. If a no lies at or below a yes, either may be the slip, so the range
   * runs from the highest yes below every no to the lowest no above every yes.
   */
  *values(notes: Notes): Generator<[Entry, Value]> {
    let contradictions = 0;
    for (const { entry, answers } of this.ladders.values()) {
      answers.sort((one, other) => compareDecimals(one.price, other.price));
      const [yes, no] = [answers.findLast(({ isYes }) => isYes), answers.find(({ isYes }) => !isYes)];
      if (yes && no && compareDecimals(no.price, yes.price) <= 0) contradictions++;
      const low = answers.findLast(
        ({ isYes, price }) => isYes && (!no || compareDecimals(price, no.price) < 0),
      );
      const high = answers.find(
        ({ isYes, price }) => !isYes && (!yes || compareDecimals(price, yes.price) > 0),
      );
      const amounts = [low?.price ?? ZERO, (high ?? yes)?.price ?? ZERO];
      yield [entry, { form: 'range', amounts, isOpen: !high, place: (yes ?? answers[0]).place }];
    }
    if (contradictions === 0) return;
    notes.add(
      `Widened ${count(contradictions, 'range')} to cover a no at one price and a yes at the same or a higher one.`,
    );
  }
}
