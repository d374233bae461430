import { cellText } from '../../sheet/sheet';
import type { Column, Draft } from './draft';

/** Whether a column says how many people each buyer stands for: surely, or possibly. */
export function weightIn(draft: Draft, column: Column): 'sure' | 'possible' | undefined {
  const { clues, profile, index } = column;
  const isShares = draft.sample.every(({ cells }) => /^$|\d ?%$/.test(cellText(cells[index])));
  const addsUp =
    isShares &&
    Math.abs(
      draft.sample.reduce((sum, { cells }) => sum + (parseFloat(cellText(cells[index])) || 0), 0) - 100,
    ) < 2;
  const weight = clues.weight ?? (clues.meaning === 'count' || addsUp ? 'possible' : undefined);
  if (
    !weight ||
    profile.filled === 0 ||
    profile.priced > 0 ||
    profile.ranges > 0 ||
    (profile.holds !== 'amounts' && !isShares)
  )
    return undefined;
  const isOfSegments = draft.with('buyer')?.clues.isGroup === true;
  // A survey's weights average 1, and shares add up to it.
  const sum = profile.numbers.reduce((total, number) => total + number, 0);
  const isScaled =
    !profile.isWhole && [sum, sum / profile.numbers.length].some((each) => Math.abs(each - 1) < 0.25);
  return isOfSegments || isScaled || isShares || draft.options.population !== undefined ? 'sure' : weight;
}
