import type { Layer } from './problem';

/**
 * For a buyer whose values start at `row`: the most by which the price of an item that they take may exceed
 * that of one that they pass over, at `taken * size + passed`. The origin stands for taking nothing, which
 * with `zeroSells` loses a tie.
 */
export function leadsOf(
  layers: readonly Layer[],
  row: number,
  size: number,
  zeroSells: boolean,
): Float64Array {
  const origin = size - 1;
  const leads = new Float64Array(size * size).fill(Infinity);
  for (const { own, other } of layers) {
    for (let taken = 0; taken < size; taken++) {
      const value = taken < origin ? own[row + taken] : -Number(zeroSells);
      for (let passed = 0; passed < size; passed++) {
        const lead = value - (passed < origin ? other[row + passed] : 0);
        if (passed !== taken) leads[taken * size + passed] = Math.min(leads[taken * size + passed], lead);
      }
    }
  }
  return leads;
}
