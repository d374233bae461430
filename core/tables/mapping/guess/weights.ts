import { cellText } from '../../sheet/sheet';
import type { Column, Draft } from './draft';

/** Whether a column says how many people each buyer stands for: surely, or possibly. */
export function weightIn(draft: Draft, column: Column): 'sure' | 'possible' | undefined {
  const { clues, profile, index } = column;
  const weight = clues.weight ?? (clues.meaning === 'count' ? 'possible' : undefined);
  const isShares = draft.sample.every(({ cells }) => /^$|\d ?%$/.test(cellText(cells[index])));
  if (
    !weight ||
    profile.filled === 0 ||
    profile.priced > 0 ||
    profile.ranges > 0 ||
    (profile.holds !== 'amounts' && !isShares)
  )
    return undefined;
  const isOfSegments = /^(?:segment|group|cluster|persona)/i.test(draft.with('buyer')?.text ?? '');
  // A survey's weights average 1, and shares add up to it.
  const sum = profile.numbers.reduce((total, number) => total + number, 0);
  const isScaled =
    !profile.isWhole && [sum, sum / profile.numbers.length].some((each) => Math.abs(each - 1) < 0.25);
  return isOfSegments || isScaled || isShares || draft.options.population !== undefined ? 'sure' : weight;
}
