import { count } from '../../wording';
import { cellWithText } from '../sheet/sheet';
import type { Labelled } from './columns';
import { sideText, type Side } from './keys';

/** A row or a column that looks like something other than a buyer or an item. */
export interface Doubt<Line extends Labelled = Labelled> {
  readonly line: Line;
  readonly looksLike: string;
}

export const MOST_CITED = 4;

export function doubtsText(doubts: readonly Doubt[], side: Side): string {
  const sentences = doubts.slice(0, MOST_CITED).map(({ line, looksLike }, at) => {
    const sentence = `${cellWithText(line.place)} looks like ${looksLike}`;
    return at === 0 ? `Cell ${sentence}, not ${sideText(side)}.` : `${sentence}.`;
  });
  if (doubts.length > MOST_CITED)
    sentences.push(`The same goes for ${count(doubts.length - MOST_CITED)} more.`);
  return sentences.join(' ');
}
