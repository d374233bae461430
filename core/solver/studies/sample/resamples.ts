import { Random } from '../../../market/random';

/**
 * The lines of one resample, drawn without replacement, and the lines that it leaves. An even `index` and the next
 * share no line, which evens out their luck.
 */
export function resample(respondents: number, size: number, index: number): [number[], number[]] {
  const lines = Array.from({ length: respondents }, (_, line) => line);
  new Random(index >> 1).shuffle(lines);
  return [lines.splice(size * (index % 2), size), lines];
}
