import { described, type Draft } from './draft';
import { askWhatMeansYes, priceAnswers } from './ladder-answers';
import { longLadder, pairedLadder, wideLadder } from './ladder-columns';
import { meter } from './meter-columns';
import { stating } from './reading';

/** Leaves out what can be no part of a market: times of day, and what a survey tool records by itself. */
export function skipBookkeeping(draft: Draft): void {
  for (const column of draft.open) {
    const { heading, clues, profile, text, isKept } = column;
    const isWanted =
      isKept ||
      clues.key !== undefined ||
      clues.weight !== undefined ||
      clues.asksValue ||
      clues.meter !== undefined;
    if (text === '' && !draft.firstFilled(column)) column.role = 'ignored';
    else if (draft.isExport && !isWanted && (heading.isBookkeeping === true || profile.holds === 'times')) {
      draft.skip(column, heading.isBookkeeping ? 'which the survey tool filled in' : 'which holds times');
    }
  }
}

/** Finds a price ladder, or the questions of Van Westendorp's price sensitivity meter. */
export function guessSurveyColumns(draft: Draft): void {
  if (!draft.hasStatedValues) {
    const candidates = draft.open.filter(({ isKept }) => !isKept);
    const readings = [wideLadder(draft, candidates), meter(draft, candidates)].filter(
      (found) => found.size > 0,
    );
    const [first = pairedLadder(draft, candidates) ?? longLadder(draft, candidates)] = readings;
    for (const [column, role] of first) column.role = role;
    if (readings.length > 1) {
      const [ladder, questions] = readings.map((found) => [...found.keys()]);
      draft.ask(
        `The table has both a price ladder, in ${described(ladder)}, and Van Westendorp's questions, in ${described(questions)}.`,
        [stating('Read the ladder', readings[0]), stating("Read Van Westendorp's questions", readings[1])],
      );
      for (const column of questions) column.role = 'ignored';
    }
  }
  priceAnswers(draft);
  askWhatMeansYes(draft);
}
