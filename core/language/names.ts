import { KEYWORDS } from './keywords';
import { Scanner } from './scanner';

/** Two names are the same if they fold to the same text: letter case and Unicode normal form do not count. */
export function foldName(name: string): string {
  if (!/[^ -~]/.test(name)) return name.toLowerCase();
  // Going through upper case joins ß with ss, and ς with σ.
  return plainSpaces(name).normalize('NFKC').toLowerCase().toUpperCase().toLowerCase().normalize('NFKC');
}

/** A function that spells each name as it was first given. */
export function firstSpellings(): (name: string) => string {
  const spellings = new Map<string, string>();
  return (name) => {
    const key = foldName(name);
    if (!spellings.has(key)) spellings.set(key, name);
    return spellings.get(key) ?? name;
  };
}

/** Text from a cell as a name or a label: on one line, with single spaces. */
export function tidyName(text: string): string {
  return text.replace(/[\s\p{Cc}\u200b]+/gu, ' ').trim();
}

/** A name as it is written in a file: bare if it is a word and no keyword, else in quotes. */
export function quoteName(name: string): string {
  const token = new Scanner(name);
  const isWord = token.is('word') && token.start === 0 && token.end === name.length;
  return isWord && !KEYWORDS.has(foldName(name)) ? name : quoteText(name);
}

/** Text in double quotes. A quote within it is doubled, and a line end becomes a space. */
export function quoteText(text: string): string {
  return `"${text.replace(/\r\n?|\n/g, ' ').replaceAll('"', '""')}"`;
}

/** The text that a quoted token stands for. */
export function unquote(token: string): string {
  return plainSpaces(token.slice(1, -1).replaceAll('""', '"'));
}

function plainSpaces(text: string): string {
  return text.replace(/[\t\u00a0\u2007\u202f]/g, ' ');
}

/** Finds names in a list. Of two that are the same, it finds the first. */
export class NameIndex {
  private readonly folded = new Map<string, number>();
  /** Spares the folding of a name that is spelt as it was declared. */
  private readonly exact = new Map<string, number>();

  constructor(names: readonly string[]) {
    names.forEach((name, index) => {
      const key = foldName(name);
      const first = this.folded.get(key) ?? index;
      this.folded.set(key, first);
      this.exact.set(name, first);
    });
  }

  indexOf(name: string): number | undefined {
    return this.exact.get(name) ?? this.folded.get(foldName(name));
  }
}

/** The candidate that `name` is most likely a slip for, if any is close. */
export function nearestName<Candidate extends string>(
  name: string,
  candidates: readonly Candidate[],
): Candidate | undefined {
  if (name.length > 100) return undefined;
  const typed = foldName(name);
  let nearest: Candidate | undefined;
  let toBeat = Math.min(3, Math.floor((typed.length + 1) / 3)) + 1;
  for (const candidate of candidates) {
    const meant = foldName(candidate);
    if (Math.abs(meant.length - typed.length) >= toBeat) continue;
    const distance = slips(typed, meant);
    if (distance < toBeat) [nearest, toBeat] = [candidate, distance];
  }
  return nearest;
}

/** How many letters must be added, dropped, changed or swapped with a neighbour to turn `a` into `b`. */
function slips(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}
