import { DECIMAL_MARKS } from '../sheet/import-options';
import { memoised } from '../sheet/memoised';
import { cellText, type Cell } from '../sheet/sheet';
import { lookOf } from '../mapping/profile';
import type { Labelled } from './columns';
import type { Doubt } from './doubts';

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

const ALL =
  /^(?:all|overall|everyone|alle|tous|todos|σ|∑|ø|mittelwert|durchschnitt|moyenne|promedio)(?: |$)/i;

/** What a margin may hold. Without a name that says so, a match that is likelier by chance takes more evidence. */
const AGGREGATES = [
  { what: 'the exact sums of the others', named: ALL, evidence: 4, cells: 1, of: sum },
  {
    what: 'the averages of the others',
    named: ALL,
    evidence: 8,
    cells: 2,
    of: (numbers: number[]) => sum(numbers) / numbers.length,
  },
  {
    what: 'the highest of the others',
    named: /^(?:best|winning|top|high|highest|max|maximum)(?: |$)/i,
    evidence: 8,
    cells: 4,
    of: (numbers: number[]) => numbers.reduce((one, other) => Math.max(one, other), 0),
  },
  {
    what: 'the lowest of the others',
    named: /^(?:low|lowest|min|minimum)(?: |$)/i,
    evidence: 8,
    cells: 4,
    of: (numbers: number[]) => numbers.reduce((one, other) => Math.min(one, other), Infinity),
  },
];

/**
 * The last line, the last two as "Sum" and "Mean" are, or the first, if they sum up the rest. `cellAt` gives a line's
 * cell at each of `steps`.
 */
export function totalsAtEdges<Line extends Labelled, Step>(
  lines: readonly Line[],
  steps: readonly Step[],
  cellAt: (line: Line, step: Step) => Cell | undefined,
): Doubt<Line>[] {
  if (lines.length < 3) return [];
  for (const start of [-2, -1, 0]) {
    const others = [...lines];
    const found = others.splice(start, Math.max(1, -start)).map((line) => {
      const cellsAt = (step: Step): (Cell | undefined)[] =>
        [line, ...others].map((each) => cellAt(each, step));
      const looksLike = !line.isKept && aggregateOf(line.text, steps, cellsAt);
      return looksLike ? [{ line, looksLike }] : [];
    });
    if (found[0].length > 0) return found.flat();
  }
  return [];
}

/** What a line called `name` sums up, if anything. At each of `steps`, `cellsAt` gives its cell and then the others'. */
function aggregateOf<Step>(
  name: string,
  steps: readonly Step[],
  cellsAt: (step: Step) => (Cell | undefined)[],
): string | undefined {
  for (const mark of DECIMAL_MARKS) {
    const numberIn = memoised((cell: Cell | undefined) => lookOf(cell, mark).number);
    let fitting = AGGREGATES;
    let [evidence, matches] = [0, 0];
    /** The other lines that merely equal this one, as two buyers of one type do. */
    let twins: number[] | undefined;
    let hasMarks = false;
    for (const step of steps) {
      const cells = cellsAt(step);
      const [own = NaN, ...others] = cells.map(numberIn);
      const numbers = others.filter((each) => each !== undefined);
      if (Number.isNaN(own) && numbers.length === 0) continue;
      hasMarks ||= cells.some((cell) => typeof cell === 'string' && /\d[.,]\d{3}/.test(cell));
      // A margin is often rounded, but in whole numbers a near miss is as likely to be chance.
      const places = /[.,](\d+)\D*$/.exec(cellText(cells[0]))?.[1].length ?? 0;
      const slack = (places > 0 ? 0.5 * 10 ** -places : 0) + 1e-9 * Math.abs(own);
      fitting = fitting.filter(({ of }) => Math.abs(of(numbers) - own) <= slack);
      if (fitting.length === 0) break;
      // A match is worth more among several different numbers, and among larger ones that are not round.
      const different = new Set(numbers.filter((each) => each !== 0)).size;
      const isRare = sum(numbers) >= 50 && (steps.length > 1 || numbers.some((each) => each % 5 !== 0));
      evidence += Math.max(0, Math.min(3, different - 1)) * (isRare ? 2 : 1);
      matches += Number(different > 1);
      twins = (twins ?? [...others.keys()]).filter((position) => others[position] === own);
    }
    const found = fitting.find((needed) =>
      needed.named.test(name)
        ? matches >= Math.min(2, needed.cells)
        : evidence >= needed.evidence && matches >= needed.cells && twins?.length === 0,
    );
    if (found) return found.what;
    if (!hasMarks) break;
  }
  return undefined;
}
