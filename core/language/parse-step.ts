import { NUMBER_KINDS, type NumberKind } from '../market/attributes';
import { type Setting, SETTING } from '../market/settings';
import { cite } from '../wording';
import { Diagnostics, replacing } from './diagnostics';
import { nearestName } from './names';
import { readNumber } from './numbers';
import { skipAssignment } from './parse-header';
import { keywordAt, startsNextDeclaration } from './parse-name';
import { Scanner } from './scanner';
import { isForeignComment } from './stray-text';
import type { StepDeclaration, Value } from './tree';

export const MISPLACED_ENDING = 'It belongs after a step, on the same line, as in step 1 ending 0.99.';

/** Reads what follows `step`. */
export function readStep(
  scanner: Scanner,
  diagnostics: Diagnostics,
): Pick<StepDeclaration, 'value' | 'ending'> {
  const read = ({ keyword, example }: Setting, kind: NumberKind): Value =>
    readNumber(scanner, diagnostics, { keyword, kind, example }, endsAmount);
  const value = read(SETTING.step, NUMBER_KINDS.step);
  if (!isEndingAt(scanner)) return { value };
  const keyword = scanner.span();
  if (!keywordAt(scanner, ['ending'])) {
    const message = `${cite(scanner.slice())} is not a keyword. Did you mean "ending"?`;
    diagnostics.add(keyword, { code: 'unknown-keyword', message, fixes: [replacing(keyword, 'ending')] });
  }
  skipAssignment(scanner.next(), diagnostics, 'ending');
  const ending = read(SETTING.ending, NUMBER_KINDS.amount);
  return { value, ending: { start: keyword.start, end: ending.end, keyword, value: ending } };
}

/** Whether `ending` is here, even if it is misspelt. */
function isEndingAt(scanner: Scanner): boolean {
  return scanner.is('word') && nearestName(scanner.slice(), ['ending', 'ends']) !== undefined;
}

function endsAmount(scanner: Scanner): boolean {
  return isEndingAt(scanner) || isForeignComment(scanner) || startsNextDeclaration(scanner);
}
